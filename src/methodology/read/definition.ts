import type { Definition, OutputDefinition, Part } from "../../interpreter/definition.ts";
import type { TableDefinition } from "../../values/table.ts";
import {
  child,
  type Entry,
  entriesOf,
  itemsOf,
  type MapNode,
  scalarAt,
  scalarsOf,
  textAt,
  textsOf,
} from "../yaml/tree.ts";
import type { SchemaProblem } from "../yaml/validate.ts";
import { readLookup, readParameter } from "./constants.ts";
import { formulaAt } from "./formulas.ts";
import { readOutput } from "./outputs.ts";
import { type Reader, readPart, reference, referenceAt, wordingOf } from "./reader.ts";
import { readConditions, readRule } from "./rules.ts";
import { readTable } from "./tables.ts";

type ReadPart<T> = (reader: Reader, part: Part, entry: Entry) => T | undefined;

function checkFeeds(reader: Reader, outputs: Iterable<OutputDefinition>): void {
  const feeders = new Map<string, string>();
  for (const { id, span, feeds } of outputs) {
    const earlier = feeds && feeders.get(feeds.table);
    if (earlier)
      reader.error(span, `"${earlier}" already feeds ${feeds.table}`, "Give each output a table of its own.");
    if (feeds) feeders.set(feeds.table, id);
  }
}

/** Reads what can be read. A part with a fault, whether the schema's or the reader's, is left out and named as unreadable. */
export function readDefinition(reader: Reader, tree: MapNode, problems: readonly SchemaProblem[]): Definition {
  const faulty = new Set(problems.map(({ path }) => path.slice(0, 2).join(".")));
  const unreadable = new Set<string>();

  const section = <T>(key: string, read: ReadPart<T>): Map<string, T> => {
    const parts = new Map<string, T>();
    for (const [id, entry] of entriesOf(child(tree, key))) {
      const reported = reader.diagnostics.length;
      const part = faulty.has(`${key}.${id}`) ? undefined : read(reader, readPart(key, id, entry), entry);
      if (part && reader.diagnostics.length === reported) parts.set(id, part);
      else unreadable.add(id);
    }
    return parts;
  };

  const tables = section<TableDefinition>("tables", readTable);
  const tableNames = [...entriesOf(child(tree, "tables")).keys()];
  const needs = itemsOf(child(tree, "needs"));
  for (const name of needs.flatMap(scalarsOf)) reader.expectAmong(reference(name), tableNames, "a table");
  const outputs = section("outputs", (_, part, entry) =>
    unreadable.has(textAt(child(entry.value, "feeds"), "table") ?? "")
      ? undefined
      : readOutput(reader, part, entry, tables),
  );
  checkFeeds(reader, outputs.values());
  const written = child(tree, "outputs");
  if (written?.kind === "map" && written.entries.size === 0)
    reader.error(written, "there are no outputs", "Declare at least one.");
  const subjects = child(tree, "subjects");
  return {
    id: textAt(tree, "id") ?? "",
    span: scalarAt(tree, "id") ?? tree,
    title: wordingOf(child(tree, "title")),
    reading: wordingOf(child(tree, "reading")),
    assumed: wordingOf(child(tree, "assumed")),
    calendar: referenceAt(tree, "calendar"),
    valuationDays: faulty.has("valuation_days") ? undefined : formulaAt(reader, tree, "valuation_days"),
    tables,
    needs: needs.map(textsOf),
    tags: new Map(
      [...entriesOf(child(tree, "tags"))].map(([id, { value }]) => [id, wordingOf(value) ?? { en: id, ru: id }]),
    ),
    subjects: new Map(
      [...entriesOf(subjects)].map(([id, { key }]) => [id, referenceAt(subjects, id) ?? { text: "", span: key }]),
    ),
    parameters: section("parameters", readParameter),
    lookups: section("lookups", readLookup),
    rules: section("rules", readRule),
    outputs,
    warnings: readConditions(reader, { path: "" }, tree, "warnings").filter(({ path }) => !faulty.has(path)),
    unreadable,
  };
}
