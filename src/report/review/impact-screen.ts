import type { Impact } from "../../review/impact/comparison.ts";
import type { ChangedRow, ImpactSummary, OutputImpact } from "../../review/impact/model.ts";
import type { Run } from "../../valuation/run.ts";
import { inBothLanguages, type Language } from "../../values/wording.ts";
import type { NamedTable } from "../tables/table.ts";
import { alignedTable, harmless, wrap } from "../tables/terminal.ts";
import { versionName } from "./diff.ts";
import { causesTable, countsTable, movesTable, totalsTables } from "./impact-tables.ts";
import { dateInProse, say } from "./words.ts";

const ROWS_SHOWN = 40;
const DAYS_SHOWN = 12;

function sideName({ versions }: Run, language: Language): string {
  return versions.map((version) => versionName(version, language)).join(", ");
}

function daysLine({ days }: ImpactSummary, language: Language): string {
  const affected = days.filter(({ changed }) => changed > 0).map(({ date }) => dateInProse(date, language));
  const listed = affected.length > DAYS_SHOWN ? `${affected[0]} … ${affected.at(-1)}` : affected.join(", ");
  const count = say(
    `Days affected: ${affected.length} of ${days.length}`,
    `Затронуто дат оценки: ${affected.length} из ${days.length}`,
  );
  return `${count[language]}${listed && ` (${listed})`}`;
}

function titled(table: NamedTable, total = table.rows.length, language: Language = "en"): string[] {
  const rows = table.rows.slice(0, ROWS_SHOWN);
  const more = total - rows.length;
  const note = say(
    `… and ${more} more. For all of them, add --out impact.xlsx`,
    `… и ещё ${more}. Полный перечень: --out impact.xlsx`,
  );
  return ["", harmless(table.name), ...alignedTable({ ...table, rows }), ...(more > 0 ? [note[language]] : [])];
}

/** The sentences wrap under themselves. */
function causeLines(summary: ImpactSummary, language: Language, width: number): string[] {
  const table = causesTable(summary, language);
  const indent = " ".repeat(table.columns.slice(0, -1).reduce((sum, { name }) => sum + name.length + 2, 0));
  const [heading = "", rule = "", ...rows] = alignedTable(table);
  return ["", table.name, heading, rule.slice(0, width), ...rows.flatMap((row) => wrap(row, width, indent))];
}

function rowLines(
  counts: OutputImpact,
  first: readonly ChangedRow[],
  summary: ImpactSummary,
  language: Language,
): string[] {
  const { output, changed, added, removed, largest } = counts;
  const total = changed + added + removed;
  if (total === 0 || output.totalOf) return [];
  const tableOf = (what: ReturnType<typeof say>, rows: readonly ChangedRow[]): NamedTable => {
    const figure = (each: Language): string => (output.figure ? ` (${output.figure.title[each]})` : "");
    const name = inBothLanguages((each) => `${output.title[each]}: ${what[each]}${figure(each)}`);
    return movesTable(name, output, rows, summary, language);
  };
  return [
    ...(total > largest.length && largest.length > 1
      ? titled(tableOf(say("the largest moves", "наибольшие отклонения"), largest))
      : []),
    ...titled(tableOf(say("changed rows", "изменившиеся строки"), first), total, language),
  ];
}

export function impactAsText(impact: Impact, language: Language, width: number): string {
  const first = new Map(impact.outputs.map(({ name }): [string, ChangedRow[]] => [name, []]));
  for (const day of impact.days())
    for (const row of day) if ((first.get(row.output)?.length ?? 0) < ROWS_SHOWN) first.get(row.output)?.push(row);
  const summary = impact.summarise();
  const anyChange = summary.days.some(({ changed }) => changed > 0);
  const lines = [
    harmless(`${sideName(impact.sides.before, language)} → ${sideName(impact.sides.after, language)}`),
    ...wrap(
      anyChange ? daysLine(summary, language) : say("No row changes.", "Ни одна строка не меняется.")[language],
      width,
      "  ",
    ),
    "",
    ...alignedTable(countsTable(summary, language)),
    ...(anyChange && summary.causes.length > 0 ? causeLines(summary, language, width) : []),
    ...totalsTables(summary, language).flatMap((table) => titled(table, table.rows.length, language)),
    ...summary.outputs.flatMap((counts) => rowLines(counts, first.get(counts.output.name) ?? [], summary, language)),
  ];
  return `${lines.join("\n")}\n`;
}
