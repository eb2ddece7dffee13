import { randomUUID } from "node:crypto";
import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { Refusal, refusal } from "../values/diagnostics.ts";

export type Chunk = string | Uint8Array;

const REMEDIES: Readonly<Record<string, string>> = {
  ENOENT: "Create its folder first.",
  ENOSPC: "The disk is full. Free some space; what was there is as it was.",
  EDQUOT: "Your disk quota is used up. Free some space; what was there is as it was.",
  EFBIG: "A file would be larger than this disk or account allows; what was there is as it was.",
  EISDIR: "This is a folder. Give a file's name.",
};

/** Turns the system's refusal to write into ours. Anything else is passed on. */
export function cannotWrite(path: string, thrown: unknown): unknown {
  const { code, syscall } = thrown as NodeJS.ErrnoException;
  if (thrown instanceof Refusal || !code || !syscall) return thrown;
  return refusal(`it cannot be written (${code})`, {
    file: path,
    remedy: REMEDIES[code] ?? "Check that you may write there, and that no other program has it open.",
  });
}

function writeAll(path: string, flags: string, chunks: Iterable<Chunk>, finish?: (descriptor: number) => void): void {
  const descriptor = openSync(path, flags);
  try {
    for (const chunk of chunks) writeFileSync(descriptor, chunk);
    finish?.(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Creates a file, and returns once it is on the disk. */
export function writeNewFile(path: string, chunks: Iterable<Chunk>, mode?: number): void {
  writeAll(path, "wx", chunks, (descriptor) => {
    if (mode !== undefined) fchmodSync(descriptor, mode);
    fsyncSync(descriptor);
  });
}

/** Windows and some network drives cannot flush a folder. */
const CANNOT_SYNC = ["EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP", "EBADF"];

/** Makes a rename in the folder outlast a power cut. */
export function syncFolder(path: string): void {
  try {
    writeAll(path, "r", [], fsyncSync);
  } catch (thrown) {
    if (!CANNOT_SYNC.includes((thrown as NodeJS.ErrnoException).code ?? "")) throw thrown;
  }
}

function replace(target: string, chunks: Iterable<Chunk>, mode: number | undefined): void {
  // Hidden, so that one left by a killed process is never read as data.
  const partial = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}.partial`);
  try {
    writeNewFile(partial, chunks, mode);
    renameSync(partial, target);
    syncFolder(dirname(target));
  } finally {
    rmSync(partial, { force: true });
  }
}

/** The file holds either what it held or all of `chunks`, whenever the process stops. */
export function writeAtomically(path: string, chunks: Iterable<Chunk>): void {
  try {
    const stats = existsSync(path) ? statSync(path) : undefined;
    // A device or a pipe cannot be replaced, and must not be.
    if (stats && !stats.isFile()) writeAll(path, "w", chunks);
    else replace(stats ? realpathSync(path) : path, chunks, stats?.mode);
  } catch (thrown) {
    throw cannotWrite(path, thrown);
  }
}
