import type { Cell, ResultColumn } from "../../interpreter/outputs/rows.ts";
import type { Wording } from "../../values/wording.ts";
import type { Difference } from "../diff/difference.ts";

/** An output that both sides have, with the same key. */
export interface ComparedOutput {
  readonly name: string;
  readonly title: Wording;
  /** Without `date`. */
  readonly key: readonly ResultColumn[];
  /** `status`, and the methodology's own columns that both sides have. */
  readonly columns: readonly ResultColumn[];
  /** The figure whose moves are measured: the output's result if that is a number, or else its first number. */
  readonly figure?: ResultColumn;
  /** The output that this one totals. */
  readonly totalOf?: string;
}

/** A result row by column name, with its `version` and `reason`. */
export type Cells = Readonly<Record<string, Cell>>;

/** One row on both sides. */
export interface RowPair {
  readonly output: string;
  /** As 2025-05-14. */
  readonly date: string;
  readonly key: Cells;
  /** Undefined on a side that has no such row. */
  readonly before?: Cells;
  readonly after?: Cells;
  /** The columns that differ. */
  readonly changed: readonly string[];
  /** Of the output's figure, where both sides have one and no text beside it, such as a unit, makes them unlike. */
  readonly difference?: string;
  /** The same, in per cent of the earlier figure, to 4 places. */
  readonly percent?: string;
}

/**
 * `single`: each of the causes, applied alone, gives the new row. `combination`: none does, and the causes are those
 * that alone alter the row at all. `unknown`: causes were not sought, or lie outside the two texts.
 */
export type Attribution = "single" | "combination" | "unknown";

/** One change, or the several changes of one rule if they cannot be applied apart. */
export interface Cause {
  /** Of the change, or of the rule. */
  readonly path: string;
  readonly changes: readonly Difference[];
}

export interface ChangedRow extends RowPair {
  readonly kind: "changed" | "added" | "removed";
  readonly attribution: Attribution;
  readonly causes: readonly Cause[];
}

export interface OutputImpact {
  readonly output: ComparedOutput;
  /** Rows on either side. */
  readonly compared: number;
  readonly changed: number;
  readonly added: number;
  readonly removed: number;
  /** By column, the rows on both sides in which it differs. */
  readonly byColumn: ReadonlyMap<string, number>;
  /** Up to ten, by the size of `percent`, largest first. Each key stands once, with its worst day. */
  readonly largest: readonly ChangedRow[];
}

export interface DayImpact {
  readonly date: string;
  readonly compared: number;
  /** Changed, added and removed rows. */
  readonly changed: number;
}

export interface ImpactSummary {
  readonly outputs: readonly OutputImpact[];
  /** Every day that either side values. */
  readonly days: readonly DayImpact[];
  /** Every row of every total, such as a net asset value, changed or not. */
  readonly totals: readonly RowPair[];
  /** Each cause that was tried: the rows that it gives alone, and those that it alters as part of a combination. */
  readonly causes: readonly { readonly cause: Cause; readonly alone: number; readonly inCombination: number }[];
  /** Changed rows by how they were explained. */
  readonly attributed: Readonly<Record<Attribution, number>>;
}
