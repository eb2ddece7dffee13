import { basename } from "node:path";
import { sha256Of } from "../data/hash.ts";
import { formatDay } from "../values/dates.ts";
import { type Diagnostic, locate, Refusal, type SourceFile, type Span } from "../values/diagnostics.ts";
import type { VersionEntry } from "./amendments.ts";
import { canonicalForm, fingerprintOf } from "./fingerprint.ts";
import type { MethodologySource } from "./source.ts";
import type { Version } from "./version.ts";
import { readSource } from "./yaml/parse.ts";
import { child, entriesOf, itemsOf, type Node, scalarAt, textAt } from "./yaml/tree.ts";
import { parseValid } from "./yaml/validate.ts";

const DATES = ["decided", "agreed", "effective", "until"] as const;
const PART_HASH_LENGTH = 12;
const PARTS_NAMED = 10;

/** What was approved, as it is stored. */
export interface Seal extends Readonly<Partial<Record<(typeof DATES)[number], string>>> {
  readonly version: number;
  readonly fingerprint: string;
  /** A line for each part: its hash, a space and its path. One text, since it is read only when a seal is broken. */
  readonly parts: string;
}

export function sealsFileName({ main }: MethodologySource): string {
  return `${basename(main.path).replace(/\.ya?ml$/i, "")}.seals.yaml`;
}

/** Whether it is one of the files that ship with the product, and not a copy of one. */
export function isBundled(source: MethodologySource): boolean {
  const namesake = source.companion(basename(source.main.path));
  return namesake?.bundled === true && Buffer.compare(namesake.bytes, source.main.bytes) === 0;
}

function datesOf(entry: VersionEntry, isLast: boolean): Pick<Seal, (typeof DATES)[number]> {
  const known = DATES.flatMap((key) => {
    // Any other version's last day follows from the next one's first.
    const day = key === "until" && !isLast ? undefined : entry[key];
    return day === undefined ? [] : [[key, formatDay(day)]];
  });
  return Object.fromEntries(known);
}

function partsOf(version: Version): string[] {
  return canonicalForm(version).map(([path, line]) => `${sha256Of(line).slice(0, PART_HASH_LENGTH)} ${path}`);
}

export function sealOf(version: Version, isLast: boolean): Seal {
  const parts = `${partsOf(version).join("\n")}\n`;
  return { version: version.number, ...datesOf(version.entry, isLast), fingerprint: fingerprintOf(version), parts };
}

function changedParts(seal: Seal, version: Version): string[] {
  const [sealed, present] = [new Set(seal.parts.trim().split("\n")), new Set(partsOf(version))];
  const lines = [...sealed, ...present].filter((line) => !sealed.has(line) || !present.has(line));
  const paths = [...new Set(lines.map((line) => line.slice(PART_HASH_LENGTH + 1)))];
  // A table's hash covers the columns that are read, so it follows a formula's change.
  const own = paths.filter((path) => !path.startsWith("tables."));
  return own.length > 0 ? own : paths;
}

/** The seals beside a methodology; none if there is no such file. A faulty file is a `Refusal`. */
export class Seals {
  readonly file: SourceFile | undefined;
  readonly byVersion = new Map<number, Seal & { readonly span: Span }>();

  constructor(private readonly source: MethodologySource) {
    const found = source.companion(sealsFileName(source));
    this.file = found && (!found.bundled || isBundled(source)) ? readSource(found) : undefined;
    if (!this.file) return;
    const tree = parseValid(this.file, "seals");
    for (const node of itemsOf(child(tree, "seals"))) this.add(node);
  }

  private add(node: Node): void {
    const span = scalarAt(node, "version") ?? node;
    const version = Number(textAt(node, "version"));
    if (this.byVersion.has(version))
      throw new Refusal([this.error(span, `version ${version} is sealed twice`, "Remove one of the two seals.")]);
    const written = Object.fromEntries([...entriesOf(node).keys()].map((key) => [key, textAt(node, key)]));
    this.byVersion.set(version, { fingerprint: "", parts: "", ...written, version, span });
  }

  private error(span: Span, message: string, remedy: string, clause?: string): Diagnostic {
    return { severity: "error", message, remedy, clause, ...locate(span) };
  }

  private get remedy(): string {
    const { path } = this.source.main;
    return `Restore it, and make the change as a new amendment. If the approved text itself was entered wrongly: metodika seal ${path} --replace`;
  }

  /** Sealed versions that are gone, or whose dates have changed. These decide which version any day gets. */
  checkHistory(entries: readonly VersionEntry[]): Diagnostic[] {
    return [...this.byVersion.keys()].flatMap((number) => this.checkEntry(number, entries));
  }

  checkEntry(number: number, entries: readonly VersionEntry[]): Diagnostic[] {
    const seal = this.byVersion.get(number);
    if (!seal) return [];
    const last = entries.findLast(({ draft }) => !draft);
    const entry = entries.find((each) => each.number === number);
    if (!entry || entry.draft) {
      const message = `version ${number} is sealed, but ${entry ? "is now a draft" : `${this.source.main.path} no longer has it`}`;
      return [this.error(seal.span, message, "Restore it. To withdraw an amendment, append one that undoes it.")];
    }
    const dates = datesOf(entry, entry === last);
    const changed = DATES.filter(
      (key) => dates[key] !== seal[key] && (key !== "until" || (seal.until && entry === last)),
    );
    return changed.map((key) => {
      const message = `version ${number} is sealed, but its "${key}" date was ${seal[key] ?? "empty"} and is now ${dates[key] ?? "empty"}`;
      return this.error(entry.span, message, this.remedy);
    });
  }

  /** The version must have no errors of its own. */
  checkMeaning(version: Version): Diagnostic[] {
    const seal = this.byVersion.get(version.number);
    if (!seal || seal.fingerprint === fingerprintOf(version)) return [];
    const paths = changedParts(seal, version);
    if (paths.length === 0)
      return [this.error(seal.span, "this seal's fingerprint does not match its parts", "Restore the seals file.")];
    return paths.slice(0, PARTS_NAMED).map((path) => {
      const [section = "", id = ""] = path.split(".");
      const entry = entriesOf(child(version.whole, section)).get(id) ?? version.whole.entries.get(path);
      const message = `${path} has ${entry ? "changed" : "been removed"} since the version was sealed`;
      return this.error(entry?.key ?? version.definition.span, message, this.remedy, textAt(entry?.value, "clause"));
    });
  }
}
