import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { Refusal, refusal } from "../values/diagnostics.ts";
import { LIMITS } from "../values/limits.ts";
import { compareText } from "../values/wording.ts";
import type { InputFile } from "./dataset.ts";
import { OPENING_BYTES } from "./formats/pieces.ts";
import { LargeFile } from "./large-file.ts";
import { isLockFile } from "./matching/names.ts";
import { tooLarge, unreadable } from "./problems.ts";

/** Hidden files, a README, and what Windows and macOS leave in folders. */
const NOT_DATA = /^(\.|(thumbs\.db|desktop\.ini|readme\.(txt|md)|__MACOSX)$)/i;

/** The files at these paths, and in the folders among them at any depth. A file reached twice is taken once. */
export function collectFiles(paths: readonly string[], { leaveLargeOnDisk = false } = {}): InputFile[] {
  const files: InputFile[] = [];
  const visited = new Set<string>();

  function visit(path: string, named: boolean): void {
    if (isLockFile(path)) return;
    try {
      const stats = statSync(path);
      // A pipe has no real path. One that the user names is read; one that lies in a folder would never end.
      if (stats.isFIFO() && named) return void files.push({ path, bytes: readFileSync(path) });
      const real = realpathSync.native(path);
      if (visited.has(real)) return;
      visited.add(real);
      if (stats.isDirectory()) {
        const names = readdirSync(path).filter((name) => !NOT_DATA.test(name));
        for (const name of names.sort(compareText)) visit(join(path, name), false);
      } else if (stats.isFile()) {
        if (stats.size > LIMITS.dataFileBytes) throw tooLarge(path);
        const isLeft = leaveLargeOnDisk && stats.size > OPENING_BYTES;
        files.push(isLeft ? new LargeFile(path, stats) : { path, bytes: readFileSync(path) });
      } else if (named) {
        throw refusal("this is neither a file nor a folder", { file: path, remedy: "Check the path." });
      }
    } catch (error) {
      if (!named && (error as NodeJS.ErrnoException).code === "ELOOP") return;
      throw error instanceof Refusal ? error : unreadable(path, error);
    }
  }

  for (const path of paths) visit(path, true);
  return files.sort((a, b) => compareText(a.path, b.path));
}

export function oneFile(path: string): InputFile {
  const [file, ...others] = collectFiles([path]);
  if (file && others.length === 0) return file;
  throw refusal("this is not one file", { file: path, remedy: "Name the file itself." });
}
