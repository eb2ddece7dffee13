import { type ColumnDefinition, describeOrigin } from "../../values/table.ts";
import { formatScalar } from "../../values/value.ts";
import type { Problems } from "../problems.ts";
import type { Store } from "./store.ts";

function cellText(store: Store, { name, type }: ColumnDefinition, row: number): string | undefined {
  const value = store.column(name)?.cells.at(row);
  if (value === undefined) return undefined;
  return typeof value === "object" ? value.toFixed() : formatScalar(value, type);
}

function checkAgreement(store: Store, first: number, second: number, problems: Problems): void {
  const { name, key, columns } = store.definition;
  const differing = columns[store.columns.findIndex((column) => column.compare(first, second) !== 0)];
  if (!differing) return;
  const keyCells = columns.flatMap((column) => {
    const text = key.includes(column.name) ? cellText(store, column, first) : undefined;
    return text === undefined ? [] : `${column.name} ${text}`;
  });
  const [here, there] = [second, first].map((row) => cellText(store, differing, row) ?? "empty");
  const difference = `${differing.name} is ${here} here and ${there} in ${describeOrigin(store.origin(first))}`;
  problems.error(`two rows of ${name} for ${keyCells.join(", ")} disagree: ${difference}`, {
    ...store.origin(second),
    remedy: "Correct or remove one of them.",
  });
}

function isStrictlyAscending(store: Store, start: number): boolean {
  for (let row = start + 1; row < store.size; row++) if (store.compareKeys(row - 1, row) >= 0) return false;
  return true;
}

/** Of sorted rows, the first for each key. */
function withoutRepeats(store: Store, order: readonly number[], problems: Problems): number[] {
  const kept: number[] = [];
  let last = -1;
  for (const row of order) {
    if (last < 0 || store.compareKeys(last, row) !== 0) {
      kept.push(row);
      last = row;
    } else if (store.sourceOf(last).rank === store.sourceOf(row).rank) checkAgreement(store, last, row, problems);
  }
  return kept;
}

/** The rows from `start` on by key, one for each key. */
export function orderOf(store: Store, start: number, problems: Problems): Int32Array {
  const count = store.size - start;
  if (isStrictlyAscending(store, start)) return new Int32Array(count).map((_, at) => start + at);
  // Only a plain array's sort gains from rows that are nearly in order.
  const order = new Array<number>(count);
  for (let at = 0; at < order.length; at++) order[at] = start + at;
  let hasRepeats = false;
  order.sort((a, b) => {
    const byKey = store.compareKeys(a, b);
    if (byKey !== 0) return byKey;
    hasRepeats = true;
    return store.sourceOf(b).rank - store.sourceOf(a).rank;
  });
  return new Int32Array(hasRepeats ? withoutRepeats(store, order, problems) : order);
}

/** Sorts the rows from `start` on, and makes them part of the table. */
export function putInOrder(store: Store, start: number, problems: Problems): void {
  store.rearrange(start, orderOf(store, start, problems));
  store.publish(start);
}
