import { Row } from "../../values/table.ts";
import type { ScalarKey, Value } from "../../values/value.ts";
import type { Comparison } from "../syntax/expression.ts";
import { IndexedList, type KeyColumn, type OrderIndex } from "./indexes.ts";

type Rows = readonly Value[];

/** A window of dates with fewer rows is searched by a scan. */
const FEWEST_IN_STRETCH = 256;
const FEWEST_PREFETCHED = 32;
const NONE: readonly number[] = [];

function indexesOf(rows: Rows): Int32Array {
  const indexes = new Int32Array(rows.length);
  for (let at = 0; at < rows.length; at++) indexes[at] = (rows[at] as Row).index;
  return indexes;
}

/** One security's rows lie scattered over a large table, and waiting for memory is most of what a scan costs. */
function prefetch(rows: Rows, columns: readonly number[]): void {
  const [first] = rows;
  if (columns.length === 0 || !(first instanceof Row)) return;
  const indexes = indexesOf(rows);
  for (const position of columns) first.table.columns[position]?.prefetch?.(indexes);
}

/**
 * The rows of a list that are still in the running, in their order. Bounds on one column only move the ends of a range
 * of its index, so the rows between a window's two bounds are never listed.
 */
export class Sieve {
  private list: IndexedList | undefined;
  /** While there is one, only the rows that it ranks from `first` to before `end` are left. */
  private order: OrderIndex | undefined = undefined;
  private orderedBy = "";
  private first = 0;
  private end = 0;

  /** `scanned`: if the list is of a table's rows, the positions of the columns that the filters read. */
  constructor(
    private listed: Rows,
    private scanned: readonly number[] = NONE,
  ) {
    this.list = IndexedList.of(listed);
  }

  get count(): number {
    return this.order ? this.end - this.first : this.listed.length;
  }

  get rows(): Rows {
    if (this.order) this.keep(this.order.rowsRanked(this.first, this.end));
    return this.listed;
  }

  /** Goes through the rows, and keeps those that pass. */
  scan(passes: (row: Value) => boolean): void {
    const { rows } = this;
    if (rows.length >= FEWEST_PREFETCHED) prefetch(rows, this.scanned);
    this.scanned = NONE;
    this.keep(rows.filter(passes));
  }

  /** `rows` are some of those left. */
  keep(rows: Rows): void {
    if (rows.length !== this.listed.length) this.list = undefined;
    this.listed = rows;
    this.order = undefined;
  }

  /**
   * Keeps the rows whose column compares so with `key`, if an index can tell them; otherwise it drops none and gives
   * false. With `unlessBlank` it also declines if some row's cell is empty.
   */
  narrow(column: KeyColumn, operator: Comparison, key: ScalarKey, unlessBlank: boolean): boolean {
    if (operator === "!=") return false;
    if (this.order && (operator === "==" || this.orderedBy !== column.name)) this.settle(this.order);
    if (operator === "==") {
      const index = this.list?.byValue(column);
      if (!index || (unlessBlank && index.hasBlanks)) return false;
      this.enter(index.rowsWith(key));
      return true;
    }
    if (!this.order) {
      const index = this.list?.inOrder(column);
      if (!index || (unlessBlank && index.hasBlanks)) return false;
      this.order = index;
      this.orderedBy = column.name;
      this.first = 0;
      this.end = index.size;
    }
    // Dates and times are whole numbers.
    const rank = this.order.rankOf((key as number) + (operator === "<=" || operator === ">" ? 1 : 0));
    const edge = Math.min(Math.max(rank, this.first), this.end);
    if (operator === "<" || operator === "<=") this.end = edge;
    else this.first = edge;
    return true;
  }

  private enter(list: IndexedList): void {
    this.list = list;
    this.listed = list.rows;
    this.order = undefined;
  }

  private settle(order: OrderIndex): void {
    const { first, end, count } = this;
    if (count >= FEWEST_IN_STRETCH && count < this.listed.length) this.enter(order.stretch(first, end));
    else this.keep(order.rowsRanked(first, end));
  }
}
