import type { InputFile, ReadingOptions } from "../../data/dataset.ts";
import { openFile } from "../../data/formats/open.ts";
import type { Sheet } from "../../data/formats/sheet.ts";
import type { FileRule } from "../../data/matching/mapping.ts";
import { tablePart } from "../../data/matching/table-part.ts";
import type { Spelling } from "../../data/part.ts";
import type { Problems } from "../../data/problems.ts";
import { fillStore } from "../../data/store/fill.ts";
import { putInOrder } from "../../data/store/order.ts";
import { Store } from "../../data/store/store.ts";
import { spellScalar } from "../../methodology/meaning/terms.ts";
import { refusal } from "../../values/diagnostics.ts";
import { type ColumnDefinition, describeOrigin, type TableDefinition } from "../../values/table.ts";
import type { ScalarKind } from "../../values/types.ts";
import type { Cells } from "../impact/model.ts";

/** A row of a file, its cells in their clean spelling. */
export interface FileRow {
  readonly cells: Cells;
  readonly origin: string;
}

export function columnNamed(name: string, type: ScalarKind, more: Partial<ColumnDefinition> = {}): ColumnDefinition {
  return { name, type, required: false, whole: false, aliases: [], valueAliases: new Map(), ...more };
}

export async function sheetsOf(file: InputFile, { encoding }: ReadingOptions): Promise<readonly Sheet[]> {
  const contents = await openFile(file, encoding);
  if ("sheets" in contents) return contents.sheets;
  throw refusal("this is a bank's file of exchange rates", { file: file.path, remedy: "Give a table of figures." });
}

/** Reads a sheet as any input table is read: two rows with one key must agree, and an ambiguous number is refused. */
export function rowsOf(
  sheet: Sheet,
  table: TableDefinition,
  spelling: Spelling,
  problems: Problems,
  rule?: FileRule,
): FileRow[] {
  const store = new Store(table);
  const writesPoints = sheet.delimiter === "," || sheet.format === "JSON";
  fillStore(store, tablePart(sheet, table, { ...spelling, writesPoints }, problems, rule), problems);
  problems.refuseIfAny();
  putInOrder(store, 0, problems);
  problems.refuseIfAny();
  return store.rows.map(({ index }) => {
    const cells = table.columns.map(({ name, type }, position) => {
      const value = store.columns[position]?.at(index);
      return [name, value === undefined ? null : spellScalar(value, type)];
    });
    return { cells: Object.fromEntries(cells), origin: describeOrigin(store.origin(index)) };
  });
}
