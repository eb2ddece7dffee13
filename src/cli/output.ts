import { extname } from "node:path";
import { type Chunk, writeAtomically } from "../data/atomic-write.ts";
import { refusal } from "../values/diagnostics.ts";
import { standardOutput } from "./streams.ts";

export interface OutputFlags<Format extends string = string> {
  readonly format?: Format;
  readonly out?: string;
}

const BINARY = ["xlsx", "docx"];
const EXTENSIONS: Readonly<Record<string, string>> = { md: "markdown", htm: "html" };

/** `--format`, or else what the extension of `--out` says, or else the first of `formats`. */
export function formatOf<Format extends string>(
  { format, out }: OutputFlags<Format>,
  formats: readonly [Format, ...Format[]],
): Format {
  const extension = extname(out ?? "")
    .slice(1)
    .toLowerCase();
  const chosen = format ?? formats.find((name) => name === (EXTENSIONS[extension] ?? extension)) ?? formats[0];
  if (BINARY.includes(chosen) && out === undefined && standardOutput.terminal) {
    throw refusal(`${chosen.toUpperCase()} cannot be shown on a terminal`, { remedy: `Add --out <file>.${chosen}` });
  }
  return chosen;
}

/** To the file of `--out`, atomically, or else to standard output. */
export function deliver({ out }: OutputFlags, chunks: Iterable<Chunk>): void {
  if (out !== undefined) writeAtomically(out, chunks);
  else for (const chunk of chunks) standardOutput.write(chunk);
}
