import { refusal } from "../../values/diagnostics.ts";
import { NotATable } from "../problems.ts";
import { Container, type Json, parseJson } from "./json-syntax.ts";
import { type Cell, gridOf, type Sheet, type SheetRow, sheetOf, textOf, Unreadable } from "./sheet.ts";

const RESULT_FORMAT = "1";
const NESTED = new Unreadable("{…}", "a list or an object", "Give one value.");

const isObject = (json: Json | undefined): json is Container => json instanceof Container && json.keys !== undefined;
const isArray = (json: Json | undefined): json is Container => json instanceof Container && json.keys === undefined;

function cellsOf({ items }: Container): Cell[] {
  return items.map((item) => (item instanceof Container ? NESTED : item));
}

function gridOfItems(file: string, items: readonly Json[], line: number): SheetRow[] {
  if (items.every(isObject)) {
    return gridOf(items.map((row) => ({ names: row.keys ?? [], cells: cellsOf(row), line: row.line })));
  }
  if (!items.every(isArray)) {
    throw new NotATable("this is not a list of rows", {
      file,
      line,
      remedy: "Give a list of objects, one for each row.",
    });
  }
  const width = items[0]?.items.length;
  const odd = items.find((row) => row.items.length !== width);
  if (!odd) return items.map((row) => ({ cells: cellsOf(row), line: row.line }));
  const remedy = "Give a value, or null, for each column.";
  throw refusal(`the row has ${odd.items.length} values for ${width} columns`, { file, line: odd.line, remedy });
}

/** A list of rows, or `{ columns, data }`. */
function gridIn(file: string, json: Json | undefined): SheetRow[] | undefined {
  if (isObject(json)) {
    const [columns, data] = [json.get("columns"), json.get("data")];
    return isArray(columns) && isArray(data) ? gridOfItems(file, [columns, ...data.items], data.line) : undefined;
  }
  if (!isArray(json)) return undefined;
  const plainValues = json.items.length > 0 && !json.items.some((item) => item instanceof Container);
  return plainValues ? undefined : gridOfItems(file, json.items, json.line);
}

function namedSheets(file: string, holder: Container): Sheet[] {
  return holder.items.flatMap((item, at) => {
    const rows = gridIn(file, item);
    return rows ? [sheetOf({ file, name: holder.keys?.[at], format: "JSON" }, rows)] : [];
  });
}

function outputsIn(file: string, result: Container): Container | undefined {
  const [outputs, format = RESULT_FORMAT] = [result.get("outputs"), result.get("format")];
  if (!isObject(outputs)) return undefined;
  if (!(format instanceof Container) && textOf(format) === RESULT_FORMAT) return outputs;
  throw refusal(`these results are not in format ${RESULT_FORMAT}, the one that this release reads`, {
    file,
    remedy: "Use the release that wrote them, or save them as CSV.",
  });
}

export function readJson(file: string, text: string): Sheet[] {
  const values = parseJson(file, text);
  const whole = (rows: SheetRow[]): Sheet[] => [sheetOf({ file, format: "JSON" }, rows)];
  const [root] = values;
  if (values.length > 1) return whole(gridOfItems(file, values, 1));
  // The Moscow Exchange's extended JSON: [{ charsetinfo }, { history: [rows] }].
  if (isArray(root) && isObject(root.items[0]) && root.items[0].get("charsetinfo")) {
    return root.items.filter(isObject).flatMap((holder) => namedSheets(file, holder));
  }
  const rows = gridIn(file, root);
  if (rows) return whole(rows);
  const named = isObject(root) ? namedSheets(file, outputsIn(file, root) ?? root) : [];
  return named.length > 0 ? named : whole(gridOfItems(file, values, 1));
}
