import type { Reference } from "../interpreter/definition.ts";
import { type Day, formatDay } from "../values/dates.ts";
import type { Span } from "../values/diagnostics.ts";
import type { Wording } from "../values/wording.ts";
import { type Reader, referenceAt, wordingOf } from "./read/reader.ts";
import { child, itemsOf, type MapNode, type Node, scalarAt, textAt, textsOf } from "./yaml/tree.ts";

export interface Change {
  readonly kind: "set" | "insert" | "remove" | "move";
  /** The path of what is changed. */
  readonly target: Reference;
  readonly value?: Node;
  readonly before?: Reference;
  readonly why?: Wording;
}

/** A version, with the amendment that made it. The text as written has no summary, clauses or changes. */
export interface VersionEntry {
  readonly number: number;
  readonly draft: boolean;
  readonly decided?: Day;
  readonly agreed?: Day;
  /** Its first and last days in force; undefined where there is no bound. A draft is never in force. */
  readonly effective?: Day;
  readonly until?: Day;
  readonly summary?: Wording;
  readonly clauses: Readonly<Record<"changed" | "added" | "removed", readonly string[]>>;
  readonly changes: readonly Change[];
  readonly span: Span;
}

const COMPANIONS = { set: ["to"], insert: ["value", "before"], remove: [], move: ["before"] } as const;

function readChange(reader: Reader, node: Node): Change[] {
  const kind = reader.oneOf({ key: node, value: node }, ["set", "insert", "remove", "move"], "a change");
  const target = kind && referenceAt(node, kind);
  if (!kind || !target) return [];
  const allowed: readonly string[] = COMPANIONS[kind];
  reader.forbid(
    node,
    ["to", "value", "before"].filter((key) => !allowed.includes(key)),
    `does not go with "${kind}"`,
  );
  const valueKey = allowed.find((key) => key !== "before");
  const value = valueKey === undefined ? undefined : child(node, valueKey);
  if (valueKey && !value)
    reader.error(target.span, `"${kind}" needs "${valueKey}"`, `Write { ${kind}: ${target.text}, ${valueKey}: … }.`);
  return [{ kind, target, value, before: referenceAt(node, "before"), why: wordingOf(child(node, "why")) }];
}

function readEntry(reader: Reader, node: Node, numberKey: string): VersionEntry {
  const clauses = (key: string): string[] => textsOf(child(child(node, "clauses"), key));
  return {
    number: Number(textAt(node, numberKey) ?? 0),
    draft: textAt(node, "draft") === "true",
    decided: reader.day(scalarAt(node, "decided")),
    agreed: reader.day(scalarAt(node, "agreed")),
    effective: reader.day(scalarAt(node, "effective")),
    summary: wordingOf(child(node, "summary")),
    clauses: { changed: clauses("changed"), added: clauses("added"), removed: clauses("removed") },
    changes: itemsOf(child(node, "changes")).flatMap((change) => readChange(reader, change)),
    span: scalarAt(node, numberKey) ?? node,
  };
}

function checkSequence(reader: Reader, entry: VersionEntry, previous: VersionEntry, node: Node): void {
  const { number, draft, effective, span } = entry;
  if (number !== previous.number + 1)
    reader.error(
      span,
      `expected amendment ${previous.number + 1}, found ${number}`,
      "Number them in order, with no gaps.",
    );
  if (draft) return;
  if (previous.draft)
    reader.error(
      span,
      `amendment ${number} follows a draft`,
      "Approve or remove the draft, or mark this one as a draft too.",
    );
  else if (!textAt(node, "effective"))
    reader.error(span, `amendment ${number} has no "effective" date`, 'Add it, or write "draft: true".');
  else if (effective !== undefined && previous.effective !== undefined && effective < previous.effective) {
    const message = `amendment ${number} takes effect before version ${previous.number} does, on ${formatDay(previous.effective)}`;
    reader.error(scalarAt(node, "effective") ?? span, message, "Check both dates.");
  }
}

/** The text as written, then each amendment. */
export function readVersions(reader: Reader, root: MapNode): VersionEntry[] {
  const entries = [readEntry(reader, root, "version")];
  for (const node of itemsOf(child(root, "amendments"))) {
    const entry = readEntry(reader, node, "number");
    checkSequence(reader, entry, entries.at(-1) as VersionEntry, node);
    entries.push(entry);
  }
  const end = scalarAt(root, "until");
  const lastDay = reader.day(end);
  const late = entries.find(
    ({ draft, effective }) => !draft && effective !== undefined && lastDay !== undefined && effective > lastDay,
  );
  if (late && end)
    reader.error(end, `version ${late.number} takes effect after this day`, 'Move "until" later, or remove it.');
  return entries.map((entry, position) => {
    const next = entries[position + 1];
    if (entry.draft) return entry;
    return { ...entry, until: next?.effective === undefined || next.draft ? lastDay : next.effective - 1 };
  });
}
