import { Characters } from "./characters.ts";
import { isFilled, type LineTaker, type RowVisitor } from "./sheet.ts";

const NEW_LINE = 10;
const PIECE_CHARACTERS = 32_768;

/** Notes where each cell of the line starts, and then the next line. Gives the number of cells. */
function findCells(codes: Uint16Array, start: number, separator: number, starts: number[]): number {
  let count = 0;
  let at = start;
  starts[0] = start;
  for (let code = codes[at++]; code !== NEW_LINE; code = codes[at++]) if (code === separator) starts[++count] = at;
  starts[++count] = at;
  return count;
}

export function* piecesOfText(text: string): Generator<string> {
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf("\n", start + PIECE_CHARACTERS) + 1 || text.length;
    yield text.slice(start, end);
    start = end;
  }
}

/** With no quotes, each line is a row and each delimiter ends a cell. Market data come this way, by the million. */
export class PlainLines {
  private readonly piece = new Characters();
  private readonly starts: number[] = [];

  /** The lines up to the one numbered `after` are passed over. */
  constructor(
    private readonly delimiter: string,
    private readonly after: number,
    private readonly visit: RowVisitor,
    private readonly take: LineTaker = () => false,
  ) {}

  scan(pieces: Iterable<string>, firstLine: number): void {
    let line = firstLine;
    for (const piece of pieces) line = this.scanPiece(piece.endsWith("\n") ? piece : `${piece}\n`, line);
  }

  /** Gives the number of the next line. */
  private scanPiece(text: string, firstLine: number): number {
    const { delimiter, after, visit, take, starts } = this;
    const piece = this.piece.load(text);
    const separator = delimiter.charCodeAt(0);
    let line = firstLine;
    for (let start = 0; start < text.length; line++) {
      const count = findCells(piece.codes, start, separator, starts);
      const next = starts[count] as number;
      if (line > after && !take(piece, starts, count, line)) {
        const cells = text.slice(start, next - 1).split(delimiter);
        if (cells.some(isFilled)) visit(cells, line);
      }
      start = next;
    }
    return line;
  }
}
