import type {
  OutputColumnDefinition,
  OutputDefinition,
  Part,
  RowKindDefinition,
} from "../../interpreter/definition.ts";
import { STANDARD_COLUMN_NAMES } from "../../interpreter/outputs/rows.ts";
import type { Formula } from "../../interpreter/syntax/expression.ts";
import type { FeedDefinition, TableDefinition } from "../../values/table.ts";
import {
  child,
  type Entry,
  entriesOf,
  type Node,
  type ScalarNode,
  scalarAt,
  scalarsOf,
  textAt,
  textsOf,
} from "../yaml/tree.ts";
import { readBinding, readFormulas } from "./formulas.ts";
import { type Reader, readParts, reference, referenceAt } from "./reader.ts";
import { readConditions } from "./rules.ts";

const MOST_PLACES = 30;
const OWN_COLUMN = "a column of this output";

function readColumn(reader: Reader, part: Part, { value }: Entry): OutputColumnDefinition {
  if (STANDARD_COLUMN_NAMES.includes(part.id))
    reader.error(part.span, `every row already has "${part.id}"`, "Remove it, or choose another name.");
  const places = scalarAt(value, "places");
  if (places && Number(places.text) > MOST_PLACES) reader.error(places, `a column may have ${MOST_PLACES} places`);
  return { ...part, places: places && Number(places.text) };
}

function readCells(
  reader: Reader,
  part: Part,
  node: Node,
  allowed: readonly string[],
  needed: readonly string[],
): Map<string, Formula> {
  const cells = entriesOf(child(node, "cells"));
  const reported = reader.diagnostics.length;
  for (const [text, { key }] of cells)
    reader.expectAmong({ text, span: key }, allowed, "a column that takes a formula here");
  const absent = needed.filter((name) => !cells.has(name));
  if (absent.length > 0 && reader.diagnostics.length === reported) {
    reader.error(part.span, `"${part.id}" has no formula for ${absent.join(", ")}`, 'Add it under "cells".');
  }
  return readFormulas(reader, child(node, "cells"));
}

function readFeed(
  reader: Reader,
  output: string,
  node: Node,
  own: readonly string[],
  tables: ReadonlyMap<string, TableDefinition>,
): FeedDefinition {
  const name = scalarAt(node, "table") as ScalarNode;
  const table = tables.get(name.text);
  const written = ["date", "version", ...own];
  reader.expectAmong(reference(name), [...tables.keys()], "a table");
  const columns = new Map<string, string>();
  for (const [text, { key, value }] of entriesOf(child(node, "columns"))) {
    if (table)
      reader.expectAmong(
        { text, span: key },
        table.columns.map((column) => column.name),
        `a column of ${table.name}`,
      );
    reader.expectAmong(reference(value as ScalarNode), written, OWN_COLUMN);
    columns.set(text, (value as ScalarNode).text);
  }
  const unfed = table?.columns.find((column) => column.required && !columns.has(column.name));
  if (unfed) reader.error(name, `${name.text} requires "${unfed.name}", which is not fed`, 'Add it under "columns".');
  const listsAt = (key: string): Map<string, string[]> => {
    const entries = [...entriesOf(child(node, key))];
    for (const [text, entry] of entries) reader.expectAmong({ text, span: entry.key }, written, OWN_COLUMN);
    return new Map(entries.map(([text, { value }]) => [text, textsOf(value)]));
  };
  return { output, table: name.text, columns, skip: listsAt("skip"), blank: listsAt("blank") };
}

export function readOutput(
  reader: Reader,
  part: Part,
  entry: Entry,
  tables: ReadonlyMap<string, TableDefinition>,
): OutputDefinition | undefined {
  const { value: node } = entry;
  const columns = readParts(part, node, "columns", (column, written) => readColumn(reader, column, written));
  const names = columns.map(({ id }) => id);
  const key = textsOf(child(node, "key"));
  const figures = names.filter((name) => !key.includes(name));
  const result = textAt(node, "result") ?? "";
  const reported = reader.diagnostics.length;
  for (const name of scalarsOf(child(node, "key"))) reader.expectAmong(reference(name), names, OWN_COLUMN);
  for (const name of scalarsOf(child(node, "result")))
    reader.expectAmong(reference(name), figures, `${OWN_COLUMN} outside its key`);
  const kind = reader.oneOf(entry, ["rows", "total_of"], "an output");
  if (reader.diagnostics.length > reported) return undefined;
  if (kind === "rows") reader.forbid(node, ["cells"], 'belongs to a kind of row, under "rows"');
  const rows = readParts(
    part,
    node,
    "rows",
    (row, { value }): RowKindDefinition => ({
      ...row,
      ...readBinding(reader, scalarAt(value, "each") as ScalarNode),
      cells: readCells(reader, row, value, names, [...key, result]),
      attention: readConditions(reader, row, value, "attention"),
    }),
  );
  const of = referenceAt(node, "total_of");
  const feeds = child(node, "feeds");
  return {
    ...part,
    key,
    result,
    columns,
    rows,
    total: of && { of, cells: readCells(reader, part, node, figures, [result]) },
    feeds: feeds && readFeed(reader, part.id, feeds, names, tables),
  };
}
