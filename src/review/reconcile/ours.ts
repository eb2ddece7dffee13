import { unguardText } from "../../data/csv-guard.ts";
import type { InputFile, ReadingOptions } from "../../data/dataset.ts";
import { type Cell, Figure, type Sheet } from "../../data/formats/sheet.ts";
import { BinaryFigure } from "../../data/formats/xlsx-values.ts";
import { Problems } from "../../data/problems.ts";
import { resultHeader } from "../../data/results.ts";
import { cellsByName, STANDARD_COLUMN_NAMES } from "../../interpreter/outputs/rows.ts";
import type { OutputShape } from "../../valuation/outputs.ts";
import type { Run } from "../../valuation/run.ts";
import { refusal } from "../../values/diagnostics.ts";
import { suggest } from "../../values/spelling.ts";
import type { ColumnDefinition } from "../../values/table.ts";
import type { Cells } from "../impact/model.ts";
import { columnNamed, rowsOf, sheetsOf } from "./figures.ts";

/** One output of ours, whether it is computed now or was saved. */
export interface OurResult {
  /** Without `date`. */
  readonly key: readonly ColumnDefinition[];
  /** The columns that may be compared. */
  readonly figures: readonly ColumnDefinition[];
  /** The one that is compared unless others are named. */
  readonly main: string | undefined;
  rows(figures: readonly string[]): Cells[];
}

/** A saved result does not say which column is its result. */
const USUAL_RESULTS = ["price", "value", "nav"];

/** The run's first output. */
export function resultOfRun(run: Run): OurResult {
  const { name: output, columns, result } = run.outputs[0] as OutputShape;
  const own = (wanted: boolean): ColumnDefinition[] =>
    columns
      .filter(({ isKey, isStandard }) => isKey === wanted && !isStandard)
      .map(({ name, type, title }) => columnNamed(name, type, { title }));
  const figures = own(false).filter(({ type }) => type === "number");
  return {
    key: own(true),
    figures,
    main: (figures.find(({ name }) => name === result) ?? figures[0])?.name,
    rows: () =>
      [...run.results()].flatMap(({ rows }) => rows.get(output) ?? []).map((row) => cellsByName(columns, row)),
  };
}

/** Undoes what was done to cells to keep them safe in a spreadsheet. */
function asWritten(sheet: Sheet): Sheet {
  const restore = (cell: Cell): Cell => {
    if (cell instanceof BinaryFigure) return new Figure(cell.unrounded);
    return typeof cell === "string" && sheet.delimiter ? unguardText(cell) : cell;
  };
  return { ...sheet, scan: (skipped, visit) => sheet.scan(skipped, (cells, line) => visit(cells.map(restore), line)) };
}

export async function savedResult(
  file: InputFile,
  output: string | undefined,
  options: ReadingOptions,
): Promise<OurResult> {
  const sheets = (await sheetsOf(file, options)).filter((each) => resultHeader(each)?.cells.includes("version"));
  const sheet = sheets.find(({ name }) => output === undefined || name === undefined || name === output);
  const names = (sheet && resultHeader(sheet)?.cells.filter(Boolean)) ?? [];
  if (!sheet) {
    const known = sheets.flatMap(({ name }) => name ?? []);
    if (output !== undefined && known.length > 0)
      throw refusal(`there is no output "${output}"`, { file: file.path, remedy: suggest(output, known) });
    const remedy = 'Give ours first: a methodology with --data, or a file that "metodika run" wrote.';
    throw refusal("this is not a saved result", { file: file.path, remedy });
  }
  const key = names.slice(names.indexOf("date") + 1, names.indexOf("version"));
  const others = names.filter((name) => !key.includes(name) && !STANDARD_COLUMN_NAMES.includes(name));
  return {
    key: key.map((name) => columnNamed(name, "text")),
    figures: others.map((name) => columnNamed(name, "number")),
    main: USUAL_RESULTS.find((name) => others.includes(name)),
    rows: (figures) => {
      const columns = names.map((name) =>
        columnNamed(name, name === "date" ? "date" : figures.includes(name) ? "number" : "text"),
      );
      const table = { name: "the result", aliases: [], key: ["date", ...key], columns };
      const spelling = { dateOrder: options.dateOrder, ungrouped: sheet.delimiter !== "," };
      return rowsOf(asWritten(sheet), table, spelling, new Problems()).map(({ cells }) => cells);
    },
  };
}
