// The impact as tables, for the terminal and for a workbook alike.
import type { ResultColumn, ResultRow } from "../../interpreter/outputs/rows.ts";
import type { Cause, ChangedRow, ComparedOutput, ImpactSummary, RowPair } from "../../review/impact/model.ts";
import type { Language, Wording } from "../../values/wording.ts";
import type { NamedTable, TableColumn } from "../tables/table.ts";
import { sentenceOf } from "./sentences.ts";
import { say } from "./words.ts";

const DATE = say("Date", "Дата");
const CHANGED = say("Changed", "Изменено");
const ROWS = say("Rows", "Строк");
const IN_COMBINATION = say("Only a combination of changes", "Только сочетание изменений");

type Heading = readonly [Wording, TableColumn["type"]?, number?];

function table(
  name: Wording,
  headings: readonly Heading[],
  rows: readonly ResultRow[],
  language: Language,
): NamedTable {
  const columns = headings.map(([heading, type = "text", places]) => ({ name: heading[language], type, places }));
  return { name: name[language], columns, rows };
}

export function countsTable({ outputs }: ImpactSummary, language: Language): NamedTable {
  const rows = outputs.map(({ output, compared, changed, added, removed, byColumn }) => [
    output.name,
    ...[compared, changed, added, removed].map(String),
    output.columns.flatMap(({ name }) => (byColumn.has(name) ? `${name} ${byColumn.get(name)}` : [])).join(", ") ||
      null,
  ]);
  const counts = [ROWS, CHANGED, say("Added", "Добавлено"), say("Removed", "Исключено")];
  const headings = counts.map((heading): Heading => [heading, "number"]);
  const all: Heading[] = [[say("Output", "Отчёт")], ...headings, [say("By column", "По графам")]];
  return table(say("Summary", "Сводка"), all, rows, language);
}

export function daysTable({ days }: ImpactSummary, language: Language): NamedTable {
  const rows = days.map(({ date, compared, changed }) => [date, String(compared), String(changed)]);
  return table(
    say("Days", "По дням"),
    [
      [DATE, "date"],
      [ROWS, "number"],
      [CHANGED, "number"],
    ],
    rows,
    language,
  );
}

function describeCause({ changes }: Cause, language: Language): string {
  return changes.map((change) => sentenceOf(change, language)).join(" ");
}

/** Causes are numbered from 1, in the order of the diff. */
export function causesTable({ causes, attributed }: ImpactSummary, language: Language): NamedTable {
  const rows: ResultRow[] = causes.map(({ cause, alone, inCombination }, index) => [
    ...[index + 1, alone, inCombination].map(String),
    describeCause(cause, language),
  ]);
  if (attributed.combination > 0) rows.push([null, null, String(attributed.combination), IN_COMBINATION[language]]);
  if (attributed.unknown > 0)
    rows.push([null, String(attributed.unknown), null, say("Not established", "Причина не установлена")[language]]);
  const headings: Heading[] = [
    [say("No.", "№"), "number"],
    [say("Alone", "Само по себе"), "number"],
    [say("With others", "С другими"), "number"],
    [say("Change", "Изменение")],
  ];
  return table(say("Causes", "Причины"), headings, rows, language);
}

function otherChanges(
  { before, after, changed }: RowPair,
  figure: ResultColumn | undefined,
  language: Language,
): string {
  if (!before) return say("new row", "новая строка")[language];
  if (!after) return say("row is gone", "строка исключена")[language];
  const others = changed.filter((name) => name !== figure?.name);
  return others.map((name) => `${name} ${before[name] ?? "—"} → ${after[name] ?? "—"}`).join("; ");
}

function causeNumbers({ attribution, causes }: ChangedRow, summary: ImpactSummary, language: Language): string {
  const numbers = causes.map((cause) => summary.causes.findIndex((each) => each.cause === cause) + 1);
  if (attribution !== "combination") return numbers.join(say(" or ", " или ")[language]);
  return `${say("combination", "сочетание")[language]}${numbers.length > 0 ? ` (${numbers.join(", ")})` : ""}`;
}

/** The figure on both sides, with whatever else changed in words. Columns that no row fills are left out. */
export function movesTable(
  name: Wording,
  { key, figure }: ComparedOutput,
  pairs: readonly (RowPair | ChangedRow)[],
  summary: ImpactSummary,
  language: Language,
): NamedTable {
  const rows = pairs.map((pair) => [
    pair.date,
    ...key.map((column) => pair.key[column.name] ?? null),
    ...[pair.before, pair.after].map((cells) => cells?.[figure?.name ?? ""] ?? null),
    pair.difference ?? null,
    pair.percent ?? null,
    "causes" in pair ? causeNumbers(pair, summary, language) || null : null,
    otherChanges(pair, figure, language) || null,
  ]);
  const headings: Heading[] = [
    [DATE, "date"],
    ...key.map(({ title, type }): Heading => [title, type]),
    ...[say("Before", "Было"), say("After", "Стало"), say("Difference", "Разница")].map(
      (heading): Heading => [heading, "number", figure?.places],
    ),
    [say("%", "%"), "number"],
    [say("Cause", "Причина")],
    [say("Other changes", "Прочие изменения")],
  ];
  const isFilled = (_: unknown, position: number): boolean => rows.some((row) => row[position] !== null);
  return table(
    name,
    headings.filter(isFilled),
    rows.map((row) => row.filter(isFilled)),
    language,
  );
}

export function totalsTables(summary: ImpactSummary, language: Language): NamedTable[] {
  return summary.outputs.flatMap(({ output }) => {
    const pairs = summary.totals.filter((pair) => pair.output === output.name);
    return pairs.length > 0 ? movesTable(output.title, output, pairs, summary, language) : [];
  });
}
