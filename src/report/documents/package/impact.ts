import type { Definition } from "../../../interpreter/definition.ts";
import type { Impact } from "../../../review/impact/comparison.ts";
import type { ChangedRow, ComparedOutput, ImpactSummary, OutputImpact, RowPair } from "../../../review/impact/model.ts";
import type { Language } from "../../../values/wording.ts";
import { showResult } from "../cells.ts";
import { barChart, lineChart } from "../charts.ts";
import { cappedGrid, givenRows } from "../common.ts";
import { NO_VALUE, showCell, showMessage, showNumber, showPeriod, showSigned } from "../locale.ts";
import { type Block, type Cell, form, grid, paragraph } from "../model.ts";
import { COMMON } from "../words.ts";
import { changeSentence } from "./sheet.ts";
import { WORDS } from "./words.ts";

const MOST_ROWS = 60;
const MOST_BARS = 10;

interface Setting {
  readonly summary: ImpactSummary;
  readonly tags: Definition["tags"];
  readonly language: Language;
}

const keyOf = ({ key }: RowPair): string => Object.values(key).join(" · ");

function remarksOn(pair: RowPair | ChangedRow, output: ComparedOutput, { summary, tags, language }: Setting): Cell {
  const words = WORDS[language];
  const { before, after, changed } = pair;
  const others = output.columns
    .filter((column) => column !== output.figure && changed.includes(column.name))
    .map((column) => {
      const [was, is] = [before, after].map((cells) => showResult(cells?.[column.name], column, tags, language));
      return `${column.title[language]}: ${was} → ${is}`;
    });
  const lines = before && after ? others : [after ? words.newRow : words.rowGone];
  if (!("causes" in pair) || pair.attribution === "unknown") return lines.join("; ");
  const numbers = pair.causes.map((cause) => summary.causes.findIndex((each) => each.cause === cause) + 1);
  return [...lines, pair.attribution === "single" ? words.cause(numbers) : words.combination].join("; ");
}

function rowTable(output: ComparedOutput, pairs: readonly RowPair[], all: number, setting: Setting): Block[] {
  const { tags, language } = setting;
  const words = WORDS[language];
  const figure = (cells: RowPair["before"]): string =>
    cells && cells.status !== "ok"
      ? showResult(cells.status, { name: "status", type: "text" }, tags, language)
      : showCell(cells?.[output.figure?.name ?? ""], "number", language);
  const rows = pairs
    .slice(0, MOST_ROWS)
    .map((pair) => [
      showCell(pair.date, "date", language),
      keyOf(pair),
      ...[pair.before, pair.after].map(figure),
      ...[pair.difference, pair.percent].map((text) => (text ? showSigned(text, language) : NO_VALUE)),
      remarksOn(pair, output, setting),
    ]);
  const columns = [
    { title: COMMON[language].date, width: 2.2 },
    { title: output.key.map(({ title }) => title[language]).join(" · "), width: 4 },
    ...words.moves.map((title, position) => ({ title, width: position < 3 ? 3.3 : 2, numeric: true })),
    { title: words.other, width: 8 },
  ];
  return cappedGrid(columns, rows, { most: MOST_ROWS, all }, language);
}

/** Each item once, at its largest move, so that one security does not fill the chart day after day. */
function largestMoves(rows: readonly ChangedRow[], known: readonly ChangedRow[]): ChangedRow[] {
  const size = ({ percent }: ChangedRow): number => Math.abs(Number(percent ?? 0));
  const largest = new Map<string, ChangedRow>();
  for (const row of [...rows, ...known].filter(size).sort((a, b) => size(b) - size(a))) {
    if (largest.size < MOST_BARS && !largest.has(keyOf(row))) largest.set(keyOf(row), row);
  }
  return [...largest.values()];
}

interface Kept {
  latest: ChangedRow[];
  largest: ChangedRow[];
}

function describeOutput({ output, changed, added, removed }: OutputImpact, kept: Kept, setting: Setting): Block[] {
  const { summary, language } = setting;
  const words = WORDS[language];
  const title =
    output.figure && output.figure.title[language] !== output.title[language]
      ? `${output.title[language]} (${output.figure.title[language]})`
      : output.title[language];
  if (output.totalOf) {
    const totals = summary.totals.filter((pair) => pair.output === output.name);
    const ordered = totals.toSorted((a, b) => Number(a.date < b.date) - Number(a.date > b.date));
    const shown = ordered.length > MOST_ROWS && kept.latest.length > 0 ? kept.latest : ordered;
    return [paragraph(title, "caption"), ...rowTable(output, shown, totals.length, setting)];
  }
  if (kept.latest.length === 0) return [];
  const bars = kept.largest.map((row) => ({
    name: `${keyOf(row)}, ${showCell(row.date, "date", language)}`,
    value: Number(row.percent),
    shown: `${showSigned(row.percent ?? "", language)} %`,
  }));
  const caption = words.largest(title);
  return [
    ...(bars.length > 0 ? [paragraph(caption, "caption"), barChart(caption, bars)] : []),
    paragraph(words.rowsOf(title), "caption"),
    ...rowTable(output, kept.latest, changed + added + removed, setting),
  ];
}

function describeCauses({ summary: { causes, attributed }, language }: Setting): Block[] {
  const words = WORDS[language];
  const unknown =
    attributed.unknown > 0 ? [paragraph(words.unexplained(showNumber(attributed.unknown, language)))] : [];
  if (causes.length === 0) return unknown;
  const rows = causes.map(({ cause, alone, inCombination }, position) => [
    String(position + 1),
    cause.changes.map((change) => paragraph(changeSentence(change, language))),
    ...[alone, inCombination].map((count) => showNumber(count, language)),
  ]);
  const columns = words.causeColumns.map((title, position) => ({
    title,
    width: position ? 3.3 : 17,
    numeric: position > 0,
  }));
  return [
    paragraph(words.causes, "caption"),
    grid([{ title: words.number, width: 1.2 }, ...columns], rows),
    ...unknown,
  ];
}

/** Computes the comparison, keeping only the rows that are shown. */
export function describeImpact(impact: Impact, language: Language): Block[] {
  const words = WORDS[language];
  const kept = new Map(impact.outputs.map(({ name }): [string, Kept] => [name, { latest: [], largest: [] }]));
  for (const day of impact.days()) {
    for (const [name, own] of kept) {
      const rows = day.filter(({ output }) => output === name);
      own.latest = [...rows.slice(0, MOST_ROWS), ...own.latest].slice(0, MOST_ROWS);
      own.largest = largestMoves(rows, own.largest);
    }
  }
  const summary = impact.summarise();
  const { before, after } = impact.sides;
  const tags = new Map([...before.versions, ...after.versions].flatMap(({ definition }) => [...definition.tags]));
  const setting = { summary, tags, language };
  const count = (number: number): string => showNumber(number, language);
  const { days, outputs } = summary;
  const affected = days.filter(({ changed }) => changed > 0).length;
  const dates = days.map(({ date }) => showCell(date, "date", language));
  const series = [{ name: words.changedRows, isCount: true, values: days.map(({ changed }) => changed) }];
  const hasChart = affected > 0 && days.length > 1;
  return [
    form([
      [words.period, showPeriod(after.request.period.from, after.request.period.to, language)],
      ...givenRows(after.request, language),
      [words.days, words.of(count(affected), count(days.length))],
    ]),
    ...(impact.failures.length > 0 ? [paragraph(words.failing, "alert")] : []),
    grid(
      words.counts.map((title, position) => ({ title, width: position ? 1 : 2, numeric: position > 0 })),
      outputs.map((each) => [
        each.output.title[language],
        ...[each.compared, each.changed, each.added, each.removed].map(count),
      ]),
    ),
    ...(hasChart ? [paragraph(words.perDay, "caption"), lineChart(words.perDay, dates, series, language)] : []),
    ...(affected > 0 ? describeCauses(setting) : [paragraph(words.noImpact)]),
    ...outputs
      .toSorted((a, b) => Number(!a.output.totalOf) - Number(!b.output.totalOf))
      .flatMap((each) => describeOutput(each, kept.get(each.output.name) as Kept, setting)),
    ...(impact.warnings.length > 0 ? [paragraph(COMMON[language].warnings, "caption")] : []),
    ...impact.warnings.map(({ message }) => paragraph(showMessage(message, language), "note")),
  ];
}
