import {
  type Column,
  type Grouping,
  Row,
  type RowOrigin,
  type Table,
  type TableDefinition,
} from "../../values/table.ts";
import type { StoredColumn } from "./columns.ts";
import type { Store } from "./store.ts";

/** A text's code is its place among the column's texts. Group 0 is of the empty cells. */
function groupOf(cells: StoredColumn, row: number): number {
  return cells.code(row) + 1 || 0;
}

/** Where each group starts if they are stored in turn, and then where the last ends. */
function startsOf(cells: StoredColumn, order: Int32Array): number[] {
  const sizes = [0];
  for (let rank = 0; rank < order.length; rank++) {
    const group = groupOf(cells, order[rank] as number);
    while (sizes.length <= group) sizes.push(0);
    (sizes[group] as number)++;
  }
  const starts = [0];
  for (const size of sizes) starts.push((starts.at(-1) as number) + size);
  return starts;
}

/**
 * A table that never grows, with the cells of each value of a text column side by side. One security's rows lie
 * scattered over a table that is kept by time, and waiting for memory would be most of their cost.
 */
export class GroupedTable implements Table, Grouping {
  readonly definition: TableDefinition;
  readonly columns: readonly Column[];
  readonly hasBlanks: boolean;
  private readonly stretches = new Map<string, readonly [start: number, end: number]>();
  /** Of the rows in the order of their keys. */
  private readonly indexes: Int32Array;
  private all: { readonly byKey: readonly Row[]; readonly byIndex: readonly Row[] } | undefined = undefined;

  /** Takes over the store, whose rows at `order` are the table's. */
  constructor(
    private readonly store: Store,
    order: Int32Array,
    readonly column: string,
  ) {
    this.definition = store.definition;
    this.columns = store.columns;
    const cells = store.column(column)?.cells as StoredColumn;
    const starts = startsOf(cells, order);
    const next = starts.slice();
    const formerIndexes = new Int32Array(order.length);
    this.indexes = order;
    for (let rank = 0; rank < order.length; rank++) {
      const index = (next[groupOf(cells, order[rank] as number)] as number)++;
      formerIndexes[index] = order[rank] as number;
      this.indexes[rank] = index;
    }
    store.rearrange(0, formerIndexes);
    this.hasBlanks = starts[1] !== 0;
    starts.forEach((start, group) => {
      const end = next[group] as number;
      if (group > 0 && end > start) this.stretches.set(cells.at(start) as string, [start, end]);
    });
  }

  get grouping(): Grouping {
    return this;
  }

  get count(): number {
    return this.indexes.length;
  }

  /** Made only if asked for: a million of them cost more to keep than to make again a group at a time. */
  get rows(): readonly Row[] {
    if (!this.all) {
      const byIndex = this.newRows(0, this.count);
      const byKey = new Array<Row>(this.count);
      this.indexes.forEach((index, rank) => {
        byKey[rank] = byIndex[index] as Row;
      });
      this.all = { byKey, byIndex };
    }
    return this.all.byKey;
  }

  rowsWith(text: string): readonly Row[] {
    const [start, end] = this.stretches.get(text) ?? [0, 0];
    return this.all ? this.all.byIndex.slice(start, end) : this.newRows(start, end);
  }

  origin(index: number): RowOrigin {
    return this.store.origin(index);
  }

  private newRows(start: number, end: number): Row[] {
    const rows = new Array<Row>(end - start);
    for (let index = start; index < end; index++) rows[index - start] = new Row(this, index);
    return rows;
  }
}
