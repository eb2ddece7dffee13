import { type Day, dayOfMoment, formatDay } from "../values/dates.ts";
import type { Diagnostic } from "../values/diagnostics.ts";
import type { Table } from "../values/table.ts";
import { columnOf } from "./calendar.ts";
import type { ValuationDay } from "./schedule.ts";

const DAYS_NAMED = 5;

function daysWithRows(table: Table, name: string): Set<Day> {
  const moments = columnOf(table, name, "datetime");
  const column = moments ?? columnOf(table, name);
  const days = new Set<Day>();
  let last: Day | undefined;
  for (let index = 0; index < table.count; index++) {
    const cell = column?.at(index) as number | undefined;
    const day = moments && cell !== undefined ? dayOfMoment(cell) : cell;
    if (day !== undefined && day !== last) days.add(day);
    last = day;
  }
  return days;
}

/** A waterfall moves on quietly when a day's file was forgotten, so a working day with no rows is pointed out. */
export function warnOfGaps(days: readonly ValuationDay[]): Diagnostic[] {
  const present = new Map<Table, Set<Day>>();
  const gaps = new Map<string, Day[]>();
  for (const { date, engine } of days) {
    const { calendar } = engine.inputsOn(date);
    if (calendar.covers(date) && !calendar.isWorkingDay(date)) continue;
    for (const [name, table] of engine.dataset.tables) {
      const { daily } = table.definition;
      if (daily === undefined || !engine.dataset.supplied.has(name) || !engine.program.reachable.has(`tables.${name}`))
        continue;
      if (!present.has(table)) present.set(table, daysWithRows(table, daily));
      if (!present.get(table)?.has(date)) gaps.set(name, [...(gaps.get(name) ?? []), date]);
    }
  }
  return [...gaps].map(([name, dates]) => {
    const more = dates.length > DAYS_NAMED ? ` and ${dates.length - DAYS_NAMED} more days` : "";
    const message = `the table ${name} has no rows for ${dates.slice(0, DAYS_NAMED).map(formatDay).join(", ")}${more}`;
    return {
      severity: "warning",
      message,
      remedy: "If a file is absent, add it: without it, other steps give the prices.",
    };
  });
}
