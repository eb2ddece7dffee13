import type { InputFile, ReadingOptions } from "../../data/dataset.ts";
import type { Sheet } from "../../data/formats/sheet.ts";
import { type Fit, fitSheet, isCalled } from "../../data/matching/columns.ts";
import type { FileRule } from "../../data/matching/mapping.ts";
import { Problems, quoted } from "../../data/problems.ts";
import { type Diagnostic, type Refusal, refusal } from "../../values/diagnostics.ts";
import { suggest } from "../../values/spelling.ts";
import type { ColumnDefinition } from "../../values/table.ts";
import { columnNamed, type FileRow, rowsOf, sheetsOf } from "./figures.ts";
import type { OurResult } from "./ours.ts";

/** By our column, its header in their file, or undefined if that is evident. */
export type Headers = ReadonlyMap<string, string | undefined>;

export interface TheirFile {
  readonly file: InputFile;
  readonly options?: ReadingOptions;
  readonly sheet?: string;
  readonly keys?: Headers;
  /** Default: our result column. */
  readonly figures?: Headers;
}

export interface TheirRows {
  /** Those of our key columns that they have, `date` among them. */
  readonly key: readonly string[];
  readonly figures: readonly string[];
  /** By our column, the header that was taken for it. */
  readonly headers: ReadonlyMap<string, string>;
  readonly rows: readonly FileRow[];
  readonly warnings: readonly Diagnostic[];
}

const TOTAL = /^(итого|всего|total):?$/i;

const CODES = [
  "code",
  "ticker",
  "symbol",
  "secid",
  "security",
  "код",
  "тикер",
  "бумага",
  "код бумаги",
  "торговый код",
  "инструмент",
];

/** What other systems call the customary columns of a result. */
const USUAL_HEADERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["date", ["дата", "дата оценки", "дата торгов", "valuation date", "tradedate"]],
  ["id", CODES],
  ["item", ["id", "статья", ...CODES]],
  ["portfolio", ["портфель"]],
  ["price", ["цена", "рыночная цена", "расчётная цена", "market price"]],
  ["value", ["стоимость", "оценочная стоимость", "market value"]],
  ["nav", ["сча", "стоимость чистых активов", "net asset value"]],
]);

function among(names: Iterable<string>, columns: readonly ColumnDefinition[], what: string): ColumnDefinition[] {
  return [...names].map((name) => {
    const found = columns.find((column) => column.name === name);
    if (found) return found;
    throw refusal(`"${name}" is not ${what} of our result`, {
      remedy: suggest(
        name,
        columns.map((column) => column.name),
      ),
    });
  });
}

function unclear(sheet: Sheet, fit: Fit | undefined, message: string, flag: string): Refusal {
  const headers = fit?.header.cells.filter(Boolean).slice(0, 30).map(quoted).join(", ") ?? "nothing";
  const remedy = `Name it: ${flag}=<header>. The header has: ${headers}.`;
  return refusal(message, { file: sheet.file, sheet: sheet.sheet, line: fit?.header.line, remedy });
}

function bestSheet(
  sheets: readonly Sheet[],
  { file, sheet: named }: TheirFile,
  fitOf: (sheet: Sheet) => Fit | undefined,
): Sheet {
  const score = (sheet: Sheet): number => fitOf(sheet)?.bindings.length ?? 0;
  const most = Math.max(...sheets.map(score));
  const [best, rival] = sheets.filter((sheet) =>
    named === undefined ? score(sheet) === most : isCalled(sheet.name ?? "", named),
  );
  if (best && !(rival && most > 1)) return best;
  const remedy = `Choose one with --sheet: ${sheets.map(({ name = "" }) => quoted(name)).join(", ")}.`;
  throw refusal(best ? "several sheets may hold the figures" : "there is no such sheet", { file: file.path, remedy });
}

export async function readTheirs(theirs: TheirFile, ours: OurResult): Promise<TheirRows> {
  const { file, options = {}, keys = new Map() } = theirs;
  const asked = theirs.figures?.size
    ? theirs.figures
    : new Map(ours.main === undefined ? [] : [[ours.main, undefined]]);
  if (asked.size === 0)
    throw refusal("it is not evident which figure to compare", { remedy: "Name it with --figure." });
  const ourKey = [columnNamed("date", "date"), ...ours.key];
  among(keys.keys(), ourKey, "a key column");
  const figures = among(asked.keys(), ours.figures, "a figure").map((column) => ({
    ...column,
    unit: "percent" as const,
  }));
  const columns = [...ourKey, ...figures].map((column) => ({
    ...column,
    aliases: USUAL_HEADERS.get(column.name) ?? [],
  }));
  const named = new Map(
    [...keys, ...asked].flatMap(([name, header]) => (header === undefined ? [] : [[name, [header]]])),
  );
  const rule: FileRule = {
    origin: "the call",
    file: file.path,
    ignore: false,
    columns: named,
    values: new Map(),
    constants: new Map(),
  };
  const table = { name: "their figures", aliases: [], key: [], columns };
  const sheet = bestSheet(await sheetsOf(file, options), theirs, (each) => fitSheet(each, table, rule));
  const fit = fitSheet(sheet, table, rule);
  const headers = new Map(fit?.bindings.map(({ column, header }) => [column, header]));
  const flagFor = (name: string): string => `${asked.has(name) ? "--figure" : "--key"} ${name}`;
  const anyKey = ours.key.some(({ name }) => headers.has(name)) ? [] : ours.key.slice(-1).map(({ name }) => name);
  const lacking = [...keys.keys(), ...anyKey, ...asked.keys()].find((name) => !headers.has(name));
  if (lacking !== undefined) throw unclear(sheet, fit, `no column is found for our "${lacking}"`, flagFor(lacking));
  const rival = fit?.rivals[0]?.column;
  if (rival !== undefined) throw unclear(sheet, fit, `several columns may be our "${rival}"`, flagFor(rival));
  const key = ourKey.map(({ name }) => name).filter((name) => headers.has(name));
  const last = key.at(-1);
  const taken = columns
    .filter(({ name }) => headers.has(name))
    .map((column) => ({ ...column, required: column.name === "date" || column.name === last }));
  const problems = new Problems();
  const rows = rowsOf(sheet, { ...table, key, columns: taken }, options, problems, rule).filter(({ cells, origin }) => {
    const isTotal = TOTAL.test(cells[last ?? ""] ?? "");
    if (isTotal) problems.warn("a row of totals is left out", { file: origin });
    return !isTotal;
  });
  return { key, figures: [...asked.keys()], headers, rows, warnings: problems.warnings };
}
