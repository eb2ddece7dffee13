import type { OutputColumnDefinition, OutputDefinition, RowKindDefinition } from "../../interpreter/definition.ts";
import { type Element, inAnyOrder, inOrder } from "./element.ts";
import { binding, formula, list, notesOf, set, text, under } from "./facets.ts";
import { conditions } from "./rules.ts";

function column(part: OutputColumnDefinition): Element {
  return { kind: "column", id: part.id, part, facets: { places: text(part.places), ...notesOf(part) } };
}

function rowKind(part: RowKindDefinition): Element {
  return {
    kind: "row_kind",
    id: part.id,
    part,
    facets: { each: binding(part), ...under("cells", part.cells, formula), ...notesOf(part) },
    groups: { attention: inAnyOrder(conditions("attention", part.attention)) },
  };
}

export function output(part: OutputDefinition): Element {
  const { id, key, result, total, feeds } = part;
  return {
    kind: "output",
    id,
    part,
    form: total ? "total_of" : "rows",
    facets: {
      key: list(key),
      result: text(result),
      total_of: text(total?.of.text),
      ...under("cells", total?.cells, formula),
      "feeds.table": text(feeds?.table),
      ...under("feeds.columns", feeds?.columns, text),
      ...under("feeds.skip", feeds?.skip, set),
      ...under("feeds.blank", feeds?.blank, set),
      ...notesOf(part),
    },
    groups: { columns: inOrder(part.columns.map(column)), rows: inAnyOrder(part.rows.map(rowKind)) },
  };
}
