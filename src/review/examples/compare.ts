import Papa from "papaparse";
import type { Cell, ResultColumn, ResultRow } from "../../interpreter/outputs/rows.ts";
import type { ScalarNode } from "../../methodology/yaml/tree.ts";
import type { OutputShape } from "../../valuation/outputs.ts";
import { type Decimal, parseDecimal } from "../../values/decimal.ts";
import { locate, refusal } from "../../values/diagnostics.ts";
import { suggest } from "../../values/spelling.ts";
import type { Example } from "./read.ts";

export interface Mismatch {
  readonly output: string;
  /** The row's key cells. */
  readonly row: string;
  /** Undefined where the number of rows is what differs. */
  readonly column?: string;
  readonly expected: string;
  readonly found: string;
  /** The result row's own reason, if it has one. */
  readonly reason?: string;
}

interface ExpectedCell {
  readonly column: ResultColumn;
  readonly position: number;
  readonly text: string;
}

const ANYTHING = "*";

function readExpected({ name, columns }: OutputShape, node: ScalarNode): ExpectedCell[][] {
  const [header = [], ...rows] = Papa.parse<string[]>(node.text, { delimiter: ",", skipEmptyLines: "greedy" }).data;
  const names = columns.map((column) => column.name);
  const given = header.map((text) => {
    const position = names.indexOf(text.trim());
    const column = columns[position];
    if (!column) throw refusal(`${name} has no column "${text}"`, { ...locate(node), remedy: suggest(text, names) });
    return { column, position };
  });
  return rows.map((row) => {
    if (row.length === given.length) return given.map((cell, index) => ({ ...cell, text: row[index]?.trim() ?? "" }));
    const message = `the expected row "${row.join()}" has ${row.length} cells, and its header ${given.length}`;
    throw refusal(message, {
      ...locate(node),
      remedy: "Numbers take a decimal point; text with a comma goes in double quotes.",
    });
  });
}

function agrees({ column, text }: ExpectedCell, found: Cell | undefined, tolerance: Decimal): boolean {
  if (text === ANYTHING || text === (found ?? "")) return true;
  const [ours, theirs] = column.type === "number" ? [parseDecimal(found ?? ""), parseDecimal(text)] : [];
  return (
    ours !== undefined &&
    theirs !== undefined &&
    ours
      .minus(theirs)
      .abs()
      .lte(column.isKey ? 0 : tolerance)
  );
}

/** Under a version imposed from outside, an example that crosses an amendment is held only to its rows for that version. */
function checkedUnder(
  under: number | undefined,
  rows: readonly ExpectedCell[][],
): (cells: ExpectedCell[]) => ExpectedCell[] {
  if (under === undefined) return (cells) => cells;
  const isVersion = ({ column }: ExpectedCell): boolean => column.name === "version";
  const isOwn = (cells: ExpectedCell[]): boolean => cells.find(isVersion)?.text === String(under);
  const hasOwn = rows.some(isOwn);
  return (cells) => (hasOwn && !isOwn(cells) ? [] : cells.filter((cell) => !isVersion(cell)));
}

export function compareRows(
  example: Example,
  shape: OutputShape,
  node: ScalarNode,
  rows: readonly ResultRow[],
  under: number | undefined,
): Mismatch[] {
  const { name: output, columns } = shape;
  const { tolerance } = example;
  const isComplete = example.complete.includes(output);
  const expectedRows = readExpected(shape, node);
  if (expectedRows.length === 0 && !isComplete)
    throw refusal(`no rows of ${output} are expected, so nothing is checked`, {
      ...locate(node),
      remedy: `Add rows, or list ${output} under "complete".`,
    });
  const reasonPosition = columns.findIndex(({ name }) => name === "reason");
  const unmatched = new Set(rows);
  const checked = checkedUnder(under, expectedRows);
  const mismatches = expectedRows.flatMap((cells): Mismatch[] => {
    const keys = cells.filter(({ column }) => column.isKey);
    const row = keys.map(({ text }) => text).join(" ");
    const matching = rows.filter((each) => keys.every((key) => agrees(key, each[key.position], tolerance)));
    for (const each of matching) unmatched.delete(each);
    const [found] = matching;
    if (!found || matching.length > 1) return [{ output, row, expected: "1", found: String(matching.length) }];
    const reason = found[reasonPosition] ?? undefined;
    return checked(cells)
      .filter((cell) => !agrees(cell, found[cell.position], tolerance))
      .map(({ column, position, text }) => ({
        output,
        row,
        column: column.name,
        expected: text,
        found: found[position] ?? "",
        reason,
      }));
  });
  const keyOf = (row: ResultRow): string => row.filter((_, position) => columns[position]?.isKey).join(" ");
  return [
    ...mismatches,
    ...(isComplete ? [...unmatched] : []).map((row) => ({ output, row: keyOf(row), expected: "0", found: "1" })),
  ];
}
