// What a document says, apart from its format. Every string in it is plain text: only the writers make markup.
import type { Language } from "../../values/wording.ts";

export type MathNode =
  | { readonly kind: "symbol" | "number" | "operator" | "word"; readonly text: string }
  | { readonly kind: "fraction" | "power" | "index"; readonly first: Maths; readonly second: Maths }
  | { readonly kind: "fence"; readonly open: string; readonly close: string; readonly body: Maths }
  | { readonly kind: "series"; readonly sign: "∑" | "∏"; readonly under: Maths; readonly body: Maths };
export type Maths = readonly MathNode[];

export type Mark = "inserted" | "deleted";

export interface TextRun {
  readonly text: string;
  readonly style?: "strong" | "term" | "code" | "muted" | "alert";
  /** The anchor of a part. It is plain text in a document that lacks the part. */
  readonly link?: string;
  readonly mark?: Mark;
}

export interface MathRun {
  readonly math: Maths;
  readonly mark?: Mark;
}

export type Inline = string | TextRun | MathRun;
export type Phrase = readonly Inline[];

export type Role =
  | "title"
  | "subtitle"
  | "stamp"
  | "caption"
  | "blank"
  | "lead"
  | "item"
  | "formula"
  | "legend"
  | "note"
  | "reading"
  | "assumed"
  | "alert";

export interface Paragraph {
  readonly kind: "paragraph";
  readonly content: Phrase;
  readonly role?: Role;
}

export interface Heading {
  readonly kind: "heading";
  readonly level: 1 | 2 | 3;
  readonly content: Phrase;
}

/** Something that can be linked to and searched for: a clause, a rule, a step. */
export interface Section {
  readonly kind: "section";
  readonly anchor: string;
  readonly clause?: string;
  /** At the top of a document only: it starts a page of this orientation. */
  readonly page?: "portrait" | "landscape";
  readonly blocks: readonly Block[];
}

/** Steps that are tried in order, numbered from 1. */
export interface Ladder {
  readonly kind: "ladder";
  readonly steps: readonly Section[];
}

export interface Column {
  readonly title?: string;
  /** Relative to the other columns. */
  readonly width: number;
  readonly numeric?: boolean;
}

export type Cell = string | readonly Block[];

export interface Table {
  readonly kind: "table";
  /** `form` has no grid: labels beside their values, or lines to sign. */
  readonly look: "grid" | "form";
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
}

interface Placed {
  readonly x: number;
  readonly y: number;
  /** Six hexadecimal digits. */
  readonly colour: string;
}

export type Shape =
  | (Placed & { readonly kind: "box"; readonly width: number; readonly height: number })
  | (Placed & { readonly kind: "line"; readonly toX: number; readonly toY: number; readonly weight: number })
  | (Placed & { readonly kind: "label"; readonly text: string; readonly align: "start" | "middle" | "end" });

/** Measured in pixels; a label's `y` is its middle. */
export interface Chart {
  readonly kind: "chart";
  readonly description: string;
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export type Block = Paragraph | Heading | Section | Ladder | Table | Chart;

export interface Document {
  readonly language: Language;
  readonly title: string;

  readonly blocks: readonly Block[];
}

export function paragraph(content: Phrase | string, role?: Role): Paragraph {
  return { kind: "paragraph", content: typeof content === "string" ? [content] : content, role };
}

export function heading(level: Heading["level"], text: string): Heading {
  return { kind: "heading", level, content: [text] };
}

export function grid(columns: readonly Column[], rows: Table["rows"]): Table {
  return { kind: "table", look: "grid", columns, rows };
}

/** Labels beside their values. One without a value is left out. */
export function form(rows: readonly (readonly [string, Cell | undefined])[]): Table {
  const filled = rows.flatMap(([label, value]) => (value ? [[[paragraph([muted(label)])], value]] : []));
  return { kind: "table", look: "form", columns: [{ width: 3 }, { width: 8 }], rows: filled };
}

export const strong = (text: string): TextRun => ({ text, style: "strong" });
export const muted = (text: string): TextRun => ({ text, style: "muted" });
export const code = (text: string): TextRun => ({ text, style: "code" });

export function joined(phrases: readonly Phrase[], separator: string): Phrase {
  return phrases.flatMap((list, position) => (position === 0 ? list : [separator, ...list]));
}

export function blocksOf(cell: Cell): readonly Block[] {
  return typeof cell === "string" ? [paragraph(cell)] : cell;
}

/** Whether a table's row may be kept on one page. Word cuts off such a row if it is taller than a page. */
export function isShort(row: readonly Cell[]): boolean {
  return row.every((cell) => JSON.stringify(cell).length < 800);
}

export function anchorsIn(blocks: readonly Block[]): string[] {
  return blocks.flatMap((block) => {
    if (block.kind === "ladder") return anchorsIn(block.steps);
    return block.kind === "section" ? [block.anchor, ...anchorsIn(block.blocks)] : [];
  });
}

/** Without the characters that XML forbids: one of them makes Word refuse the whole file. */
export function printable(text: string): string {
  return text.replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
}
