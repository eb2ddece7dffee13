import { Missing } from "../../values/outcome.ts";
import type { Table } from "../../values/table.ts";
import type { ScalarKey, Value } from "../../values/value.ts";
import type { Compiled, Frame } from "../scope.ts";
import type { Comparison } from "../syntax/expression.ts";
import { groupWith, IndexedList, type KeyColumn, type OrderIndex } from "./indexes.ts";

type Rows = readonly Value[];

/** A window of dates with fewer rows is searched by a scan. */
const FEWEST_IN_STRETCH = 256;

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

  private constructor(
    private listed: Rows,
    /** Until its rows are listed or one of its groups is entered, all of this table is left. */
    private whole?: Table,
  ) {
    this.list = IndexedList.of(listed);
  }

  static over({ groupedTable, evaluate }: Compiled, frame: Frame): Sieve | Missing {
    const table = groupedTable?.();
    if (table) return new Sieve([], table);
    const rows = evaluate(frame) as Rows | Missing;
    return rows instanceof Missing ? rows : new Sieve(rows);
  }

  get count(): number {
    if (this.whole) return this.whole.count;
    return this.order ? this.end - this.first : this.listed.length;
  }

  get rows(): Rows {
    if (this.whole) this.listWhole(this.whole);
    if (this.order) this.keep(this.order.rowsRanked(this.first, this.end));
    return this.listed;
  }

  /** `rows` are some of those left. */
  keep(rows: Rows): void {
    if (rows.length !== this.listed.length) this.list = undefined;
    this.whole = undefined;
    this.listed = rows;
    this.order = undefined;
  }

  /**
   * Keeps the rows whose column compares so with `key`, if an index can tell them; otherwise it drops none and gives
   * false. With `unlessBlank` it also declines if some row's cell is empty.
   */
  narrow(column: KeyColumn, operator: Comparison, key: ScalarKey, unlessBlank: boolean): boolean {
    if (operator === "!=") return false;
    const grouping = this.whole?.grouping;
    if (operator === "==" && grouping?.column === column.name && !(unlessBlank && grouping.hasBlanks)) {
      this.enter(groupWith(grouping, key as string));
      return true;
    }
    if (this.whole) this.listWhole(this.whole);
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

  private listWhole({ rows }: Table): void {
    this.keep(rows);
    this.list = IndexedList.of(rows);
  }

  private enter(list: IndexedList): void {
    this.whole = undefined;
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
