import { fold } from "../cells/reader.ts";
import type { Characters } from "../formats/characters.ts";
import { type Cell, isFilled, type LineTaker, type RowVisitor, type Sheet, textOf } from "../formats/sheet.ts";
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
    const names = new Map<string, number>();
    cells.forEach((cell, position) => void names.set(fold(cell), position));
    return { index, line, cells, names };
  });
  headers.set(sheet, candidates);
  return candidates;
}

export function findHeader(sheet: Sheet, fits: (names: Header["names"]) => boolean): Header | undefined {
  return candidateHeaders(sheet).find(({ names }) => fits(names));
}

function isEmptyAt(starts: readonly number[], position: number): boolean {
  return (starts[position] as number) + 1 === starts[position + 1];
}

/** The rows under a header, less the header where joined files repeat it, and less a row of totals. */
export class Body {
  private readonly width: number;
  private readonly first: number;
  private readonly unnamed: readonly number[];
  private readonly warned = new Set<string>();

  /** `required`: the positions that every row fills. A row of totals is known by its word and by an empty one. */
  constructor(
    private readonly sheet: Sheet,
    private readonly header: Header,
    private readonly problems: Problems,
    private readonly required: readonly number[] = [],
  ) {
    this.width = header.cells.length;
    this.first = header.cells.findIndex(isFilled);
    this.unnamed = header.cells.flatMap((cell, position) => (cell === "" ? [position] : []));
  }

  scan(visit: RowVisitor, take?: LineTaker): void {
    const visitIfData: RowVisitor = (cells, line) => {
      if (this.isData(cells, line)) visit(cells, line);
    };
    const takeIfOrdinary: LineTaker | undefined =
      take &&
      ((text, starts, cells, line) =>
        cells === this.width && this.isOrdinary(text, starts) && take(text, starts, cells, line));
    this.sheet.scan(this.header.index + 1, visitIfData, this.required.length > 0 ? takeIfOrdinary : undefined);
  }

  /** True only of a line in which `isData` would find nothing to remark on. */
  private isOrdinary({ text, codes }: Characters, starts: readonly number[]): boolean {
    const { required, unnamed } = this;
    for (let at = 0; at < required.length; at++) if (isEmptyAt(starts, required[at] as number)) return false;
    for (let at = 0; at < unnamed.length; at++) if (!isEmptyAt(starts, unnamed[at] as number)) return false;
    const probe = this.required[0] as number;
    const start = starts[probe] as number;
    const first = codes[start] as number;
    const name = this.header.cells[probe] as string;
    if (first === name.charCodeAt(0) && text.startsWith(name, start)) return false;
    return (first > 32 && first < 128) || /\S/.test(text.charAt(start));
  }

  private warnOnce(line: number, message: string, remedy: string): void {
    const { file, sheet } = this.sheet;
    if (!this.warned.has(remedy)) this.problems.warn(message, { file, sheet, line, remedy });
    this.warned.add(remedy);
  }

  private isData(cells: readonly Cell[], line: number): boolean {
    const { width, first, header } = this;
    const { file, delimiter } = this.sheet;
    const repeats = (name: string | undefined, at: number): boolean => name === textOf(cells[at]).trim();
    if (repeats(header.cells[first], first) && header.cells.every(repeats)) return false;
    if (this.required.some((position) => !cells[position]) && TOTAL.test(textOf(cells.find(isFilled)))) {
      this.warnOnce(line, "a row of totals is left out", "Remove it to silence this warning.");
      return false;
    }
    if (cells.length === width && this.unnamed.length === 0) return true;
    const counts = `the row has ${cells.length} cells, and the header has ${width}`;
    const beyond = cells.slice(width).find(isFilled);
    if (beyond !== undefined && delimiter) {
      this.problems.error(counts, {
        file,
        line,
        remedy: `Put quotes around any cell that holds ${quoted(delimiter)}.`,
      });
      return false;
    }
    const stray = beyond ?? this.unnamed.map((position) => cells[position]).find(isFilled);
    if (stray !== undefined) {
      this.warnOnce(
        line,
        `${quoted(textOf(stray))} is in a column with no header, which is not read`,
        "Name the column, if it is needed.",
      );
    }
    if (delimiter && header.cells.slice(cells.length).some(isFilled)) {
      this.warnOnce(
        line,
        `${counts}; the rest are read as empty`,
        "Check that no cell is left out and that the file is not cut short.",
      );
    }
    return true;
  }
}
