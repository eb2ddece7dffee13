// Adds a run without a lock: its files are written aside, and one rename of a folder makes it visible.

import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Chunk, cannotWrite, syncFolder, writeNewFile } from "../data/atomic-write.ts";
import { sha256Of } from "../data/hash.ts";
import { type Diagnostic, Refusal, refusal } from "../values/diagnostics.ts";
import { LIMITS } from "../values/limits.ts";
import { type Archive, namesIn } from "./archive.ts";
import { ARCHIVE_FORMAT, type ArchivedRun, type RunContents, type Stored } from "./record.ts";

const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

function removeQuietly(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // It is not part of the archive, and a later run will try again.
  }
}

function clearAbandoned(incoming: string): void {
  for (const name of namesIn(incoming).filter((each) => /^run-[0-9a-f-]{36}$/.test(each))) {
    const stats = statSync(join(incoming, name), { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) removeQuietly(join(incoming, name));
  }
}

/** One run on its way into an archive. */
export class Deposit {
  readonly warnings: Diagnostic[] = [];
  private readonly staging: string;
  private readonly seen = new Set<string>();
  private readonly staged: string[] = [];

  constructor(private readonly archive: Archive) {
    const incoming = join(archive.folder, ".incoming");
    this.staging = join(incoming, `run-${randomUUID()}`);
    this.writing(() => {
      mkdirSync(this.staging, { recursive: true });
      mkdirSync(archive.runsFolder, { recursive: true });
      clearAbandoned(incoming);
    });
  }

  private writing<T>(write: () => T): T {
    try {
      return write();
    } catch (thrown) {
      throw cannotWrite(this.archive.folder, thrown);
    }
  }

  /** A new run must not rest on a damaged object, so one that is there already is read through. */
  private isWhole(sha256: string): boolean {
    const file = this.archive.objectPath(sha256);
    if (!existsSync(file)) return false;
    try {
      this.archive.read({ sha256 });
      return true;
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const message = "the archived file was damaged, and this run restores its bytes";
      this.warnings.push({ severity: "warning", message, file, remedy: "Check the rest: metodika verify" });
      return false;
    }
  }

  put(content: Chunk): Stored {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    if (bytes.length > LIMITS.dataFileBytes)
      throw refusal(`an archived file may have ${LIMITS.dataFileBytes} bytes`, { remedy: "Run it in parts." });
    const sha256 = sha256Of(bytes);
    if (!this.seen.has(sha256) && !this.isWhole(sha256)) {
      this.writing(() => writeNewFile(join(this.staging, sha256), [bytes]));
      this.staged.push(sha256);
    }
    this.seen.add(sha256);
    return { sha256, size: bytes.length };
  }

  private publishObjects(): void {
    const folders = new Set<string>();
    for (const sha256 of this.staged) {
      const target = this.archive.objectPath(sha256);
      mkdirSync(dirname(target), { recursive: true });
      renameSync(join(this.staging, sha256), target);
      folders.add(dirname(target));
    }
    for (const folder of [...folders, this.archive.objectsFolder, this.archive.folder]) syncFolder(folder);
  }

  /** Undefined if another run took the number first: a rename never replaces a folder that holds a file. */
  private tryToAppend(contents: RunContents): ArchivedRun | undefined {
    const last = this.archive.numbers().at(-1);
    const record = {
      format: ARCHIVE_FORMAT,
      number: (last ?? 0) + 1,
      after: last === undefined ? null : this.archive.idAt(last),
      recorded_at: new Date().toISOString().replace(/\.\d+Z$/, "Z"),
      ...contents,
    };
    const text = `${JSON.stringify(record, null, 1)}\n`;
    const id = sha256Of(text);
    const [folder, target] = [join(this.staging, randomUUID()), this.archive.runPath(record.number)];
    mkdirSync(folder);
    writeNewFile(join(folder, `${id}.json`), [text]);
    syncFolder(folder);
    try {
      renameSync(folder, target);
    } catch (thrown) {
      if (this.archive.numbers().includes(record.number)) return undefined;
      throw thrown;
    }
    syncFolder(this.archive.runsFolder);
    return { id, record };
  }

  commit(contents: RunContents): ArchivedRun {
    return this.writing(() => {
      this.publishObjects();
      for (;;) {
        const run = this.tryToAppend(contents);
        if (run) return run;
      }
    });
  }

  /** Call it whether or not the run was committed. */
  close(): void {
    removeQuietly(this.staging);
  }
}
