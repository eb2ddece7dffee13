import { fold } from "../cells/reader.ts";
import { type Cell, isFilled, type RowVisitor, type Sheet, textOf } from "../formats/sheet.ts";
import { type Problems, quoted } from "../problems.ts";

export interface Header {
  /** Its place in the sheet's `head`. */
  readonly index: number;
  readonly line: number;
  readonly cells: readonly string[];
  /** The position of each cell, by its folded text. */
  readonly names: ReadonlyMap<string, number>;
}

const TOTAL = /^\s*(итого?|всего|общий итог|(grand |sub)?totals?)( по .*)?:?\s*$/i;
const headers = new WeakMap<Sheet, Header[]>();

/** Each of the sheet's first rows, as the header that it may be. */
export function candidateHeaders(sheet: Sheet): Header[] {
  const known = headers.get(sheet);
  if (known) return known;
  const candidates = sheet.head.map(({ cells: written, line }, index) => {
    const cells = Array.from(written, (cell) => textOf(cell).trim());
    return { index, line, cells, names: new Map(cells.map((cell, position) => [fold(cell), position])) };
  });
  headers.set(sheet, candidates);
  return candidates;
}

export function findHeader(sheet: Sheet, fits: (names: Header["names"]) => boolean): Header | undefined {
  return candidateHeaders(sheet).find(({ names }) => fits(names));
}

/**
 * Scans the rows under the header. Leaves out the header where joined files repeat it, and a row of totals, which is
 * known by its word and by an empty cell at one of the `required` positions.
 */
export function bodyOf(
  sheet: Sheet,
  header: Header,
  problems: Problems,
  required: readonly number[] = [],
): (visit: RowVisitor) => void {
  const width = header.cells.length;
  const first = header.cells.findIndex(isFilled);
  const firstName = sheet.head[header.index]?.cells[first];
  const unnamed = header.cells.flatMap((cell, position) => (cell === "" ? [position] : []));
  const place = { file: sheet.file, sheet: sheet.sheet };
  const warned = new Set<string>();
  const warnOnce = (kind: string, message: string, line: number, remedy: string): void => {
    if (!warned.has(kind)) problems.warn(message, { ...place, line, remedy });
    warned.add(kind);
  };
  const isHeader = (cells: readonly Cell[]): boolean =>
    header.cells.every((name, at) => name === textOf(cells[at]).trim());
  const lacks = (cells: readonly Cell[]): boolean => {
    for (const position of required) if (cells[position] === "" || cells[position] === undefined) return true;
    return false;
  };

  return (visit) =>
    sheet.scan(header.index + 1, (cells, line) => {
      if (cells[first] === firstName && isHeader(cells)) return;
      if (lacks(cells) && TOTAL.test(textOf(cells.find(isFilled)))) {
        return warnOnce("total", "a row of totals is left out", line, "Remove it to silence this warning.");
      }
      let stray = cells.length > width ? cells.slice(width).find(isFilled) : undefined;
      if (stray !== undefined && sheet.delimiter) {
        const remedy = `Put quotes around any cell that holds ${quoted(sheet.delimiter)}.`;
        return problems.error(`the row has ${cells.length} cells, and the header has ${width}`, {
          ...place,
          line,
          remedy,
        });
      }
      for (const position of unnamed) if (isFilled(cells[position])) stray ??= cells[position];
      if (stray !== undefined) {
        warnOnce(
          "stray",
          `${quoted(textOf(stray))} is in a column with no header, which is not read`,
          line,
          "Name the column, if it is needed.",
        );
      }
      if (cells.length < width && sheet.delimiter && header.cells.slice(cells.length).some(isFilled)) {
        const message = `the row has ${cells.length} cells, and the header has ${width}; the rest are read as empty`;
        warnOnce("short", message, line, "Check that no cell is left out and that the file is not cut short.");
      }
      visit(cells, line);
    });
}
