// What keeps a methodology from running without end, beside LIMITS. All are counts, so no result depends on the clock.
import type { Type } from "../values/types.ts";

export const ALLOWANCES = {
  /** Steps for all the rows of one day: a fixed allowance, and more for each row of input. */
  workPerDay: 20_000_000,
  workPerDayAndInputRow: 10_000,
  errors: 500,
  valueParts: 10_000,
} as const;

/** In steps, of which a rule call or a list item is one. */
export const COST = { resultRow: 100, search: 100 } as const;

/** A step for every 16 characters of a text, or for every 16 items that are merely compared. */
export function costOfScanning(length: number): number {
  return length >> 4;
}

/** As many as a message shows. */
const ITEMS_COUNTED = 6;
const parts = new WeakMap<Type, number>();

/** Records of records can double with each rule, and so would the time to compare or describe them. */
export function partsOf(type: Type): number {
  if (type.kind === "list") return ITEMS_COUNTED * partsOf(type.item);
  if (type.kind !== "record") return 1;
  const count = parts.get(type) ?? [...type.fields.values()].reduce((sum, field) => sum + partsOf(field), 1);
  parts.set(type, count);
  return count;
}
