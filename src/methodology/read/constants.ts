import type { LookupDefinition, ParameterDefinition, Part } from "../../interpreter/definition.ts";
import { kindByLook } from "../../interpreter/syntax/tokens.ts";
import type { ScalarKind } from "../../values/types.ts";
import { child, type Entry, entriesOf, type ScalarNode, scalarAt, scalarsOf, textAt, textsOf } from "../yaml/tree.ts";
import { type Reader, reference, wordingOf } from "./reader.ts";

/** `3 000`, `0,5`, `5%` and `14.05.2025` are slips, not text. */
function kindOf({ text, quoted }: ScalarNode): ScalarKind {
  if (quoted) return "text";
  if (/^\d\d\.\d\d\.\d{4}$/.test(text)) return "date";
  return /^[-+]?[\d.][\d\s,.%']*$/.test(text) ? "number" : kindByLook(text);
}

export function readParameter(reader: Reader, part: Part, { value: node }: Entry): ParameterDefinition | undefined {
  const written = child(node, "value");
  const items = scalarsOf(written);
  const values = child(node, "values") && textsOf(child(node, "values"));
  const type = (textAt(node, "type") as ScalarKind | undefined) ?? (values ? "text" : items[0] && kindOf(items[0]));
  if (!type)
    return reader.error(part.span, `"${part.id}" has neither a value nor a type`, 'Give it a "value", or a "type".');
  if (type !== "text") reader.forbid(node, ["values"], "lists texts, and this parameter is not text");
  for (const item of items) {
    if (item.text === "" && !item.quoted)
      reader.error(part.span, `the value of "${part.id}" is empty`, 'Fill it in, or give a "type" in its place.');
    else if (values) reader.expectAmong(reference(item), values, "one of the parameter's values");
  }
  const scalars = items.flatMap((item) => reader.scalar(item, type) ?? []);
  const isList = written?.kind === "list";
  return { ...part, type, isList, value: isList ? scalars : scalars[0], values, unit: wordingOf(child(node, "unit")) };
}

export function readLookup(reader: Reader, part: Part, { value: node }: Entry): LookupDefinition {
  const key = textAt(node, "key") ?? "";
  const declared = child(node, "columns");
  if (declared) reader.forbid(declared, [key], "is already the lookup's key");
  const names = [...entriesOf(declared).keys()];
  const columns = names.map((name) => ({ name, type: textAt(declared, name) as ScalarKind }));
  const rows = [...entriesOf(child(node, "rows"))].map(([text, { value: row }]) => {
    for (const [name, cell] of entriesOf(row))
      reader.expectAmong({ text: name, span: cell.key }, names, "a column of this lookup");
    const cells = columns.map(({ name, type }) => {
      const cell = scalarAt(row, name);
      return cell?.text ? reader.scalar(cell, type) : undefined;
    });
    return [text, ...cells];
  });
  return { ...part, columns: [{ name: key, type: "text" }, ...columns], rows };
}
