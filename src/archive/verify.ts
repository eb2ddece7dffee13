import { basename, join } from "node:path";
import { type Diagnostic, Refusal, refusal } from "../values/diagnostics.ts";
import { type Archive, namesIn } from "./archive.ts";
import { type ArchivedRun, isHash, objectsOf, shortId } from "./record.ts";

export interface Verification {
  readonly runs: number;
  readonly objects: number;
  /** The last run's id, which vouches for the whole history. */
  readonly head: string | undefined;
  /** The number of the run that has the head asked about. */
  readonly knownHead: number | undefined;
  /** Whole objects that no run names: a run was interrupted, or the last runs were removed. */
  readonly unnamed: number;
  readonly faults: readonly Diagnostic[];
}

/** Shorter than this, a head could be forged by trial. */
const SHORTEST_HEAD = 32;
const MOST_NAMED = 5;

class Inspection {
  readonly faults: Diagnostic[] = [];
  /** By hash: what it is, and the runs that rest on it. */
  readonly named = new Map<string, { name: string; runs: Set<number> }>();
  readonly ids = new Map<string, number>();

  constructor(private readonly archive: Archive) {}

  fault(message: string, file: string): void {
    this.faults.push({ severity: "error", message, file });
  }

  private attempt<T>(read: () => T, about = ""): T | undefined {
    try {
      return read();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      for (const { message, file = "" } of thrown.diagnostics) this.fault(message + about, file);
      return undefined;
    }
  }

  private entriesOf(folder: string, belongs: (name: string) => boolean): string[] {
    const names = this.attempt(() => namesIn(folder)) ?? [];
    for (const name of names) if (!belongs(name)) this.fault("this is not part of the archive", join(folder, name));
    return names.filter(belongs);
  }

  private note({ id, record }: ArchivedRun): void {
    this.ids.set(id, record.number);
    this.entriesOf(this.archive.runPath(record.number), (name) => name === `${id}.json`);
    for (const { sha256, name } of objectsOf(record)) {
      const known = this.named.get(sha256) ?? { name, runs: new Set() };
      this.named.set(sha256, known);
      known.runs.add(record.number);
    }
  }

  checkHistory(): number {
    const { archive } = this;
    const isRun = (name: string): boolean => /^\d+$/.test(name) && name === basename(archive.runPath(Number(name)));
    const numbers = this.entriesOf(archive.runsFolder, isRun).map(Number);
    // The id is undefined after a record that could not be read.
    let last: { number: number; id?: string | null } = { number: 0, id: null };
    for (const number of numbers) {
      const run = this.attempt(() => archive.runAt(number));
      if (number > last.number + 1) {
        const gone =
          number === last.number + 2 ? `run ${number - 1} is` : `runs ${last.number + 1} to ${number - 1} are`;
        this.fault(`${gone} missing from the history`, archive.runsFolder);
      } else if (run && last.id !== undefined && run.record.after !== last.id) {
        const after = run.record.after === null ? "no other" : shortId(run.record.after);
        this.fault(
          `run ${number} was recorded after ${after}, which is not the run before it`,
          archive.runPath(number),
        );
      }
      if (run) this.note(run);
      last = { number, id: run?.id };
    }
    return numbers.length;
  }

  /** Returns the hashes of all that are there or should be. */
  checkObjects(): Set<string> {
    const { objectsFolder } = this.archive;
    const present = this.entriesOf(objectsFolder, (name) => /^[0-9a-f]{2}$/.test(name)).flatMap((start) =>
      this.entriesOf(join(objectsFolder, start), (name) => isHash(name) && name.startsWith(start)),
    );
    const hashes = new Set([...this.named.keys(), ...present]);
    for (const sha256 of hashes) this.attempt(() => this.archive.read({ sha256 }), this.useOf(sha256));
    return hashes;
  }

  private useOf(sha256: string): string {
    const use = this.named.get(sha256);
    if (!use) return "";
    const { name, runs } = use;
    const more = runs.size > MOST_NAMED ? ` and ${runs.size - MOST_NAMED} more` : "";
    return `: it is ${name} in ${runs.size > 1 ? "runs" : "run"} ${[...runs].slice(0, MOST_NAMED).join(", ")}${more}`;
  }
}

/** Reads every byte. `keptHead` is a head noted earlier, which the history must still hold. */
export function verifyArchive(archive: Archive, keptHead?: string): Verification {
  const kept = keptHead?.trim().toLowerCase();
  if (kept !== undefined && (kept.length < SHORTEST_HEAD || !isHash(kept.padEnd(64, "0")))) {
    throw refusal(`"${keptHead}" is not a head`, {
      remedy: `Give the hash that verify or run printed, or at least its first ${SHORTEST_HEAD} characters.`,
    });
  }
  const inspection = new Inspection(archive);
  const runs = inspection.checkHistory();
  const objects = inspection.checkObjects().size;
  const ids = [...inspection.ids];
  const knownHead = kept === undefined ? undefined : ids.find(([id]) => id.startsWith(kept))?.[1];
  if (kept !== undefined && knownHead === undefined)
    inspection.fault(`no run has the id ${kept}: the history has been cut short or rewritten`, archive.folder);
  const { faults, named } = inspection;
  return { runs, objects, head: ids.at(-1)?.[0], knownHead, unnamed: objects - named.size, faults };
}
