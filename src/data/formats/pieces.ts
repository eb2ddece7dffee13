import { isAscii, isUtf8 } from "node:buffer";
import type { InputFile } from "../dataset.ts";
import { withPlainLineEnds } from "../decode.ts";
import { piecesOf, sizeOf } from "../large-file.ts";

/** Enough for all that tells a file's format, delimiter and header. */
export const OPENING_BYTES = 1 << 19;
const PIECE_BYTES = 1 << 15;
const [ZERO, QUOTE] = [0, 34];

/** A text that is decoded a piece at a time, and so is never in memory as a whole. */
export interface Pieces extends Iterable<string> {
  /** How many times longer than its opening it is. */
  readonly scale: number;
}

function* decodedPieces(file: InputFile): Generator<string> {
  let isFirst = true;
  for (const piece of piecesOf(file, PIECE_BYTES)) {
    const text = withPlainLineEnds(piece.toString(isAscii(piece) ? "latin1" : "utf8"));
    yield isFirst && text.startsWith("\ufeff") ? text.slice(1) : text;
    isFirst = false;
  }
}

/** For a large file in UTF-8 with no quotes. Each piece is whole lines, with `\n` for every line ending. */
export function inPieces(file: InputFile): { opening: string; pieces: Pieces } | undefined {
  if (sizeOf(file) <= OPENING_BYTES) return undefined;
  for (const piece of piecesOf(file, OPENING_BYTES))
    if (piece.includes(QUOTE) || piece.includes(ZERO) || !isUtf8(piece)) return undefined;
  let opening = "";
  let bytes = 0;
  for (const text of decodedPieces(file)) {
    opening += text;
    bytes += Buffer.byteLength(text);
    if (bytes >= OPENING_BYTES) break;
  }
  return { opening, pieces: { scale: sizeOf(file) / bytes, [Symbol.iterator]: () => decodedPieces(file) } };
}
