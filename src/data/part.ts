import type { ReadingOptions } from "./dataset.ts";
import type { LineTaker, RowVisitor } from "./formats/sheet.ts";

/** Of two rows with one key, the one of higher rank replaces the other; at equal rank they must agree. */
export const RANK = { reference: 0, supplied: 1, computed: 2 } as const;

/** Which cell of each row fills a column of the table, and what the file calls it. */
export interface Binding {
  readonly column: string;
  readonly position: number;
  readonly header: string;
}

export interface Spelling extends Pick<ReadingOptions, "decimal" | "dateOrder"> {
  /** What was said of this very file, which outranks what its cells suggest. */
  readonly stated?: Pick<ReadingOptions, "decimal" | "dateOrder">;
  /** The writer never separates thousands, so a point and a comma are both decimal marks. */
  readonly ungrouped?: boolean;
  /** Decimal points are the rule in its format: JSON, or CSV with commas between cells. */
  readonly writesPoints?: boolean;
}

/** Rows for one table, from one file, sheet or block. */
export interface Part {
  readonly file: string;
  readonly sheet?: string;
  readonly format: string;
  readonly table: string;
  readonly rank: number;
  readonly bindings: readonly Binding[];
  readonly ignoredColumns: readonly string[];
  readonly spelling: Spelling;
  readonly likelyRows?: number;
  /** Its rows are completed from other files, so it is scanned after all have been examined. */
  readonly awaitsOtherFiles?: boolean;
  scan(visit: RowVisitor, take?: LineTaker): void;
}

/** For rows that are put together in the order of `headers`, which gives each column what the file calls it. */
export function bindInOrder(headers: Iterable<readonly [string, string]>): Binding[] {
  return [...headers].map(([column, header], position) => ({ column, position, header }));
}
