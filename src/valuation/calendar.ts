import { Calendar, type DayRange } from "../values/calendar.ts";
import { type Day, partsOf } from "../values/dates.ts";
import type { Column, Table } from "../values/table.ts";

/** The language gives a table of this name its meaning. */
export const CALENDAR_TABLE = "calendar";

export function columnOf({ definition, columns }: Table, name: string, type?: string): Column | undefined {
  return columns[
    definition.columns.findIndex((column) => column.name === name && (type ?? column.type) === column.type)
  ];
}

/**
 * The methodology's calendar with the user's rows. In a year that it does not cover, only the days from the first
 * listed to the last are known: one corrected day must not pass for a whole year's holidays.
 */
export function correctedCalendar(base: Calendar | undefined, table: Table | undefined): Calendar {
  const exceptions = new Map(base?.exceptions);
  const years = new Map<number, DayRange>();
  const [dates, working] = table ? [columnOf(table, "date", "date"), columnOf(table, "working", "boolean")] : [];
  for (const { index } of table?.rows ?? []) {
    const day = dates?.at(index) as Day | undefined;
    if (day === undefined || !working) continue;
    exceptions.set(day, working.at(index) === true);
    const { year } = partsOf(day);
    const { from = day, to = day } = years.get(year) ?? {};
    years.set(year, { from: Math.min(from, day), to: Math.max(to, day) });
  }
  return new Calendar(base?.name ?? "supplied", [...(base?.covered ?? []), ...years.values()], exceptions);
}
