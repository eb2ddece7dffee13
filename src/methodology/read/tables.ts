import type { Part } from "../../interpreter/definition.ts";
import type { ColumnDefinition, TableDefinition } from "../../values/table.ts";
import { admitsText, type ScalarKind } from "../../values/types.ts";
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
import { type Reader, reference, referenceAt, wordingOf } from "./reader.ts";

function readColumn(name: string, node: Node): ColumnDefinition {
  const codeLength = textAt(node, "code_length");
  const by = child(node, "default_by");
  const spellings = [...entriesOf(child(node, "value_aliases"))];
  return {
    name,
    title: wordingOf(child(node, "title")),
    type: textAt(node, "type") as ScalarKind,
    required: textAt(node, "required") === "true",
    values: child(node, "values") && textsOf(child(node, "values")),
    codeLength: codeLength === undefined ? undefined : Number(codeLength),
    valueAliases: new Map(
      spellings.flatMap(([text, { value }]) => textsOf(value).map((alias) => [alias, text] as const)),
    ),
    aliases: textsOf(child(node, "aliases")),
    unit: textAt(node, "unit") as ColumnDefinition["unit"],
    whole: textAt(node, "whole") === "true",
    minimum: textAt(node, "minimum"),
    above: textAt(node, "above"),
    defaultBy: by && {
      column: textAt(by, "column") ?? "",
      values: new Map([...entriesOf(child(by, "values"))].map(([text, { value }]) => [text, textsOf(value).join()])),
    },
    defaultFrom: textAt(node, "default_from"),
    default: textAt(node, "default"),
  };
}

function checkColumn(reader: Reader, column: ColumnDefinition, node: Node, all: readonly ColumnDefinition[]): void {
  const { type, values, codeLength } = column;
  if (type !== "text") reader.forbid(node, ["values", "code_length", "value_aliases"], "belongs to a text column");
  if (type !== "number") reader.forbid(node, ["unit", "whole", "minimum", "above"], "belongs to a number column");
  const checkValue = (value: ScalarNode): void => {
    if (type !== "text") reader.scalar(value, type);
    else if (!admitsText({ kind: type, values, codeLength }, value.text))
      reader.expectAmong(reference(value), values ?? [], "a value of this column");
  };
  const by = child(node, "default_by");
  const defaults = [child(node, "default"), ...[...entriesOf(child(by, "values")).values()].map(({ value }) => value)];
  for (const value of defaults.flatMap(scalarsOf)) checkValue(value);
  for (const [text, { key }] of entriesOf(child(node, "value_aliases")))
    checkValue({ ...key, kind: "scalar", text, quoted: true });
  const [from, byColumn] = [referenceAt(node, "default_from"), referenceAt(by, "column")];
  if (!from && !byColumn) return;
  // A default that rested on another default's column could go round in a circle.
  const sources = all.filter((other) => other !== column && !other.defaultFrom && !other.defaultBy);
  const alike = sources.filter((other) => other.type === type || (other.type === "datetime" && type === "date"));
  if (from)
    reader.expectAmong(
      from,
      alike.map(({ name }) => name),
      "another column of this type",
    );
  if (byColumn)
    reader.expectAmong(
      byColumn,
      sources.filter((other) => other.type === "text").map(({ name }) => name),
      "another text column",
    );
}

export function readTable(reader: Reader, { id, title, span }: Part, { value: node }: Entry): TableDefinition {
  const written = entriesOf(child(node, "columns"));
  const columns = [...written].map(([name, { value }]) => readColumn(name, value));
  for (const column of columns) checkColumn(reader, column, written.get(column.name)?.value ?? node, columns);
  const key = scalarsOf(child(node, "key"));
  if (key.length === 0) reader.error(span, `the key of "${id}" is empty`, "Name the columns that tell its rows apart.");
  for (const name of key) reader.expectAmong(reference(name), [...written.keys()], "a column of this table");
  const daily = scalarAt(node, "daily");
  const dates = columns.filter(({ type }) => type === "date" || type === "datetime").map(({ name }) => name);
  if (daily) reader.expectAmong(reference(daily), dates, "a date column of this table");
  return {
    name: id,
    title,
    aliases: textsOf(child(node, "aliases")),
    key: key.map(({ text }) => text),
    columns,
    reference: textAt(node, "reference"),
    daily: daily?.text,
  };
}
