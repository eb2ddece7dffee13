import { Row } from "../../values/table.ts";
import type { Store } from "./store.ts";

/**
 * Makes the table's rows of the stored ones at `order`, with the cells of each value of a text column side by side. One
 * security's rows lie scattered over a table that is kept by time, and waiting for memory would be most of their cost.
 */
export function publishGrouped(store: Store, order: Int32Array, column: string): void {
  const cells = store.column(column)?.cells;
  if (!cells) throw new Error(`no column ${column}`);
  // A text's code is its place among the column's texts. Group 0 is of the empty cells.
  const groupOf = order.map((row) => cells.code(row) + 1 || 0);
  const sizes: number[] = [];
  groupOf.forEach((group) => {
    while (sizes.length <= group) sizes.push(0);
    (sizes[group] as number)++;
  });
  let stored = 0;
  const members = sizes.map((size) => {
    const rows = new Array<Row>(size);
    for (let at = 0; at < size; at++) rows[at] = new Row(store, stored++);
    return rows;
  });
  const starts = members.map((rows) => rows[0]?.index ?? 0);
  const taken = new Int32Array(sizes.length);
  const rows = new Array<Row>(order.length);
  const formerIndexes = new Int32Array(order.length);
  groupOf.forEach((group, rank) => {
    const place = (taken[group] as number)++;
    rows[rank] = (members[group] as Row[])[place] as Row;
    formerIndexes[(starts[group] as number) + place] = order[rank] as number;
  });
  store.rearrange(0, formerIndexes);
  store.rows = rows;
  const filled = members.filter((group, code) => code > 0 && group.length > 0);
  const groups = new Map(filled.map((group) => [cells.at((group[0] as Row).index) as string, group]));
  store.grouping = { column, groups, hasBlanks: (sizes[0] ?? 0) > 0 };
}
