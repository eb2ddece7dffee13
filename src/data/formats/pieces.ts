import { isAscii, isUtf8 } from "node:buffer";

/** Enough for all that tells a file's format, delimiter and header. */
const OPENING_BYTES = 1 << 19;
const PIECE_BYTES = 1 << 15;
const [ZERO, NEW_LINE, QUOTE] = [0, 10, 34];

/** What follows the opening of a text. */
export interface Rest {
  /** How many times longer than its opening the whole text is. */
  readonly scale: number;
  /** Whole lines, with `\n` for every line ending. */
  pieces(): Iterable<string>;
}

export function withPlainLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** A large text in UTF-8 with no quotes, to be decoded a piece at a time so that it is never in memory twice. */
export function inPieces(bytes: Uint8Array): { opening: string; rest: Rest } | undefined {
  if (bytes.length <= OPENING_BYTES) return undefined;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const encoding = isAscii(buffer) ? "latin1" : "utf8";
  if (buffer.includes(QUOTE) || buffer.includes(ZERO) || (encoding === "utf8" && !isUtf8(buffer))) return undefined;
  const endOfLineAt = (position: number): number => buffer.indexOf(NEW_LINE, position) + 1 || buffer.length;
  const openingEnd = endOfLineAt(OPENING_BYTES);
  function* pieces(): Generator<string> {
    for (let start = openingEnd; start < buffer.length; ) {
      const end = endOfLineAt(start + PIECE_BYTES);
      yield withPlainLineEnds(buffer.toString(encoding, start, end));
      start = end;
    }
  }
  const opening = withPlainLineEnds(buffer.toString(encoding, 0, openingEnd).replace(/^\ufeff/, ""));
  return { opening, rest: { scale: buffer.length / openingEnd, pieces } };
}
