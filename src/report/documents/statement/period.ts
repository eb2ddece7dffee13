import type { OutputShape } from "../../../valuation/outputs.ts";
import { lineChart, MOST_SERIES, type Series } from "../charts.ts";
import { showCell, showDay, showNumber } from "../locale.ts";
import { type Block, grid, heading, paragraph } from "../model.ts";
import { COMMON } from "../words.ts";
import { type Gathered, keyReader, reader } from "./gather.ts";
import { kindTitle, orderedKinds } from "./shares.ts";
import { WORDS } from "./words.ts";

interface Line extends Series {
  readonly cells: readonly string[];
}

function linesOfTotal(total: OutputShape, { days, language }: Gathered): Line[] {
  const [key, result, status] = [keyReader(total), reader(total, total.result), reader(total, "status")];
  const byDay = days.map(({ totals }) => new Map(totals.get(total.name)?.map((row) => [key(row), row])));
  const lines = [...new Set(byDay.flatMap((rows) => [...rows.keys()]))].map((name) => {
    const rows = byDay.map((each) => each.get(name));
    return {
      name: name || total.title[language],
      values: rows.map((row) => (row && result(row) ? Number(result(row)) : undefined)),
      cells: rows.map((row) =>
        row && status(row) === "incomplete"
          ? COMMON[language].statuses.incomplete
          : showCell(row && result(row), "number", language),
      ),
    };
  });
  const size = ({ values }: Line): number => Math.abs(values.findLast((value) => value !== undefined) ?? 0);
  return lines.sort((a, b) => size(b) - size(a));
}

function linesOfKinds(gathered: Gathered): Line[] {
  const { days, language } = gathered;
  const kinds = days.flatMap((day) => [...day.kinds.keys()]);
  return orderedKinds(kinds, gathered).map((kind) => {
    const values = days.map((day) => day.kinds.get(kind) ?? 0);
    return {
      name: kindTitle(kind, gathered),
      isCount: true,
      values,
      cells: values.map((count) => showNumber(count, language)),
    };
  });
}

/** Each total day by day; without one, the number of rows of each tag. */
export function describePeriod(gathered: Gathered): Block[] {
  const { days, totals, language } = gathered;
  if (days.length < 2) return [];
  const words = WORDS[language];
  const total = totals.find(({ columns, result }) =>
    columns.some(({ name, type }) => name === result && type === "number"),
  );
  const all = total ? linesOfTotal(total, gathered) : linesOfKinds(gathered);
  const lines = all.slice(0, MOST_SERIES);
  const caption = total?.columns.find(({ name }) => name === total.result)?.title[language] ?? words.rowsByTag;
  const dates = days.map(({ date }) => showDay(date, language));
  const notes = [
    ...(all.length > lines.length ? [words.chartedOf(lines.length, all.length)] : []),
    ...(lines.some(({ cells }) => cells.includes(COMMON[language].statuses.incomplete)) ? [words.gaps] : []),
  ];
  return [
    heading(1, words.overTime),
    paragraph(caption, "caption"),
    lineChart(caption, dates, lines, language),
    ...notes.map((note) => paragraph(note, "note")),
    grid(
      [
        { title: COMMON[language].date, width: 3 },
        ...lines.map(({ name }) => ({ title: name, width: 4, numeric: true })),
      ],
      dates.map((date, day) => [date, ...lines.map(({ cells }) => cells[day] as string)]),
    ),
  ];
}
