import { type Cell, isFilled, type SheetRow, Unreadable } from "./sheet.ts";
import { type NumberStyle, numberCell } from "./xlsx-values.ts";
import { unescapeXml } from "./xml-text.ts";

export interface Workbook {
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
  readonly from1904: boolean;
}

const LAST_COLUMN = 16_384;
const NOT_COMPUTED = new Unreadable(
  "=…",
  "a formula that was never computed",
  "Open the workbook in Excel and save it.",
);
const NO_TEXT = new Unreadable("?", "a reference to text that the workbook lacks", "Save the workbook again.");

/**
 * The attributes and the content of each element of that name. A sheet is too large to be held as
 * a tree, and none of these elements nests in itself.
 */
function* elements(xml: string, name: string): Generator<readonly [attributes: string, content: string]> {
  const opening = `<${name}`;
  const closing = `</${name}>`;
  for (let at = xml.indexOf(opening); at >= 0; at = xml.indexOf(opening, at)) {
    at += opening.length;
    if (xml.charCodeAt(at) > 32 && xml[at] !== ">" && xml[at] !== "/") continue;
    const tagEnd = xml.indexOf(">", at);
    const end = tagEnd < 0 || xml[tagEnd - 1] === "/" ? tagEnd : xml.indexOf(closing, tagEnd);
    if (end < 0) return;
    yield [xml.slice(at, tagEnd), xml.slice(tagEnd + 1, end)];
    at = end;
  }
}

/** Some writers put a namespace prefix on every element. */
function withoutPrefix(xml: string): string {
  const prefix = /<(\w+:)(?:worksheet|sst)\b/.exec(xml.slice(0, 2000))?.[1];
  return prefix ? xml.replaceAll(`<${prefix}`, "<").replaceAll(`</${prefix}`, "</") : xml;
}

function richText(xml: string): string {
  let text = "";
  for (const [, run] of elements(xml.split("<rPh", 1)[0] ?? "", "t")) {
    text += run.startsWith("<![CDATA[") ? run.slice(9, -3) : unescapeXml(run);
  }
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function sharedStringsIn(xml: string): string[] {
  return Array.from(elements(withoutPrefix(xml), "si"), ([, content]) => richText(content));
}

function cellOf(attributes: string, content: string, book: Workbook): Cell {
  const type = /\st=["'](\w+)/.exec(attributes)?.[1];
  if (type === "inlineStr") return richText(content);
  const value = /<v(?:\s[^<>]*)?>([^<]*)</.exec(content)?.[1]?.trim();
  if (!value) return content.includes("<f") && type !== "str" ? NOT_COMPUTED : "";
  switch (type) {
    case "s":
      return book.strings[Number(value)] ?? NO_TEXT;
    case "b":
      return String(value === "1" || value === "true");
    case "e":
      return new Unreadable(value, "a spreadsheet error", "Correct the formula, or empty the cell.");
    case "str":
    case "d":
      return unescapeXml(value);
    default:
      return numberCell(
        value,
        book.styles[Number(/\ss=["'](\d+)/.exec(attributes)?.[1] ?? 0)] ?? "plain",
        book.from1904,
      );
  }
}

function columnOf(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return column - 1;
}

/** By its first row, each range merged over several rows: the value that it shows belongs to all of them. */
function mergesIn(xml: string): Map<number, { column: number; last: number }[]> {
  const merges = new Map<number, { column: number; last: number }[]>();
  for (const [attributes] of elements(xml.slice(xml.lastIndexOf("</sheetData>") + 1), "mergeCell")) {
    const [, letters = "", first, last] = /([A-Z]{1,3})(\d+):[A-Z]+(\d+)/.exec(attributes) ?? [];
    if (first === last) continue;
    const starting = merges.get(Number(first)) ?? [];
    starting.push({ column: columnOf(letters), last: Number(last) });
    merges.set(Number(first), starting);
  }
  return merges;
}

/** The rows that are not blank. */
export function* rowsIn(written: string, book: Workbook): Generator<SheetRow> {
  const xml = withoutPrefix(written);
  const merges = mergesIn(xml);
  const merged = new Map<number, { cell: Cell; last: number }>();
  let line = 0;
  for (const [rowAttributes, row] of elements(xml, "row")) {
    line = Number(/\sr=["'](\d+)/.exec(rowAttributes)?.[1] ?? line + 1);
    const cells: Cell[] = [];
    let column = -1;
    for (const [attributes, content] of elements(row, "c")) {
      const letters = /\sr=["']([A-Z]{1,3})/.exec(attributes)?.[1];
      column = letters ? columnOf(letters) : column + 1;
      if (content && column < LAST_COLUMN) cells[column] = cellOf(attributes, content, book);
    }
    if (!cells.some(isFilled)) continue;
    for (const [at, { cell, last }] of merged) if (line <= last) cells[at] = cell;
    for (const { column: at, last } of merges.get(line) ?? []) merged.set(at, { cell: cells[at] ?? "", last });
    yield { cells, line };
  }
}
