import { existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sha256Of } from "../data/hash.ts";
import { Refusal, refusal } from "../values/diagnostics.ts";
import { LIMITS } from "../values/limits.ts";
import { type ArchivedRun, isHash, parseRecord, RESTORE, type Stored, shortId } from "./record.ts";

const NUMBER_WIDTH = 8;
const SHORTEST_PREFIX = 4;

function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    const { code } = thrown as NodeJS.ErrnoException;
    if (thrown instanceof Refusal || !code) throw thrown;
    if (code === "ENOENT") throw refusal("the file is missing", { file, remedy: RESTORE });
    throw refusal(`it cannot be read (${code})`, { file, remedy: "Check the path, and that you may read it." });
  }
}

/** A folder's entries, less hidden ones and what Windows leaves there; none if there is no such folder. */
export function namesIn(folder: string): string[] {
  const names = existsSync(folder) ? reading(folder, () => readdirSync(folder)) : [];
  return names.filter((name) => !/^(\.|(thumbs\.db|desktop\.ini)$)/i.test(name)).sort();
}

function readChecked(file: string, sha256: string): Uint8Array {
  return reading(file, () => {
    // A link could lead out of the archive, and a pipe would never end.
    const stats = lstatSync(file);
    const bytes = stats.isFile() && stats.size <= LIMITS.dataFileBytes ? readFileSync(file) : undefined;
    if (bytes && sha256Of(bytes) === sha256) return bytes;
    throw refusal("the file has been changed since it was archived", { file, remedy: RESTORE });
  });
}

/** An archive's folder, for reading. Nothing is handed out before its hash has been checked. */
export class Archive {
  readonly runsFolder: string;
  readonly objectsFolder: string;

  /** The folder need not exist until a run is added. */
  constructor(readonly folder: string) {
    this.runsFolder = join(folder, "runs");
    this.objectsFolder = join(folder, "objects");
  }

  /** Refuses a folder in which nothing was ever archived, since that is most likely a slip in the path. */
  static open(folder: string): Archive {
    const archive = new Archive(folder);
    if (existsSync(archive.runsFolder) || existsSync(archive.objectsFolder)) return archive;
    throw refusal("there is no archive here", {
      file: folder,
      remedy: "Check the path. An archive is started by: metodika run … --archive <folder>",
    });
  }

  objectPath(sha256: string): string {
    if (!isHash(sha256)) throw refusal("an object's name is not a SHA-256 hash", { file: this.objectsFolder });
    return join(this.objectsFolder, sha256.slice(0, 2), sha256);
  }

  runPath(number: number): string {
    return join(this.runsFolder, String(number).padStart(NUMBER_WIDTH, "0"));
  }

  read({ sha256 }: Pick<Stored, "sha256">): Uint8Array {
    return readChecked(this.objectPath(sha256), sha256);
  }

  /** The numbers of the runs, in order. */
  numbers(): number[] {
    return namesIn(this.runsFolder)
      .filter((name) => name.length === NUMBER_WIDTH && /^\d+$/.test(name))
      .map(Number);
  }

  private idsAt(number: number): string[] {
    return namesIn(this.runPath(number)).flatMap((name) => /^([0-9a-f]{64})\.json$/.exec(name)?.[1] ?? []);
  }

  idAt(number: number): string {
    const [id, ...others] = this.idsAt(number);
    if (id !== undefined && others.length === 0) return id;
    const message = `run ${number} has ${id === undefined ? "no record" : "more than one record"}`;
    throw refusal(message, { file: this.runPath(number), remedy: RESTORE });
  }

  runAt(number: number): ArchivedRun {
    const id = this.idAt(number);
    const file = join(this.runPath(number), `${id}.json`);
    const record = parseRecord(readChecked(file, id), file);
    if (record.number === number) return { id, record };
    throw refusal(`run ${record.number} has been moved to the place of run ${number}`, { file, remedy: RESTORE });
  }

  /** Oldest first, one in memory at a time. */
  *runs(): Generator<ArchivedRun> {
    for (const number of this.numbers()) yield this.runAt(number);
  }

  /** By its id, or by the start of it. */
  find(written: string): ArchivedRun {
    const prefix = written.trim().toLowerCase();
    const remedy = `To list them: metodika runs --archive ${this.folder}`;
    if (prefix.length < SHORTEST_PREFIX)
      throw refusal(`give at least the first ${SHORTEST_PREFIX} characters of a run's id`, { remedy });
    const found = this.numbers().filter((number) => this.idsAt(number).some((id) => id.startsWith(prefix)));
    if (found[0] === undefined) throw refusal(`there is no run ${written}`, { file: this.folder, remedy });
    if (found.length === 1) return this.runAt(found[0]);
    throw refusal(`the ids of ${found.length} runs begin with ${written}`, {
      file: this.folder,
      remedy: `Give more of it: ${found.map((number) => shortId(this.idAt(number))).join(", ")}.`,
    });
  }
}
