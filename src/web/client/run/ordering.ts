import type { ResultRow } from "../../../interpreter/outputs/rows.ts";
import { compareClauses } from "../../../values/clauses.ts";
import { Decimal } from "../../../values/decimal.ts";
import type { ScalarKind } from "../../../values/types.ts";
import { compareText } from "../../../values/wording.ts";

export interface Sorting {
  readonly column: number;
  readonly descending: boolean;
}

/** Rounding to a float never reverses two numbers, so only those that it makes equal need their exact digits. */
function byNumber(texts: readonly string[]): (a: number, b: number) => number {
  const floats = Float64Array.from(texts, Number);
  return (a, b) =>
    (floats[a] as number) - (floats[b] as number) || new Decimal(texts[a] as string).comparedTo(texts[b] as string);
}

/** Positions of the rows in order. Empty cells come last either way, and ties keep the order of the keys. */
export function sortRows(
  rows: readonly ResultRow[],
  { column, descending }: Sorting,
  kind: ScalarKind | "clause",
): number[] {
  const groups = new Map<string | null, number[]>();
  rows.forEach((row, position) => {
    const cell = row[column] ?? null;
    if (!groups.get(cell)?.push(position)) groups.set(cell, [position]);
  });
  const texts = [...groups.keys()].filter((cell) => cell !== null);
  const byText = kind === "clause" ? compareClauses : compareText;
  const compare =
    kind === "number" ? byNumber(texts) : (a: number, b: number) => byText(texts[a] as string, texts[b] as string);
  const order = [...texts.keys()].sort(descending ? (a, b) => compare(b, a) : compare);
  return [...order.map((at) => texts[at] as string), null].flatMap((cell) => groups.get(cell) ?? []);
}
