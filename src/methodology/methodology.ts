import { type Day, formatDay } from "../values/dates.ts";
import { type Diagnostic, Refusal, refusal, type SourceFile } from "../values/diagnostics.ts";
import { readVersions, type VersionEntry } from "./amendments.ts";
import { applyChanges } from "./changes.ts";
import { Companions } from "./companions.ts";
import { Reader } from "./read/reader.ts";
import { Seals } from "./seals.ts";
import type { MethodologySource } from "./source.ts";
import { inFileOrder, Version } from "./version.ts";
import { parseYaml, readSource } from "./yaml/parse.ts";
import { type MapNode, textAt, withEntries, without } from "./yaml/tree.ts";
import { validateMembers } from "./yaml/validate.ts";

interface Consolidated {
  readonly tree: MapNode;
  readonly problems: readonly Diagnostic[];
}

/** Each version is checked whole, so the work grows as their number times the file's length. */
export const MOST_TEXT_IN_ALL_VERSIONS = 100_000_000;
const HISTORY_KEYS = ["format", "version", "effective", "until", "amendments"];

/** One file with all its versions. A version is read only when it is asked for. */
export class Methodology {
  readonly id: string;
  readonly file: SourceFile;
  readonly root: MapNode;
  /** In order; never empty. */
  readonly entries: readonly VersionEntry[];
  readonly companions: Companions;
  /** Faults in the list of amendments, which no version can be run with. */
  readonly problems: readonly Diagnostic[];
  private readonly texts: Consolidated[];
  private readonly versions = new Map<number, Version>();
  private sealsRead: Seals | undefined;

  /** Refuses only a file that is not YAML, or is past a limit. */
  constructor(readonly source: MethodologySource) {
    this.file = readSource(source.main);
    this.root = parseYaml(this.file);
    this.id = textAt(this.root, "id") ?? "";
    this.companions = new Companions(source);
    const history = withEntries(
      this.root,
      [...this.root.entries].filter(([key]) => HISTORY_KEYS.includes(key)),
    );
    const departures = validateMembers(history, "methodology");
    const reader = new Reader();
    this.entries = readVersions(reader, this.root);
    if (this.entries.length * this.file.text.length > MOST_TEXT_IN_ALL_VERSIONS) {
      const most = Math.floor(MOST_TEXT_IN_ALL_VERSIONS / this.file.text.length);
      throw refusal(`a file of this size may have ${most} versions, and it has ${this.entries.length}`, {
        file: this.file.name,
        remedy: "Keep the earlier history in one file, and go on in a consolidated copy made by: metodika show",
      });
    }
    this.problems = departures.length > 0 ? departures.map(({ diagnostic }) => diagnostic) : reader.diagnostics;
    this.texts = [{ tree: without(this.root, "amendments"), problems: this.problems }];
  }

  /** The last version that is not a draft. */
  get latest(): number {
    return (this.entries.findLast(({ draft }) => !draft) as VersionEntry).number;
  }

  get seals(): Seals {
    this.sealsRead ??= new Seals(this.source);
    return this.sealsRead;
  }

  refuseIfFaulty(): void {
    if (this.problems.length > 0) throw new Refusal(inFileOrder(this.problems));
  }

  private positionOf(number: number): number {
    const position = this.entries.findIndex((entry) => entry.number === number);
    if (position >= 0) return position;
    const [first, last] = [this.entries[0]?.number, this.entries.at(-1)?.number];
    const remedy = first === last ? `Its only version is ${first}.` : `Its versions are ${first} to ${last}.`;
    throw refusal(`${this.id} has no version ${number}`, { remedy });
  }

  private consolidated(position: number): Consolidated {
    for (const { changes } of this.entries.slice(this.texts.length, position + 1)) {
      const { tree, problems } = this.texts.at(-1) as Consolidated;
      const reader = new Reader();
      this.texts.push({ tree: applyChanges(reader, tree, changes), problems: [...problems, ...reader.diagnostics] });
    }
    return this.texts[position] as Consolidated;
  }

  /** The text after that amendment, not yet read or checked. */
  treeOf(number: number): MapNode {
    return this.consolidated(this.positionOf(number)).tree;
  }

  version(number: number): Version {
    const position = this.positionOf(number);
    let version = this.versions.get(position);
    if (!version) {
      const { tree, problems } = this.consolidated(position);
      const amendments = this.entries.slice(1, position + 1);
      version = new Version(
        this.entries[position] as VersionEntry,
        tree,
        this.companions,
        problems,
        amendments,
        (own) => [...this.seals.checkHistory(this.entries), ...this.seals.checkMeaning(own)],
      );
      this.versions.set(position, version);
    }
    return version;
  }

  inForceOn(day: Day): number | undefined {
    return this.entries.find(({ draft, effective = day, until = day }) => !draft && effective <= day && day <= until)
      ?.number;
  }

  notInForce(day: Day): Refusal {
    const { effective, number: first } = this.entries[0] as VersionEntry;
    const { until = day, number: last } = this.entries[this.positionOf(this.latest)] as VersionEntry;
    const early = effective !== undefined && day < effective;
    const bound = early ? `it took effect on ${formatDay(effective)}` : `its last day was ${formatDay(until)}`;
    const remedy = `To apply a version to any date, name it: ${this.id}@${early ? first : last}.`;
    return refusal(`no version of ${this.id} was in force on ${formatDay(day)}: ${bound}`, { remedy });
  }
}
