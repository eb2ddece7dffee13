import type { Diagnostic } from "../values/diagnostics.ts";
import type { FeedDefinition, Table, TableDefinition } from "../values/table.ts";

/** A file as received. Its name, and the names of the folders in `path`, may say which table it fills. */
export interface InputFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** What the user says to settle a file that is ambiguous, or is another system's export. */
export interface ReadingOptions {
  readonly encoding?: string;
  readonly decimal?: "point" | "comma";
  readonly dateOrder?: "dmy" | "mdy";
  readonly mapping?: InputFile;
}

export interface DataRequest {
  /** Every declared table: a file of one that is not in `read` is passed over without a warning. */
  readonly tables: readonly TableDefinition[];
  readonly read: ReadonlySet<string>;
  /** By table name, the text column that its rows are best grouped by. It changes no result. */
  readonly searchedBy?: ReadonlyMap<string, string>;
  readonly feeds: readonly FeedDefinition[];
  /** By table name, the rows that ship with the methodology. */
  readonly reference: ReadonlyMap<string, InputFile>;
  readonly options: ReadingOptions;
}

/** How one file, or one sheet or block of it, was understood. */
export interface FileReport {
  readonly file: string;
  readonly sheet?: string;
  /** Such as "CSV, windows-1251, semicolons, decimal commas" or "ISS history (XML)". */
  readonly format: string;
  /** Undefined if it matched no table. */
  readonly table?: string;
  /** False if the methodology does not read that table. */
  readonly used: boolean;
  readonly rows: number;
  readonly ignoredColumns: readonly string[];
}

export type WrittenRow = readonly (string | null)[];

/** One run's own copy of a table, which grows as each day's results are fed back. */
export interface FedTable {
  readonly table: Table;
  /** Takes an output's rows as they are written. A computed row replaces a supplied one with the same key. */
  add(header: readonly string[], rows: readonly WrittenRow[]): void;
}

/** Never changed by a run, so several runs may share one. */
export interface Dataset {
  /** Every table in `DataRequest.read`; one that was not supplied is empty. Their rows' indexes have no gaps. */
  readonly tables: ReadonlyMap<string, Table>;
  readonly supplied: ReadonlySet<string>;
  readonly files: readonly FileReport[];
  readonly warnings: readonly Diagnostic[];
  openFeed(feed: FeedDefinition): FedTable;
}
