import type { Characters } from "./characters.ts";

/** A number that its file stores as one, so that its point is surely decimal. A per cent cell ends in `%`. */
export class Figure {
  constructor(readonly text: string) {}
}

/** Something that no column can hold. `what` completes "the cell is …". */
export class Unreadable {
  constructor(
    readonly text: string,
    readonly what: string,
    readonly remedy: string,
  ) {}
}

export type Cell = string | Figure | Unreadable;

export interface SheetRow {
  readonly cells: readonly Cell[];
  readonly line: number;
}

export type RowVisitor = (cells: readonly Cell[], line: number) => void;

/**
 * A quicker way to take a line of a text that has no quotes, with no string made for each cell. Cell `n` lies from
 * `starts[n]` to `starts[n + 1] - 1`. A line that it declines goes to the `RowVisitor`.
 */
export type LineTaker = (text: Characters, starts: readonly number[], cells: number, line: number) => boolean;

/** A grid of cells in any format, its header not yet found. */
export interface Sheet {
  readonly file: string;
  /** A workbook's tab, on which alone a row number has meaning. */
  readonly sheet?: string;
  /** The name of the tab, the JSON key or the block. */
  readonly name?: string;
  readonly format: string;
  /** Of a CSV file. */
  readonly delimiter?: string;
  /** The first rows, among which the header is. */
  readonly head: readonly SheetRow[];
  /** Of a large file, a guess by which room is made. */
  readonly likelyRows?: number;
  /** Visits the rows after the first `skipped`. */
  scan(skipped: number, visit: RowVisitor, take?: LineTaker): void;
}

export const HEAD_ROWS = 50;

export function textOf(cell: Cell | undefined): string {
  return typeof cell === "string" ? cell : (cell?.text ?? "");
}

export function isFilled(cell: Cell | undefined): boolean {
  return typeof cell === "string" ? cell.trim() !== "" : cell !== undefined;
}

export function sheetOf(about: Omit<Sheet, "head" | "scan">, rows: readonly SheetRow[]): Sheet {
  return {
    ...about,
    head: rows.slice(0, HEAD_ROWS),
    scan(skipped, visit) {
      for (const { cells, line } of rows.slice(skipped)) visit(cells, line);
    },
  };
}

interface NamedCells {
  readonly names: readonly string[];
  readonly cells: readonly Cell[];
  readonly line: number;
}

/** Turns records into a header, of every name that any of them has, and rows. */
export function gridOf(records: readonly NamedCells[]): SheetRow[] {
  const positions = new Map<string, number>();
  const rows = records.map(({ names, cells, line }): SheetRow => {
    const placed: Cell[] = [];
    names.forEach((name, at) => {
      const position = positions.get(name) ?? positions.size;
      positions.set(name, position);
      const [earlier, cell] = [placed[position], cells[at] ?? ""];
      const agrees = earlier === undefined || textOf(earlier) === textOf(cell);
      placed[position] = agrees
        ? cell
        : new Unreadable(textOf(cell), "a second value for one key", "Keep one of them.");
    });
    return { cells: placed, line };
  });
  return records[0] ? [{ cells: [...positions.keys()], line: records[0].line }, ...rows] : [];
}

/** Gives the line of each offset into the text; fastest if the offsets never decrease. */
export function lineFinder(text: string, firstLine = 1): (offset: number) => number {
  let [line, start, next] = [firstLine, 0, text.indexOf("\n")];
  return (offset) => {
    if (offset < start) [line, start, next] = [firstLine, 0, text.indexOf("\n")];
    for (; next >= 0 && next < offset; line++) {
      start = next + 1;
      next = text.indexOf("\n", start);
    }
    return line;
  };
}
