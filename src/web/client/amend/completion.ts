import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import schema from "../../../../schema/methodology.schema.json";
import type { Language } from "../../../values/wording.ts";
import type { Term, Vocabulary } from "../../worker/drafts.ts";

interface Shape {
  readonly $ref?: string;
  readonly properties?: Readonly<Record<string, Shape>>;
  readonly additionalProperties?: Shape | boolean;
  readonly then?: Shape;
  readonly else?: Shape;
  readonly description?: string;
}

const { definitions, ...root } = schema as unknown as Shape & { definitions: Readonly<Record<string, Shape>> };
const WORD = /[\p{L}\d_]*$/u;
const PROSE = new Set([
  "title",
  "reading",
  "assumed",
  "unit",
  "clause",
  "en",
  "ru",
  "message",
  "missing",
  "warn",
  "error",
  "not_valued",
]);
const ICONS = { parameter: "constant", rule: "method", table: "class", builtin: "function" };

function resolved(shape: Shape | boolean | undefined): Shape | undefined {
  if (typeof shape !== "object") return undefined;
  return shape.$ref ? resolved(definitions[shape.$ref.split("/").at(-1) ?? ""]) : (shape.then ?? shape);
}

interface Position {
  /** The keys that enclose the cursor, outermost first. */
  readonly path: readonly string[];
  readonly isKey: boolean;
}

/** By indentation and braces, since text that is being typed seldom parses. */
function positionAfter(lines: readonly string[]): Position {
  const current = lines.at(-1) ?? "";
  const path: string[] = [];
  let indent = current.search(/\S|$/);
  for (const line of lines.slice(0, -1).reverse()) {
    const [, margin, key] = /^( *)([\p{L}\d_]+):/u.exec(line) ?? [];
    if (margin === undefined || key === undefined || margin.length >= indent) continue;
    path.unshift(key);
    indent = margin.length;
  }
  const open: (string | undefined)[] = [undefined];
  for (const [mark, key] of current
    .replace(/"[^"]*"|'[^']*'|\([^)]*(\)|$)/g, "")
    .matchAll(/([\p{L}\d_]+):(?= |$)|[{},]/gu)) {
    if (mark === "{") open.push(undefined);
    else if (mark === "}") open.length = Math.max(1, open.length - 1);
    else if (key || open.length > 1) open[open.length - 1] = key;
  }
  return { path: [...path, ...open.filter((key) => key !== undefined)], isKey: open.at(-1) === undefined };
}

function keysAt(path: readonly string[]): Completion[] {
  const shape = path.reduce<Shape | undefined>(
    (outer, key) => resolved(outer?.properties?.[key] ?? outer?.additionalProperties),
    root,
  );
  return Object.entries(shape?.properties ?? {}).map(([label, { description }]) => {
    return { label, apply: `${label}: `, type: "property", info: description };
  });
}

/** The columns of the table that a name's row comes from: by the nearest `name in …`, or else as a subject. */
function columnsOf(name: string, before: string, after: string, { origins, columns }: Vocabulary): readonly Term[] {
  const binding = new RegExp(`(?:for|select:|find:|each:) ${name} in ([\\p{L}\\d_]+)`, "gu");
  const ownRule = before.slice(before.search(/\n {2}\S[^\n]*(\n( {3}[^\n]*)?)*$/));
  let origin = [...`${ownRule}${after}`.matchAll(binding)].at(-1)?.[1] ?? name;
  for (const _ of Object.keys(origins)) if (!Object.hasOwn(columns, origin)) origin = origins[origin] ?? origin;
  return Object.hasOwn(columns, origin) ? (columns[origin] ?? []) : [];
}

export function complete(
  { state, pos, explicit }: CompletionContext,
  vocabulary: Vocabulary | undefined,
  language: Language,
): CompletionResult | null {
  const before = state.sliceDoc(0, pos);
  const line = state.doc.lineAt(pos);
  const typed = state.sliceDoc(line.from, pos);
  const word = WORD.exec(typed)?.[0] ?? "";
  const owner = /([\p{L}_][\p{L}\d_]*)\.$/u.exec(typed.slice(0, typed.length - word.length))?.[1];
  if ((!word && !owner && !explicit) || /(^|\s)#/.test(typed) || /^\d/.test(word)) return null;
  const offered = (options: readonly Completion[]): CompletionResult => ({
    from: pos - word.length,
    options,
    validFor: /^[\p{L}\d_]*$/u,
  });
  const { path, isKey } = positionAfter(before.split("\n"));
  const keys = isKey && !owner ? keysAt(path) : [];
  if (keys.length > 0) return offered(keys);
  if (!vocabulary || PROSE.has(path.at(-1) ?? "") || path[0] === "parameters" || path[0] === "tables") return null;
  const option = ({ name, title, detail }: Term, type: string): Completion => ({
    label: name,
    detail,
    info: title?.[language],
    type,
  });
  if (owner)
    return offered(
      columnsOf(owner, before, state.sliceDoc(pos, line.to), vocabulary).map((each) => option(each, "property")),
    );
  return offered(vocabulary.names.map((each) => option(each, ICONS[each.kind])));
}
