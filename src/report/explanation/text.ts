import { STANDARD_COLUMN_NAMES } from "../../interpreter/outputs/rows.ts";
import { refusal } from "../../values/diagnostics.ts";
import { suggest } from "../../values/spelling.ts";
import type { Language } from "../../values/wording.ts";
import type { ExplainedRow, ExplainedRule, Explanation } from "./model.ts";
import { type Branch, type Link, linksOfCells, outline } from "./outline.ts";
import { formulaLines, paragraphOf, type Style } from "./paragraphs.ts";
import { describeSource, shortener } from "./sources.ts";
import { WORDS } from "./words.ts";

export interface TextOptions {
  readonly language: Language;
  /** Default: the rules nearest to the result, as many as fit a screen. */
  readonly levels?: number;
  /** The id of a rule to start from. */
  readonly rule?: string;
}

const SCREEN = { width: 120, lines: 50 } as const;
const DEEPEST_INDENT = 40;
const OTHER_ROWS_SHOWN = 3;
const SOURCE_RUNS_SHOWN = 12;

function wrap(text: string, indent: number): string[] {
  const margin = " ".repeat(Math.min(indent, DEEPEST_INDENT) + text.length - text.trimStart().length);
  const lines = [margin];
  for (const word of text
    .trimStart()
    .replace(/\p{Cc}/gu, " ")
    .split(" ")) {
    const line = lines.pop() as string;
    if (line.trim() === "") lines.push(line + word);
    else if (line.length + word.length < SCREEN.width) lines.push(`${line} ${word}`);
    else lines.push(line.trimEnd(), `${margin}    ${word}`);
  }
  return lines;
}

function summaryOf({ output, key, row }: ExplainedRow): string {
  const figures = Object.entries(row)
    .slice(key.length + 1)
    .filter(([name, cell]) => cell !== null && !STANDARD_COLUMN_NAMES.includes(name));
  return `${output} ${key.join(" ")}: ${[row.status, ...figures.map(([name, cell]) => `${name} ${cell}`)].join(", ")}`;
}

function opening({ methodology, version, date }: Explanation, explained: ExplainedRow, style: Style): string[] {
  const { words, brief } = style;
  const { reason, assumed, warnings } = explained.row;
  const remarks = [
    reason && `${words.reason}: ${reason}`,
    assumed && `${words.assumedClauses}: ${assumed}`,
    warnings && `${words.warnings}: ${warnings}`,
  ];
  const cells = explained.cells.filter(
    ({ outcome }, position) => !brief || position === 0 || outcome.state === "error",
  );
  return [
    `${methodology}, ${words.version} ${version}, ${date}`,
    summaryOf(explained),
    ...remarks.flatMap((remark) => remark || []),
    "",
    ...cells.filter(({ name, written }) => name !== written).flatMap((cell) => formulaLines(cell, style)),
  ].flatMap((line) => wrap(line, 0));
}

function closing([explained, ...others]: Explanation["rows"], { words, brief, place }: Style): string[] {
  const sources = explained?.sources.map(place) ?? [];
  const rows = others
    .slice(0, OTHER_ROWS_SHOWN)
    .map(summaryOf)
    .concat(others.length > OTHER_ROWS_SHOWN ? `… (${others.length})` : []);
  const listed = (title: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`${title}:`, ...items.map((item) => `  ${item}`)] : [];
  return [
    "",
    ...listed(words.sources, brief && sources.length > 0 ? [sources.join("; ")] : sources),
    ...listed(words.otherRows, rows),
  ].flatMap((line) => wrap(line, 0));
}

function everyRule(branches: readonly Branch[]): number[] {
  return branches.flatMap(({ rule, branches: inner }) => [rule, ...everyRule(inner)]);
}

function startsAt(id: string, consulted: readonly number[], rules: readonly ExplainedRule[]): Link[] {
  const found = consulted.filter((rule) => rules[rule]?.id === id);
  if (found.length > 0) return found.map((rule, position) => ({ rule, distance: position }));
  const remedy = suggest(id, new Set(consulted.flatMap((rule) => rules[rule]?.id ?? [])));
  throw refusal(`the rule "${id}" had no part in this row`, {
    remedy: remedy ?? "See those that had with --depth all.",
  });
}

/** The first row of the explanation, from its result down to its data. */
export function explanationText(explanation: Explanation, { language, levels, rule }: TextOptions): string {
  const { rows, rules } = explanation;
  const explained = rows[0] as ExplainedRow;
  const brief = levels === undefined;
  const shorten = shortener(
    [...explained.sources, ...rules.flatMap(({ selection }) => selection?.rows ?? [])].map(({ file }) => file),
  );
  const place: Style["place"] = (source) =>
    brief ? describeSource(shorten(source), SOURCE_RUNS_SHOWN) : describeSource(source);
  const style: Style = { words: WORDS[language], brief, evident: explained.key, place };
  const linesOf = (position: number, level: number): string[] => {
    const [heading, ...lines] = paragraphOf(rules[position] as ExplainedRule, style);
    return [...wrap(heading, 2 * (level - 1)), ...lines.flatMap((line) => wrap(line, 2 * level))];
  };
  const print = (branches: readonly Branch[], level: number): string[] =>
    branches.flatMap((branch) => {
      const own = level === 0 ? 1 : level + Number(branch.distance > 0);
      return [...linesOf(branch.rule, own), ...print(branch.branches, own)];
    });

  const [before, after] = [opening(explanation, explained, style), closing(rows, style)];
  const all = {
    levels: Number.POSITIVE_INFINITY,
    lines: Number.POSITIVE_INFINITY,
    linesOf: (position: number, level: number) => linesOf(position, level).length,
  };
  const cells = linksOfCells(explained.cells, rules);
  const consulted = everyRule(outline(cells, rules, all));
  const extent =
    levels === undefined ? { ...all, lines: SCREEN.lines - before.length - after.length } : { ...all, levels };
  const shown = outline(rule === undefined ? cells : startsAt(rule, consulted, rules), rules, extent);
  const hidden = consulted.length - everyRule(shown).length;
  return `${[...before, ...print(shown, 0), ...after, ...(hidden > 0 ? [style.words.more(hidden)] : [])].join("\n")}\n`;
}
