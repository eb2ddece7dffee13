import { accessSync, closeSync, constants, fstatSync, openSync, readSync, type Stats } from "node:fs";
import { Refusal, refusal } from "../values/diagnostics.ts";
import type { InputFile } from "./dataset.ts";
import { unreadable } from "./problems.ts";

const NEW_LINE = 10;

/** A file that stays on the disk unless its `bytes` are asked for. It is refused if it changes meanwhile. */
export class LargeFile implements InputFile {
  private whole: Uint8Array | undefined;

  constructor(
    readonly path: string,
    private readonly stats: Stats,
  ) {
    accessSync(path, constants.R_OK);
  }

  get size(): number {
    return this.stats.size;
  }

  get bytes(): Uint8Array {
    this.whole ??= [...this.pieces(this.size)][0] as Uint8Array;
    return this.whole;
  }

  /** Whole lines, of about `length` bytes. Each piece is overwritten by the next. */
  *pieces(length: number): Generator<Buffer> {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(this.path, "r");
      let buffer = Buffer.allocUnsafeSlow(length);
      for (let position = 0; position < this.size; ) {
        const filled = this.fill(descriptor, buffer.subarray(0, this.size - position), position);
        const end = position + filled === this.size ? filled : buffer.lastIndexOf(NEW_LINE) + 1;
        if (end === 0) buffer = Buffer.allocUnsafeSlow(2 * buffer.length);
        else yield buffer.subarray(0, end);
        position += end;
      }
      const { size, mtimeMs, ino } = fstatSync(descriptor);
      if (size !== this.size || mtimeMs !== this.stats.mtimeMs || ino !== this.stats.ino) throw this.changed();
    } catch (error) {
      throw error instanceof Refusal ? error : unreadable(this.path, error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  private fill(descriptor: number, buffer: Buffer, position: number): number {
    for (let filled = 0; filled < buffer.length; ) {
      const count = readSync(descriptor, buffer, filled, buffer.length - filled, position + filled);
      if (count === 0) throw this.changed();
      filled += count;
    }
    return buffer.length;
  }

  private changed(): Refusal {
    return refusal("the file changed while it was being read", {
      file: this.path,
      remedy: "Wait until it is complete, and run again.",
    });
  }
}

export function sizeOf(file: InputFile): number {
  return file instanceof LargeFile ? file.size : file.bytes.length;
}

/** Whole lines, of about `length` bytes. */
export function* piecesOf(file: InputFile, length: number): Generator<Buffer> {
  if (file instanceof LargeFile) return yield* file.pieces(length);
  const buffer = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  for (let start = 0; start < buffer.length; ) {
    const end = buffer.indexOf(NEW_LINE, start + length) + 1 || buffer.length;
    yield buffer.subarray(start, end);
    start = end;
  }
}

export function inMemory(file: InputFile): InputFile {
  return file instanceof LargeFile ? { path: file.path, bytes: file.bytes } : file;
}
