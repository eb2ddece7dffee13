import { Decimal } from "../../values/decimal.ts";
import type { Cause, ChangedRow, ComparedOutput, DayImpact, ImpactSummary, OutputImpact, RowPair } from "./model.ts";

const LARGEST = 10;

/** A move from zero has no percentage, and outranks any that has. */
function sizeOf({ percent }: ChangedRow): Decimal {
  return new Decimal(percent ?? Number.POSITIVE_INFINITY).abs();
}

class OutputTally implements OutputImpact {
  compared = 0;
  changed = 0;
  added = 0;
  removed = 0;
  readonly byColumn = new Map<string, number>();
  readonly largest: ChangedRow[] = [];

  constructor(readonly output: ComparedOutput) {}

  count(row: ChangedRow): void {
    this[row.kind]++;
    if (row.kind !== "changed") return;
    for (const name of row.changed) this.byColumn.set(name, (this.byColumn.get(name) ?? 0) + 1);
    if (row.difference === undefined || !row.changed.includes(this.output.figure?.name ?? "")) return;
    const size = sizeOf(row);
    const earlier = this.largest.find(({ key }) => Object.keys(key).every((name) => key[name] === row.key[name]));
    if (earlier && sizeOf(earlier).gte(size)) return;
    if (earlier) this.largest.splice(this.largest.indexOf(earlier), 1);
    this.largest.splice(this.largest.findLastIndex((other) => sizeOf(other).gte(size)) + 1, 0, row);
    this.largest.splice(LARGEST);
  }
}

/** Counts as the days go by, and keeps no row but the largest moves and the totals. */
export class Tally implements ImpactSummary {
  readonly outputs: readonly OutputTally[];
  readonly days: DayImpact[] = [];
  readonly totals: RowPair[] = [];
  readonly causes: { readonly cause: Cause; alone: number; inCombination: number }[];
  readonly attributed = { single: 0, combination: 0, unknown: 0 };

  constructor(outputs: readonly ComparedOutput[], causes: readonly Cause[]) {
    this.outputs = outputs.map((output) => new OutputTally(output));
    this.causes = causes.map((cause) => ({ cause, alone: 0, inCombination: 0 }));
  }

  attribute({ attribution, causes }: ChangedRow): void {
    this.attributed[attribution]++;
    for (const counted of this.causes)
      if (causes.includes(counted.cause)) counted[attribution === "single" ? "alone" : "inCombination"]++;
  }
}
