import type { Grouping } from "../../values/table.ts";
import type { ScalarKey, Value } from "../../values/value.ts";

type Rows = readonly Value[];

/** Reads one column of a row, as a key; undefined if it is empty. It never fails. */
export interface KeyColumn {
  readonly name: string;
  readonly isText: boolean;
  read(row: Value): ScalarKey | undefined;
}

/** A shorter list is scanned sooner than it is indexed. */
const FEWEST_ROWS = 16;
/** Making an index costs about as much as these. */
const SCANS_BEFORE_INDEX = 2;
const STRETCHES_KEPT = 8;

/** A list's rows by the value of one column. A fed table grows at its end, and its indexes catch up. */
export class EqualityIndex {
  hasBlanks = false;
  private covered = 0;
  private readonly groups = new Map<ScalarKey, IndexedList>();

  catchUp(rows: Rows, column: KeyColumn): this {
    while (this.covered < rows.length) this.add(rows[this.covered++] as Value, column);
    return this;
  }

  private add(row: Value, column: KeyColumn): void {
    const key = column.read(row);
    const group = key === undefined ? undefined : this.groups.get(key);
    if (group) (group.rows as Value[]).push(row);
    else if (key === undefined) this.hasBlanks = true;
    else this.groups.set(key, new IndexedList([row]));
  }

  rowsWith(key: ScalarKey): IndexedList {
    return this.groups.get(key) ?? NO_ROWS;
  }
}

/** A list's rows in the order of a date or time column. A row's place in that order is its rank. */
export class OrderIndex {
  private keys: number[] = [];
  /** By rank, each row's position in the list; undefined while the two are the same, as in a table kept by date. */
  private positions: number[] | undefined = undefined;
  private covered = 0;
  private readonly stretches = new Map<string, IndexedList>();

  constructor(private readonly rows: Rows) {}

  get size(): number {
    return this.keys.length;
  }

  get hasBlanks(): boolean {
    return this.keys.length < this.covered;
  }

  catchUp(column: KeyColumn): this {
    const { rows, keys } = this;
    if (this.covered === rows.length) return this;
    let ascending = true;
    for (; this.covered < rows.length; this.covered++) {
      const key = column.read(rows[this.covered] as Value) as number | undefined;
      if (key === undefined || (keys.length > 0 && key < (keys[keys.length - 1] as number))) {
        this.positions ??= keys.map((_, position) => position);
        if (key === undefined) continue;
        ascending = false;
      }
      keys.push(key);
      this.positions?.push(this.covered);
    }
    if (!ascending) this.sort(this.positions as number[]);
    return this;
  }

  private sort(positions: readonly number[]): void {
    const { keys } = this;
    const order = keys.map((_, rank) => rank).sort((a, b) => (keys[a] as number) - (keys[b] as number));
    this.keys = order.map((rank) => keys[rank] as number);
    this.positions = order.map((rank) => positions[rank] as number);
    this.stretches.clear();
  }

  /** The first rank whose key is at least `bound`. */
  rankOf(bound: number): number {
    const { keys } = this;
    let low = 0;
    let high = keys.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((keys[middle] as number) < bound) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The rows ranked from `first` to before `end`, in the list's own order. */
  rowsRanked(first: number, end: number): Rows {
    const { rows, positions } = this;
    if (end - first === rows.length) return rows;
    if (!positions) return rows.slice(first, end);
    const kept: Value[] = [];
    for (const position of new Uint32Array(positions.slice(first, end)).sort()) kept.push(rows[position] as Value);
    return kept;
  }

  /** The same rows as a list that lasts, so that one window of dates is indexed once for all securities. */
  stretch(first: number, end: number): IndexedList {
    const name = `${first} ${end}`;
    const known = this.stretches.get(name);
    if (known) return known;
    if (this.stretches.size === STRETCHES_KEPT) this.stretches.clear();
    // A copy, since a stretch must not grow with the list.
    const stretch = new IndexedList(this.rowsRanked(first, end).slice());
    this.stretches.set(name, stretch);
    return stretch;
  }
}

/** A list with its indexes. Until a column has one, the count of its searches stands in its place. */
export class IndexedList {
  private static readonly known = new WeakMap<Rows, IndexedList>();
  private equalities: Map<string, EqualityIndex | number> | undefined = undefined;
  private orders: Map<string, OrderIndex | number> | undefined = undefined;

  constructor(readonly rows: Rows) {}

  static of(rows: Rows): IndexedList | undefined {
    if (rows.length < FEWEST_ROWS) return undefined;
    let list = IndexedList.known.get(rows);
    if (!list) {
      list = new IndexedList(rows);
      IndexedList.known.set(rows, list);
    }
    return list;
  }

  byValue(column: KeyColumn): EqualityIndex | undefined {
    if (this.rows.length < FEWEST_ROWS) return undefined;
    this.equalities ??= new Map();
    const known = this.equalities.get(column.name) ?? 0;
    if (typeof known !== "number") return known.catchUp(this.rows, column);
    const index = known < SCANS_BEFORE_INDEX ? undefined : new EqualityIndex();
    this.equalities.set(column.name, index ?? known + 1);
    return index?.catchUp(this.rows, column);
  }

  inOrder(column: KeyColumn): OrderIndex | undefined {
    if (this.rows.length < FEWEST_ROWS) return undefined;
    this.orders ??= new Map();
    const known = this.orders.get(column.name) ?? 0;
    if (typeof known !== "number") return known.catchUp(column);
    const index = known < SCANS_BEFORE_INDEX ? undefined : new OrderIndex(this.rows);
    this.orders.set(column.name, index ?? known + 1);
    return index?.catchUp(column);
  }
}

const NO_ROWS = new IndexedList([]);
const groupsAskedFor = new WeakMap<Grouping, Map<string, IndexedList | number>>();

/** A group is kept, and so comes to have indexes of its own, only once it proves to be asked for often. */
export function groupWith(grouping: Grouping, text: string): IndexedList {
  const groups = groupsAskedFor.get(grouping) ?? new Map<string, IndexedList | number>();
  if (groups.size === 0) groupsAskedFor.set(grouping, groups);
  const known = groups.get(text) ?? 0;
  if (typeof known !== "number") return known;
  const rows = grouping.rowsWith(text);
  if (rows.length === 0) return NO_ROWS;
  const group = new IndexedList(rows);
  groups.set(text, known < SCANS_BEFORE_INDEX ? known + 1 : group);
  return group;
}
