import type { ResultColumn, ResultRow } from "../../interpreter/outputs/rows.ts";
import type { Impact } from "../../review/impact/comparison.ts";
import type { ChangedRow, ComparedOutput, ImpactSummary, RowPair } from "../../review/impact/model.ts";
import type { Language } from "../../values/wording.ts";
import { csvRows, csvTable } from "../tables/csv.ts";
import { type NamedTable, type TableColumn, textColumns } from "../tables/table.ts";
import { workbook } from "../tables/xlsx.ts";
import { changeAsJson, versionAsJson } from "./diff.ts";
import { causesTable, countsTable, daysTable, totalsTables } from "./impact-tables.ts";
import { say } from "./words.ts";

const SIDES = ["before", "after"] as const;

interface FlatLayout {
  readonly columns: readonly TableColumn[];
  rowOf(row: ChangedRow): ResultRow;
}

/** One table for these outputs: each column of theirs stands twice, as `price_before` and `price_after`. */
function flatLayout(outputs: readonly ComparedOutput[]): FlatLayout {
  const distinct = (columns: readonly ResultColumn[]): ResultColumn[] => [
    ...new Map(columns.map((each) => [each.name, each])).values(),
  ];
  const key = distinct(outputs.flatMap((output) => output.key));
  const paired = [...textColumns(["version"]), ...distinct(outputs.flatMap((output) => output.columns))];
  return {
    columns: [
      { name: "output", type: "text" },
      { name: "date", type: "date" },
      ...key,
      ...textColumns(["change", "changed"]),
      { name: "difference", type: "number" },
      { name: "percent", type: "number" },
      ...paired.flatMap((column) => SIDES.map((side) => ({ ...column, name: `${column.name}_${side}` }))),
      ...textColumns(["attribution", "causes"]),
    ],
    rowOf: (row) => [
      row.output,
      row.date,
      ...key.map(({ name }) => row.key[name] ?? null),
      row.kind,
      row.changed.join(" "),
      row.difference ?? null,
      row.percent ?? null,
      ...paired.flatMap(({ name }) => SIDES.map((side) => (name in row.key ? null : (row[side]?.[name] ?? null)))),
      row.attribution,
      row.causes.map(({ path }) => path).join(" ") || null,
    ],
  };
}

export function* impactAsCsv(impact: Impact, forFile: boolean): Generator<string> {
  const { columns, rowOf } = flatLayout(impact.outputs);
  yield* csvTable({ columns, rows: [] }, forFile);
  for (const day of impact.days()) yield* csvRows(columns, day.map(rowOf));
}

function aboutTable({ sides }: Impact, language: Language): NamedTable {
  const rows = SIDES.flatMap((side) =>
    sides[side].versions.map((version) => [
      (side === "before" ? say("Before", "Было") : say("After", "Стало"))[language],
      ...Object.values(versionAsJson(version)),
    ]),
  );
  const headings = [
    say("Side", "Сторона"),
    say("Methodology", "Методика"),
    say("Version", "Редакция"),
    say("Fingerprint", "Контрольная сумма"),
  ];
  return {
    name: say("Versions", "Редакции")[language],
    columns: textColumns(headings.map((each) => each[language])),
    rows,
  };
}

export function impactAsWorkbook(impact: Impact, language: Language): Promise<Uint8Array> {
  const changed = [...impact.days()].flat();
  const summary = impact.summarise();
  const details = impact.outputs.map((output) => {
    const { columns, rowOf } = flatLayout([output]);
    const rows = changed.filter((row) => row.output === output.name).map((row) => rowOf(row).slice(1));
    return { name: output.name, columns: columns.slice(1), rows };
  });
  return workbook([
    countsTable(summary, language),
    causesTable(summary, language),
    ...totalsTables(summary, language),
    daysTable(summary, language),
    ...details,
    aboutTable(impact, language),
  ]);
}

function pairAsJson({ output, date, key, before, after, changed, difference, percent }: RowPair): object {
  const fixed = { output, date, changed, before: before ?? null, after: after ?? null };
  return Object.assign({ output, date }, key, fixed, { difference: difference ?? null, percent: percent ?? null });
}

function rowAsJson(row: ChangedRow): object {
  return {
    ...pairAsJson(row),
    change: row.kind,
    attribution: row.attribution,
    causes: row.causes.map(({ path }) => path),
  };
}

function summaryAsJson({ outputs, days, totals, causes, attributed }: ImpactSummary): object {
  return {
    outputs: outputs.map(({ output, compared, changed, added, removed, byColumn, largest }) => ({
      output: output.name,
      figure: output.figure?.name ?? null,
      compared,
      changed,
      added,
      removed,
      by_column: Object.fromEntries(byColumn),
      largest: largest.map(rowAsJson),
    })),
    days,
    totals: totals.map(pairAsJson),
    causes: causes.map(({ cause, alone, inCombination }) => ({
      path: cause.path,
      alone,
      in_combination: inCombination,
    })),
    attributed,
  };
}

/** A row on each line, written as its day is computed. */
export function* impactAsJson(impact: Impact, language: Language): Generator<string> {
  const [before, after] = SIDES.map((side) => JSON.stringify(impact.sides[side].versions.map(versionAsJson)));
  const changes = impact.diffs
    .flatMap((diff) => diff.changes)
    .map((change) => JSON.stringify(changeAsJson(change, language)));
  yield `{"format":1,\n"before":${before},\n"after":${after},\n"changes":[${[...new Set(changes)].join(",\n")}],\n"rows":[`;
  let separator = "\n";
  for (const day of impact.days()) {
    if (day.length === 0) continue;
    yield separator + day.map((row) => JSON.stringify(rowAsJson(row))).join(",\n");
    separator = ",\n";
  }
  yield `\n],\n"summary":${JSON.stringify(summaryAsJson(impact.summarise()))}}\n`;
}
