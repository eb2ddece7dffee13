import type { ResultRow, Status } from "../../../interpreter/outputs/rows.ts";
import type { OutputShape } from "../../../valuation/outputs.ts";
import { compareClauses } from "../../../values/clauses.ts";
import { Decimal, formatDecimal, ZERO } from "../../../values/decimal.ts";
import { barChart } from "../charts.ts";
import { cappedGrid } from "../common.ts";
import { NO_VALUE, showNumber } from "../locale.ts";
import { type Block, grid, paragraph } from "../model.ts";
import { capitalised } from "../rules/glossary.ts";
import { COMMON } from "../words.ts";
import { type Gathered, isFailure, keyColumns, keyReader, kindReader, reader } from "./gather.ts";
import { WORDS } from "./words.ts";

const MOST_TOTALS = 100;
/** Beside one of these columns, figures are in different units. */
const UNITS = ["currency", "unit"];

interface Share {
  readonly name: string;
  readonly rows: number;
  readonly value: Decimal;
  /** Undefined where the whole is zero. */
  readonly percent?: string;
}

type Read = (row: ResultRow) => string | null;

function grouped(rows: readonly ResultRow[], nameOf: (row: ResultRow) => string): Map<string, ResultRow[]> {
  const groups = new Map<string, ResultRow[]>();
  for (const row of rows) {
    const name = nameOf(row);
    const members = groups.get(name);
    if (members) members.push(row);
    else groups.set(name, [row]);
  }
  return groups;
}

/** By value if `readValue` is given, or else by count. */
function sharesOf(rows: readonly ResultRow[], nameOf: (row: ResultRow) => string, readValue?: Read): Share[] {
  const groups = [...grouped(rows, nameOf)].map(([name, members]) => {
    const values = readValue ? members.map((row) => new Decimal(readValue(row) ?? 0)) : [new Decimal(members.length)];
    const value = values.reduce((sum, each) => sum.plus(each), ZERO);
    return { name, rows: members.length, value, size: values.reduce((sum, each) => sum.plus(each.abs()), ZERO) };
  });
  const whole = groups.reduce((sum, { size }) => sum.plus(size), ZERO);
  return groups.map(({ size, ...share }) => ({
    ...share,
    percent: whole.isZero() ? undefined : formatDecimal(size.times(100).div(whole), 2),
  }));
}

/** A tag's title, or a status in words. */
export function kindTitle(kind: string, { tags, language }: Gathered): string {
  return tags.get(kind)?.[language] ?? capitalised(COMMON[language].statuses[kind as Status] ?? kind);
}

/** Tags strongest first, then statuses. */
export function orderedKinds(kinds: Iterable<string>, { tags, language }: Gathered): string[] {
  const present = new Set(kinds);
  const order = new Set([...tags.keys(), ...Object.keys(COMMON[language].statuses), ...[...present].sort()]);
  return [...order].filter((kind) => present.has(kind));
}

function withinTotals(total: OutputShape, gathered: Gathered): Block[] {
  const { main, rows, language } = gathered;
  const groups = grouped(rows, keyReader(main, total));
  if (groups.size < 2) return [];
  const [status, kind] = [reader(main, "status"), kindReader(main)];
  const kinds = orderedKinds(rows.filter((row) => status(row) === "ok").map(kind), gathered);
  const lines = [...groups].slice(0, MOST_TOTALS).map(([key, members]) => {
    if (members.some((row) => isFailure(status(row))))
      return [`${key} (${COMMON[language].statuses.incomplete})`, ...kinds.map(() => NO_VALUE)];
    const shares = sharesOf(members, kind, reader(main, main.result));
    const percents = kinds.map((each) => shares.find(({ name }) => name === each)?.percent);
    return [key, ...percents.map((percent) => (percent ? showNumber(percent, language) : NO_VALUE))];
  });
  const columns = [
    {
      title: keyColumns(total)
        .map(({ title }) => title[language])
        .join(" · "),
      width: 3,
    },
    ...kinds.map((each) => ({ title: kindTitle(each, gathered), width: 2, numeric: true })),
  ];
  const table = cappedGrid(columns, lines, { most: MOST_TOTALS, all: groups.size }, language);
  return [paragraph(WORDS[language].byTotal, "caption"), ...table];
}

/** The last day's rows by tag and by clause. */
export function describeShares(gathered: Gathered): Block[] {
  const { main, totals, rows, language } = gathered;
  const words = WORDS[language];
  const has = (name: string): boolean => main.columns.some((column) => column.name === name);
  const result = main.columns.find(({ name, type }) => name === main.result && type === "number");
  const total = result && totals.find(({ totalOf }) => totalOf === main.name);
  const isOneUnit = UNITS.every((name) => new Set(rows.map(reader(main, name)).filter(Boolean)).size < 2);
  const isComplete = !rows.map(reader(main, "status")).some(isFailure);
  const summed = total && isOneUnit && isComplete ? result : undefined;
  const readValue = summed && reader(main, summed.name);
  const percent = (share: Share): string => (share.percent ? showNumber(share.percent, language) : NO_VALUE);
  const table = (title: string, shares: readonly Share[]): Block => {
    const titles = [words.rows, ...(summed ? [summed.title[language]] : []), words.share];
    const value = (share: Share): string[] =>
      summed ? [showNumber(formatDecimal(share.value, summed.places), language)] : [];
    return grid(
      [{ title, width: 3 }, ...titles.map((each) => ({ title: each, width: 2, numeric: true }))],
      shares.map((share) => [share.name, showNumber(share.rows, language), ...value(share), percent(share)]),
    );
  };
  const kinds = new Map(sharesOf(rows, kindReader(main), readValue).map((share) => [share.name, share]));
  const byTag = orderedKinds(kinds.keys(), gathered).map((kind) => ({
    ...(kinds.get(kind) as Share),
    name: kindTitle(kind, gathered),
  }));
  const bars = byTag.map((share) => ({
    name: share.name,
    value: Number(share.percent ?? 0),
    shown: `${percent(share)} %`,
  }));
  const clause = reader(main, "clause");
  const byClause = sharesOf(rows, (row) => clause(row) ?? NO_VALUE, readValue).sort((a, b) =>
    compareClauses(a.name, b.name),
  );
  return [
    paragraph(summed ? words.ofValue : total && isOneUnit ? words.ofRowsForNow : words.ofRows, "note"),
    paragraph(words.byTag, "caption"),
    barChart(words.byTag, bars),
    table(words.kind, byTag),
    ...(has("clause") ? [paragraph(words.byClause, "caption"), table(COMMON[language].clause, byClause)] : []),
    ...(total && has("tag") && isOneUnit ? withinTotals(total, gathered) : []),
  ];
}
