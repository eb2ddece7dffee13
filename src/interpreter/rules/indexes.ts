import type { ScalarKey, Value } from "../../values/value.ts";

type Rows = readonly Value[];

/** Reads one column of a row, as a key; undefined if it is empty. It never fails. */
export interface KeyColumn {
  readonly name: string;
  read(row: Value): ScalarKey | undefined;
}

interface EqualityIndex {
  /** A fed table grows at its end, and the index catches up. */
  covered: number;
  readonly groups: Map<ScalarKey, Value[]>;
}

interface OrderIndex {
  readonly covered: number;
  readonly keys: Float64Array;
  /** The rows' positions in the order of `keys`. */
  readonly positions: Uint32Array;
}

interface Indexes {
  readonly equality: Map<string, EqualityIndex>;
  readonly order: Map<string, OrderIndex | number>;
}

const INDEXES = new WeakMap<Rows, Indexes>();
const NONE: Rows = [];
const FEWEST_FOR_EQUALITY = 32;
const FEWEST_FOR_ORDER = 512;

/** A list gets indexes only once it is searched a second time. */
function indexesOf(rows: Rows): Indexes | undefined {
  const known = INDEXES.get(rows);
  if (!known) INDEXES.set(rows, { equality: new Map(), order: new Map() });
  return known;
}

/** The rows whose key equals `key`, in their order, as a list that lasts; undefined where a scan will do. */
export function rowsEqualTo(rows: Rows, column: KeyColumn, key: ScalarKey): Rows | undefined {
  const indexes = rows.length < FEWEST_FOR_EQUALITY ? undefined : indexesOf(rows);
  if (!indexes) return undefined;
  let index = indexes.equality.get(column.name);
  if (!index) {
    index = { covered: 0, groups: new Map() };
    indexes.equality.set(column.name, index);
  }
  const { groups } = index;
  for (; index.covered < rows.length; index.covered++) {
    const row = rows[index.covered] as Value;
    const own = column.read(row);
    if (own === undefined) continue;
    const group = groups.get(own);
    if (group) group.push(row);
    else groups.set(own, [row]);
  }
  return groups.get(key) ?? NONE;
}

function orderIndex(rows: Rows, column: KeyColumn): OrderIndex {
  const unsorted = Float64Array.from(rows, (row) => (column.read(row) as number | undefined) ?? Number.NaN);
  const positions = Uint32Array.from(rows.keys())
    .filter((position) => !Number.isNaN(unsorted[position]))
    .sort((a, b) => (unsorted[a] as number) - (unsorted[b] as number));
  return {
    covered: rows.length,
    positions,
    keys: Float64Array.from(positions, (position) => unsorted[position] as number),
  };
}

function firstAtLeast(keys: Float64Array, bound: number): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((keys[middle] as number) < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The rows whose date lies from `from` to before `below`, in their order; undefined where a scan will do. */
export function rowsWithin(rows: Rows, column: KeyColumn, from: number, below: number): Rows | undefined {
  const indexes = rows.length < FEWEST_FOR_ORDER ? undefined : indexesOf(rows);
  if (!indexes) return undefined;
  // A number is the length that the list had when last searched: one that keeps growing is not worth sorting.
  let index = indexes.order.get(column.name);
  if (typeof index !== "object" || index.covered !== rows.length) {
    index = index === rows.length ? orderIndex(rows, column) : rows.length;
    indexes.order.set(column.name, index);
  }
  if (typeof index === "number") return undefined;
  const [first, last] = [firstAtLeast(index.keys, from), firstAtLeast(index.keys, below)];
  if (last - first === rows.length) return rows;
  if (last - first > rows.length / 4) return undefined;
  return Array.from(index.positions.slice(first, last).sort(), (position) => rows[position] as Value);
}
