import type { TraceNode } from "../../interpreter/trace.ts";
import { rowsUsed } from "../../report/explanation/sources.ts";
import type { ColumnDefinition, Row, RowOrigin, Table } from "../../values/table.ts";
import { formatScalar } from "../../values/value.ts";

export interface SourceTable {
  readonly name: string;
  readonly columns: readonly Pick<ColumnDefinition, "name" | "title" | "type">[];
  readonly rows: readonly (RowOrigin & { readonly cells: readonly (string | null)[] })[];
}

function rowsUnder(trace: TraceNode): Set<Row> {
  const rows = rowsUsed(trace);
  const reached = new Set([trace]);
  for (const node of reached) {
    for (const row of node.rows ?? []) rows.add(row);
    for (const child of node.children) reached.add(child);
  }
  return rows;
}

function cellsOf({ definition, columns }: Table, index: number): (string | null)[] {
  return definition.columns.map(({ type }, position) => {
    const value = columns[position]?.at(index);
    if (value === undefined) return null;
    return typeof value === "object" ? value.toFixed() : formatScalar(value, type);
  });
}

/** The cells, as they were understood, of every input row that an explanation points to. */
export function sourceTables(trace: TraceNode): SourceTable[] {
  const indexes = new Map<Table, Set<number>>();
  for (const { table, index } of rowsUnder(trace))
    indexes.set(table, (indexes.get(table) ?? new Set<number>()).add(index));
  return [...indexes].map(([table, used]) => ({
    name: table.definition.name,
    columns: table.definition.columns.map(({ name, title, type }) => ({ name, title, type })),
    rows: [...used].sort((a, b) => a - b).map((index) => ({ ...table.origin(index), cells: cellsOf(table, index) })),
  }));
}
