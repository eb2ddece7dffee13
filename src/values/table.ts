import type { ScalarKind } from "./types.ts";
import type { Scalar } from "./value.ts";
import type { Wording } from "./wording.ts";

export interface ColumnDefinition {
  readonly name: string;
  readonly title?: Wording;
  readonly type: ScalarKind;
  /** Every row must fill it. */
  readonly required: boolean;
  readonly values?: readonly string[];
  /** Any code of this many letters and digits is allowed, beside `values`; it is read in capitals. */
  readonly codeLength?: number;
  /** Other spellings of values, each with the value it stands for. */
  readonly valueAliases: ReadonlyMap<string, string>;
  /** Other headers for the column. */
  readonly aliases: readonly string[];
  /** `percent`: the figures are in per cent, so a cell of `5%` is 5. `fraction`: it is 0.05. Otherwise it is refused. */
  readonly unit?: "percent" | "fraction";
  readonly whole: boolean;
  /** The least value allowed, and the value that every cell must exceed. Both in clean spelling. */
  readonly minimum?: string;
  readonly above?: string;
  /** An empty cell takes the first of these that applies; after them, an empty yes/no cell is false. */
  readonly defaultBy?: { readonly column: string; readonly values: ReadonlyMap<string, string> };
  readonly defaultFrom?: string;
  readonly default?: string;
}

export interface TableDefinition {
  readonly name: string;
  readonly title?: Wording;
  /** Other names for its files, folders and sheets. */
  readonly aliases: readonly string[];
  readonly key: readonly string[];
  readonly columns: readonly ColumnDefinition[];
  /** A CSV file of rows that ship with the methodology. A supplied row replaces one with the same key. */
  readonly reference?: string;
  /** A date column: if the table is supplied, a working day without rows gets a warning. */
  readonly daily?: string;
}

/** Where a row came from. `line` counts from 1, and is a sheet's row number in a workbook. */
export interface RowOrigin {
  readonly file: string;
  readonly sheet?: string;
  readonly line?: number;
}

export interface Column {
  /** The cell of the row with that `Row.index`, defaults applied; undefined if it is empty. */
  at(index: number): Scalar | undefined;
  /** Of the cells of two rows; an empty one is the lesser. */
  compare(first: number, second: number): number;
}

/** A table's rows by the value of one text column, each group in the order of the keys. */
export interface Grouping {
  readonly column: string;
  readonly hasBlanks: boolean;
  rowsWith(text: string): readonly Row[];
}

export interface Table {
  readonly definition: TableDefinition;
  /** In the order of `definition.columns`. */
  readonly columns: readonly Column[];
  /**
   * One row for each key, ascending by key with empty cells first, whatever the order in the files. When rows are
   * added, either this array only grows at its end or it is replaced by a new array: indexes rely on that.
   */
  readonly rows: readonly Row[];
  /** Of the rows, without making them. */
  readonly count: number;
  origin(index: number): RowOrigin;
  /** Only a table that never grows may have one. */
  readonly grouping?: Grouping;
}

/** One row may be several of these objects: within a table, only `index` tells rows apart. */
export class Row {
  constructor(
    readonly table: Table,
    /** Where its cells are stored, which need not be its place among the rows. */
    readonly index: number,
  ) {}
}

/** How the `ok` rows of an output become rows of an input table, within a range and from saved results alike. */
export interface FeedDefinition {
  readonly output: string;
  readonly table: string;
  /** For each column of the table, the output's column that fills it. */
  readonly columns: ReadonlyMap<string, string>;
  /** A row is left out if one of these output columns has one of its listed values. */
  readonly skip: ReadonlyMap<string, readonly string[]>;
  /** The listed values of these output columns are fed as empty cells. */
  readonly blank: ReadonlyMap<string, readonly string[]>;
}

export function describeOrigin({ file, sheet, line }: RowOrigin): string {
  return `${file}${sheet === undefined ? "" : `[${sheet}]`}${line === undefined ? "" : `:${line}`}`;
}
