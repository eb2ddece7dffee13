import type { Cell as SheetCell } from "write-excel-file/universal";
import type { Cell } from "../../interpreter/outputs/rows.ts";
import { parseDay, parseMoment, SECONDS_PER_DAY } from "../../values/dates.ts";
import { Decimal } from "../../values/decimal.ts";
import { refusal } from "../../values/diagnostics.ts";
import { type NamedTable, PLAIN_NUMBER, type TableColumn } from "./table.ts";

const SHEET_ROWS = 1_048_576;
const CELL_LENGTH = 32_767;
const NAME_LENGTH = 31;
const EXACT_DIGITS = 15;
const SERIAL_OF_1970 = 25_569;
// Excel counts a 29 February 1900, so earlier serials mean different days to different programs.
const FIRST_SOUND_SERIAL = 61;
const WIDTH = { least: 10, most: 60, margin: 3 };

export function refuseIfTooLong(name: string, rows: number): void {
  if (rows < SHEET_ROWS) return;
  throw refusal(`${name} has more than the ${SHEET_ROWS - 1} rows that an Excel sheet holds`, {
    remedy: "Use --format csv, or a shorter range.",
  });
}

function textCell(text: string): SheetCell {
  if (text.length > CELL_LENGTH)
    throw refusal(`a text is longer than the ${CELL_LENGTH} characters that an Excel cell holds`, {
      remedy: "Use --format csv.",
    });
  // A workbook spells control characters as _x001B_, so text that already looks like that is escaped too.
  const value = text.replace(/_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\uFFFE\uFFFF]/giu, (character) => {
    return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  });
  return { type: String, value, format: "@" };
}

/** Undefined if a spreadsheet's number would lose a digit. */
function numberCell(text: string, places: number | undefined): SheetCell {
  if (!PLAIN_NUMBER.test(text)) return undefined;
  const value = Number(text);
  if (text.length > EXACT_DIGITS && !new Decimal(text).eq(String(value))) return undefined;
  const shown = places ?? text.split(".")[1]?.length ?? 0;
  return { type: Number, value, format: shown > 0 ? `#,##0.${"0".repeat(shown)}` : "#,##0" };
}

function dateCell(days: number | undefined, format: string): SheetCell {
  const value = (days ?? Number.NaN) + SERIAL_OF_1970;
  return value >= FIRST_SOUND_SERIAL ? { type: Number, value, format, align: "left" } : undefined;
}

function typedCell(text: string, { type, places }: TableColumn): SheetCell {
  if (type === "number") return numberCell(text, places);
  if (type === "date") return dateCell(parseDay(text), "yyyy-mm-dd");
  if (type !== "datetime") return undefined;
  return dateCell((parseMoment(text) ?? Number.NaN) / SECONDS_PER_DAY, "yyyy-mm-dd hh:mm:ss");
}

function sheetCell(cell: Cell, column: TableColumn): SheetCell {
  return cell === null ? null : (typedCell(cell, column) ?? textCell(cell));
}

function widthOf({ rows }: NamedTable, { name, type }: TableColumn, position: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, row[position]?.length ?? 0), name.length);
  const withMarks = type === "number" ? Math.ceil(longest * 1.25) : longest;
  return Math.min(WIDTH.most, Math.max(WIDTH.least, withMarks + WIDTH.margin));
}

function sheetNames(tables: readonly NamedTable[]): string[] {
  const taken = new Set<string>();
  return tables.map(({ name }) => {
    const legal = name.replace(/[\\/?*:[\]]/g, " ");
    let free = legal.slice(0, NAME_LENGTH);
    for (let copy = 2; taken.has(free.toLowerCase()); copy++) free = `${legal.slice(0, NAME_LENGTH - 4)} ${copy}`;
    taken.add(free.toLowerCase());
    return free;
  });
}

/** The library stamps each part with the clock. A ZIP holds local time, so this date is the same in every zone. */
async function withoutClock(zip: Uint8Array): Promise<Uint8Array> {
  const { unzipSync, zipSync } = await import("fflate");
  const parts = Object.entries(unzipSync(zip)).sort(([a], [b]) => (a < b ? -1 : 1));
  return zipSync(Object.fromEntries(parts), { mtime: new Date(2000, 0, 1, 12) });
}

/** A sheet for each table. The same tables always give the same bytes. */
export async function workbook(tables: readonly NamedTable[]): Promise<Uint8Array> {
  for (const { name, rows } of tables) refuseIfTooLong(name, rows.length);
  const { default: writeXlsxFile } = await import("write-excel-file/universal");
  const names = sheetNames(tables);
  const sheets = tables.map((table, at) => ({
    sheet: names[at],
    stickyRowsCount: 1,
    columns: table.columns.map((column, position) => ({ width: widthOf(table, column, position) })),
    data: [
      table.columns.map(
        ({ name, type }): SheetCell => ({
          type: String,
          value: name,
          fontWeight: "bold",
          backgroundColor: "#E7ECF2",
          align: type === "number" ? "right" : "left",
        }),
      ),
      ...table.rows.map((row) => table.columns.map((column, position) => sheetCell(row[position] ?? null, column))),
    ],
  }));
  const blob = await writeXlsxFile(sheets, { fontFamily: "Calibri", fontSize: 11 }).toBlob();
  return withoutClock(new Uint8Array(await blob.arrayBuffer()));
}
