import type { ResultColumn, ResultRow } from "../../interpreter/outputs/rows.ts";

/** `name` is the heading as it is written. */
export type TableColumn = Pick<ResultColumn, "name" | "type" | "places">;

/** Cells are text in their clean spelling, or null. */
export interface NamedTable {
  readonly name: string;
  readonly columns: readonly TableColumn[];
  readonly rows: readonly ResultRow[];
}

export function textColumns(names: readonly string[]): TableColumn[] {
  return names.map((name) => ({ name, type: "text" }));
}

/** A column whose type differs between versions may hold anything. */
export const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;
