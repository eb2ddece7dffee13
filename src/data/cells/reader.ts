import type { Characters } from "../formats/characters.ts";

/** Why a cell cannot be read. `cause` follows the cell's text: `"abc" is not a number`. */
export class Fault {
  constructor(
    readonly cause: string,
    readonly remedy: string,
  ) {}
}

/** A cell with two readings, between which nothing in its file decides. */
export interface Doubt {
  readonly row: number;
  readonly text: string;
  readonly fault: Fault;
}

/** Reads one column of one part into its store. */
export interface CellReader {
  /** The cell is `text` from `start` to `end`; spaces alone leave it empty. `typed`: the file holds it as a number. */
  read(text: Characters, start: number, end: number, row: number, typed: boolean): Fault | undefined;
}

/** Without the spaces around it, invisible characters, or the odd spaces that spreadsheets and web pages put in. */
export function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
    .replace(/[\u00a0\u2007\u2009\u202f]/g, " ")
    .replace(/\r\n?/g, "\n")
    .normalize("NFC")
    .trim();
}

/** The classes of all letters take V8 milliseconds to compile, and most names need only these. */
const EVERYDAY = /^[ -~А-яЁёα-ω№«»–—…₽₸€¥]*$/;

const inSmallLetters = (text: string): string => text.toLowerCase().replaceAll("ё", "е");

export function isEveryday(text: string): boolean {
  return EVERYDAY.test(text);
}

/** The same for every way of writing a name: in any case, with any spaces and punctuation, with `е` for `ё`. */
export function fold(text: string): string {
  return EVERYDAY.test(text) ? inSmallLetters(text).replace(/[^a-zа-яα-ω№\d]+/g, "") : wordsOf(text).join("");
}

export function wordsOf(text: string): string[] {
  if (EVERYDAY.test(text)) return inSmallLetters(text).match(/[a-zа-яα-ω№]+|\d+/g) ?? [];
  return inSmallLetters(text.normalize("NFC")).match(/[\p{L}№]+|\d+/gu) ?? [];
}
