import type { LookupDefinition, ParameterDefinition } from "../../interpreter/definition.ts";
import { type Element, inOrder } from "./element.ts";
import { computed, notesOf, set, text, under, words } from "./facets.ts";
import { spellScalar } from "./terms.ts";

export function parameter(part: ParameterDefinition): Element {
  const { id, type, isList, value, values, unit } = part;
  const items = [value ?? []].flat().map((item) => spellScalar(item, type));
  const shown = isList ? `[${items.join(", ")}]` : items.join();
  return {
    kind: "parameter",
    id,
    part,
    form: isList ? `list of ${type}` : type,
    facets: {
      value: value === undefined ? undefined : computed(items, () => shown),
      values: set(values),
      unit: words(unit),
      ...notesOf(part),
    },
  };
}

export function lookup(part: LookupDefinition): Element {
  const [key, ...columns] = part.columns;
  const rows = part.rows.map(([id, ...cells]): Element => {
    const facets = columns.map(({ name, type }, position) => {
      const cell = cells[position];
      return [name, text(cell === undefined ? undefined : spellScalar(cell, type))];
    });
    return { kind: "lookup_row", id: String(id), facets: Object.fromEntries(facets) };
  });
  const types = columns.map(({ name, type }) => [name, type] as const);
  return {
    kind: "lookup",
    id: part.id,
    part,
    facets: { key: text(key?.name), ...under("columns", types, text), ...notesOf(part) },
    groups: { rows: inOrder(rows) },
  };
}
