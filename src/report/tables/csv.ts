import { guardText } from "../../data/csv-guard.ts";
import type { Cell, ResultRow } from "../../interpreter/outputs/rows.ts";
import { type NamedTable, PLAIN_NUMBER, type TableColumn } from "./table.ts";

/** Without it at the start of a file, Excel does not take the text for UTF-8. */
const BYTE_ORDER_MARK = "\uFEFF";

const CHUNK_LENGTH = 1 << 16;
// Semicolons and tabs too: Excel splits on them under some regional settings.
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;
const [POINT, COLON, LETTER_A, TILDE] = [46, 58, 65, 126];

/** Most cells are ASCII codes and figures with no sign, space or separator, and a loop tells so sooner than a pattern. */
function isHarmless(cell: string): boolean {
  for (let at = 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code < POINT || code > TILDE || (code > COLON && code < LETTER_A)) return false;
  }
  return true;
}

function field(cell: Cell, isNumber: boolean): string {
  if (cell === null) return "";
  if (isHarmless(cell)) return cell;
  if (isNumber && PLAIN_NUMBER.test(cell)) return cell;
  const text = guardText(cell);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csvHeader(columns: readonly TableColumn[]): string {
  return `${columns.map(({ name }) => field(name, false)).join(",")}\n`;
}

export function* csvRows(columns: readonly TableColumn[], rows: Iterable<ResultRow>): Generator<string> {
  const isNumber = columns.map(({ type }) => type === "number");
  // Most cells repeat the one above, and are then not examined again.
  const above: Cell[] = columns.map(() => null);
  const fields = columns.map(() => "");
  let chunk = "";
  for (const row of rows) {
    for (let position = 0; position < fields.length; position++) {
      const cell = row[position] ?? null;
      if (cell === above[position]) continue;
      above[position] = cell;
      fields[position] = field(cell, isNumber[position] === true);
    }
    chunk += `${fields.join(",")}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}

/** `forFile` adds the byte order mark. */
export function* csvTable({ columns, rows }: Omit<NamedTable, "name">, forFile: boolean): Generator<string> {
  yield (forFile ? BYTE_ORDER_MARK : "") + csvHeader(columns);
  yield* csvRows(columns, rows);
}
