import { citeClause, compareClauses } from "../../values/clauses.ts";
import { type Decimal, formatDecimal } from "../../values/decimal.ts";
import { type Failure, Missing, NotValued } from "../../values/outcome.ts";
import type { ScalarKind, Type } from "../../values/types.ts";
import { formatScalar, type Scalar, type Value } from "../../values/value.ts";
import { compareText, type Language, type Wording } from "../../values/wording.ts";
import type { Note, Notes } from "../notes.ts";

export type Cell = string | null;
export type ResultRow = readonly Cell[];
export type Status = "ok" | "not_valued" | "unpriced" | "error" | "incomplete";

export interface ResultColumn {
  readonly name: string;
  readonly title: Wording;
  readonly type: ScalarKind;
  readonly places?: number;
  /** `date` and the output's own key columns. */
  readonly isKey: boolean;
  /** Set by the engine, not by the methodology's formulas. */
  readonly isStandard: boolean;
}

function standard(name: string, en: string, ru: string, type: ScalarKind = "text"): ResultColumn {
  return { name, title: { en, ru }, type, isKey: name === "date", isStandard: true };
}

export const DATE_COLUMN: ResultColumn = standard("date", "Date", "Дата", "date");
export const STATE_COLUMNS: readonly ResultColumn[] = [
  standard("version", "Version", "Редакция"),
  standard("status", "Status", "Статус"),
];
export const REMARK_COLUMNS: readonly ResultColumn[] = [
  standard("reason", "Reason", "Причина"),
  standard("assumed", "Assumed clauses", "Допущения (пункты)"),
  standard("warnings", "Warnings", "Предупреждения"),
];
export const ATTENTION_COLUMN: ResultColumn = standard("attention", "Needs attention", "Требует внимания");

export const STANDARD_COLUMN_NAMES: readonly string[] = [
  DATE_COLUMN,
  ...STATE_COLUMNS,
  ...REMARK_COLUMNS,
  ATTENTION_COLUMN,
].map(({ name }) => name);

export function writeCell(value: Value, kind: Type["kind"], places: number | undefined): Cell {
  if (typeof value === "string") return value;
  if (value instanceof Missing) return null;
  return kind === "number" ? formatDecimal(value as Decimal, places) : formatScalar(value as Scalar, kind);
}

export function statusOf(result: Value): Status {
  if (!(result instanceof Missing)) return "ok";
  return result instanceof NotValued ? "not_valued" : "unpriced";
}

export function describeFailure({ message, origin }: Failure, language: Language): string {
  if (!origin) return message[language];
  const clause = origin.clause === undefined ? "" : `${citeClause(origin.clause, language)}, `;
  return `${message[language]} (${clause}${language === "ru" ? "правило" : "rule"} ${origin.rule})`;
}

function listed(notes: Notes, kind: Note["kind"], say: (note: Note) => string): Cell {
  const texts = new Set(notes.items.filter((note) => note.kind === kind).map(say));
  return [...texts].sort(kind === "assumed" ? compareClauses : compareText).join("; ") || null;
}

/** The `assumed` and `warnings` cells. */
export function writeNotes(notes: Notes, language: Language): [Cell, Cell] {
  return [
    listed(notes, "assumed", ({ clause, path }) => clause ?? path.split(".")[1] ?? path),
    listed(notes, "warning", ({ text }) => text[language]),
  ];
}

/** Orders rows by the cells at `positions`, an empty cell first. */
export function byCells(positions: readonly number[]): (a: ResultRow, b: ResultRow) => number {
  return (a, b) => {
    for (let at = 0; at < positions.length; at++) {
      const position = positions[at] as number;
      const left = a[position] ?? "";
      const right = b[position] ?? "";
      if (left !== right) return left < right ? -1 : 1;
    }
    return 0;
  };
}

export function cellsByName(columns: readonly Pick<ResultColumn, "name">[], row: ResultRow): Record<string, Cell> {
  return Object.fromEntries(columns.map(({ name }, position) => [name, row[position] ?? null]));
}
