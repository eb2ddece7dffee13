import { refusal } from "../../values/diagnostics.ts";
import type { TableDefinition } from "../../values/table.ts";
import { type Cell, type RowVisitor, type Sheet, textOf, Unreadable } from "../formats/sheet.ts";
import { bindInOrder, type Part, RANK, type Spelling } from "../part.ts";
import { type Problems, quoted } from "../problems.ts";
import { Body, type Header } from "./body.ts";
import { type Fit, fitSheet, isCalled, likelyColumn } from "./columns.ts";
import type { FileRule } from "./mapping.ts";

const USE_MAPPING = "or name the columns in a --mapping file.";

function refuseIfUnfit(sheet: Sheet, fit: Fit, rule: FileRule | undefined): void {
  const { table, header, bindings, rivals, ignored, lacking } = fit;
  const place = { file: sheet.file, sheet: sheet.sheet, line: header.line };
  for (const [column, names] of rule?.columns ?? []) {
    const name = names.find((each) => !header.cells.some((text) => isCalled(text, each)));
    if (name === undefined) continue;
    throw refusal(`there is no column ${quoted(name)}, which ${rule?.origin} takes for ${column}`, {
      ...place,
      remedy: `The header has: ${header.cells.filter(Boolean).slice(0, 30).map(quoted).join(", ")}.`,
    });
  }
  if (lacking.length > 0) {
    const names = lacking.map(({ name }) => name);
    const slip = ignored.find((text) => names.includes(likelyColumn(text, fit) ?? ""));
    const remedy = slip
      ? `Is ${quoted(slip)} meant to be "${likelyColumn(slip, fit)}"? Rename it, ${USE_MAPPING}`
      : `${bindings.length > 0 ? "Add what is missing" : "Put a header above the rows"}, ${USE_MAPPING}`;
    throw refusal(
      `${table.name} needs the ${names.length > 1 ? "columns" : "column"} ${names.join(", ")}, which the header lacks`,
      { ...place, remedy },
    );
  }
  const [rival] = rivals;
  if (!rival) return;
  const first = bindings.find(({ column }) => column === rival.column)?.header ?? "";
  throw refusal(`two columns, ${quoted(first)} and ${quoted(rival.header)}, both mean ${rival.column}`, {
    ...place,
    remedy: `Remove or rename one of them, ${USE_MAPPING}`,
  });
}

/** Gives each row as the mapping sees it: cells joined, codes translated and constants added. */
function applyRule(part: Part, header: Header, { columns, constants, values }: FileRule): Part {
  const readers = part.bindings.map(({ column, position }) => {
    const joined = columns.get(column)?.map((name) => header.cells.findIndex((text) => isCalled(text, name))) ?? [];
    const codes = values.get(column);
    return (cells: readonly Cell[]): Cell => {
      const cell = joined.length > 1 ? joinCells(joined.map((at) => cells[at])) : (cells[position] ?? "");
      return codes?.get(textOf(cell).trim().toLowerCase()) ?? cell;
    };
  });
  const headers = [
    ...part.bindings.map(({ column, header: text }) => [column, text] as const),
    ...[...constants.keys()].map((column) => [column, column] as const),
  ];
  const scan = (visit: RowVisitor): void =>
    part.scan((cells, line) => visit([...readers.map((read) => read(cells)), ...constants.values()], line));
  return { ...part, bindings: bindInOrder(headers), scan };
}

function joinCells(cells: readonly (Cell | undefined)[]): Cell {
  const texts = cells.map((cell) =>
    textOf(cell)
      .trim()
      .replace(/T00:00:00$/, ""),
  );
  return cells.find((cell) => cell instanceof Unreadable) ?? texts.join(" ");
}

/** Reads a sheet as rows of a table, its columns known by their headers. */
export function tablePart(
  sheet: Sheet,
  table: TableDefinition,
  spelling: Spelling,
  problems: Problems,
  rule?: FileRule,
): Part {
  const about = {
    file: sheet.file,
    sheet: sheet.sheet,
    format: sheet.format,
    table: table.name,
    rank: RANK.supplied,
    likelyRows: sheet.likelyRows,
    spelling,
  };
  const fit = fitSheet(sheet, table, rule);
  if (!fit) return { ...about, bindings: [], ignoredColumns: [], scan: () => {} };
  refuseIfUnfit(sheet, fit, rule);
  const { header, bindings, ignored } = fit;
  for (const text of ignored) {
    const likely = likelyColumn(text, fit);
    if (likely === undefined || rule?.constants.has(likely)) continue;
    problems.warn(`${table.name} has no column ${quoted(text)}, so it is not read`, {
      file: sheet.file,
      sheet: sheet.sheet,
      line: header.line,
      remedy: `Did you mean "${likely}"?`,
    });
  }
  const required = bindings.filter(({ column }) => table.columns.some((each) => each.name === column && each.required));
  const body = new Body(
    sheet,
    header,
    problems,
    required.map(({ position }) => position),
  );
  const part = { ...about, bindings, ignoredColumns: ignored, scan: body.scan.bind(body) };
  return rule ? applyRule(part, header, rule) : part;
}
