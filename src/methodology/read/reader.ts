import type { Part, Reference } from "../../interpreter/definition.ts";
import type { Day } from "../../values/dates.ts";
import { type Diagnostic, errorAt, type Span } from "../../values/diagnostics.ts";
import { suggest } from "../../values/spelling.ts";
import { shared } from "../../values/text.ts";
import { describeType, type ScalarKind } from "../../values/types.ts";
import { parseScalar, type Scalar } from "../../values/value.ts";
import type { Wording } from "../../values/wording.ts";
import { child, type Entry, entriesOf, type Node, type ScalarNode, scalarAt, textAt } from "../yaml/tree.ts";

const SPELLINGS: Readonly<Record<ScalarKind, string | undefined>> = {
  number: "Write it with a decimal point and no spaces: 1234.5.",
  date: "Write a date that exists, as 2025-05-14.",
  datetime: "Write it as 2025-05-14T11:00:00.",
  time: "Write it as 11:00.",
  boolean: "Write true or false.",
  text: undefined,
};

/** Gathers the problems met while a tree is read, so that all are reported at once. */
export class Reader {
  readonly diagnostics: Diagnostic[] = [];

  error(span: Span, message: string, remedy?: string): undefined {
    this.diagnostics.push(errorAt(span, message, remedy));
    return undefined;
  }

  scalar(node: ScalarNode, kind: ScalarKind): Scalar | undefined {
    if (kind === "text") return shared(node.text);
    return (
      parseScalar(node.text, kind) ??
      this.error(node, `expected ${describeType({ kind })}, found "${node.text}"`, SPELLINGS[kind])
    );
  }

  /** An empty date is none. */
  day(node: ScalarNode | undefined): Day | undefined {
    return node?.text ? (this.scalar(node, "date") as Day | undefined) : undefined;
  }

  /** Reports a word that names none of `choices`. */
  expectAmong({ text, span }: Reference, choices: readonly string[], what: string): void {
    if (!choices.includes(text)) this.error(span, `"${text}" is not ${what}`, suggest(text, choices));
  }

  /** The one of `keys` that the entry has. */
  oneOf<K extends string>({ key, value }: Entry, keys: readonly K[], what: string): K | undefined {
    const entries = entriesOf(value);
    const { 0: first, 1: second } = keys.filter((name) => entries.has(name));
    const clash = second && entries.get(second);
    if (clash) return this.error(clash.key, `${what} cannot have both "${first}" and "${second}"`, "Keep one of them.");
    return first ?? this.error(key, `${what} needs one of: ${keys.join(", ")}`);
  }

  /** Reports each of `keys` that the node has. */
  forbid(node: Node, keys: readonly string[], why: string): void {
    for (const name of keys) {
      const entry = entriesOf(node).get(name);
      if (entry) this.error(entry.key, `"${name}" ${why}`);
    }
  }
}

export function reference(node: ScalarNode): Reference {
  return { text: node.text, span: node };
}

export function referenceAt(node: Node | undefined, key: string): Reference | undefined {
  const scalar = scalarAt(node, key);
  return scalar && reference(scalar);
}

export function wordingOf(node: Node | undefined): Wording | undefined {
  if (!node) return undefined;
  const both = node.kind === "scalar" ? node.text : "";
  return { en: (textAt(node, "en") ?? both).trim(), ru: (textAt(node, "ru") ?? both).trim() };
}

export function readPart(parent: string, id: string, { key, value }: Entry): Part {
  return {
    id,
    path: `${parent}.${id}`,
    span: key,
    clause: textAt(value, "clause"),
    title: wordingOf(child(value, "title")),
    reading: wordingOf(child(value, "reading")),
    assumed: wordingOf(child(value, "assumed")),
  };
}

/** Reads each entry under `key` as a part of `parent`, leaving out those that cannot be read. */
export function readParts<T>(
  parent: Pick<Part, "path">,
  node: Node,
  key: string,
  read: (part: Part, entry: Entry) => T | undefined,
): T[] {
  const parts: T[] = [];
  entriesOf(child(node, key)).forEach((entry, id) => {
    const part = read(readPart(parent.path ? `${parent.path}.${key}` : key, id, entry), entry);
    if (part !== undefined) parts.push(part);
  });
  return parts;
}
