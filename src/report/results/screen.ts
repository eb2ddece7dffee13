import { REMARK_COLUMNS, type ResultColumn, type ResultRow } from "../../interpreter/outputs/rows.ts";
import type { OutputShape } from "../../valuation/outputs.ts";
import type { DayResult, Run } from "../../valuation/run.ts";
import { compareText, type Language } from "../../values/wording.ts";
import { type TableColumn, textColumns } from "../tables/table.ts";
import { alignedTable, harmless, wrap } from "../tables/terminal.ts";

const WORDS = {
  en: { note: "Note", rows: "Rows", none: "No rows.", version: "version", draft: "draft" },
  ru: { note: "Прим.", rows: "Строк", none: "Строк нет.", version: "редакция", draft: "проект" },
};
const RUSSIAN_STATUSES: Readonly<Record<string, string>> = {
  ok: "оценено",
  not_valued: "не оценивается",
  unpriced: "нет цены",
  error: "ошибка",
  incomplete: "неполный итог",
};
const COUNTED = ["clause", "tag", "status"];

interface Screen {
  readonly language: Language;
  readonly width: number;
}

interface Shown extends ResultColumn {
  readonly cells: readonly (string | null)[];
}

const isRemark = ({ name }: Shown): boolean => REMARK_COLUMNS.some((remark) => remark.name === name);
const paragraph = (text: string, { width }: Screen): string[] => wrap(harmless(text), width, "    ");

function fitted(columns: readonly Shown[], { language, width }: Screen): string[] {
  const headed = columns.map((column) => ({ ...column, name: column.title[language] }));
  const rows = (columns[0]?.cells ?? []).map((_, row) => columns.map(({ cells }) => cells[row] ?? null));
  return alignedTable({ columns: headed, rows }, width);
}

/** Each distinct remark is numbered and written once. */
function footnotes(remarks: readonly Shown[], count: number, screen: Screen): { marks: Shown; lines: string[] } {
  const numbers = new Map<string, number>();
  const numberOf = (text: string): number => numbers.get(text) ?? numbers.set(text, numbers.size + 1).size;
  const cells = Array.from({ length: count }, (_, row) =>
    remarks
      .flatMap(({ title, cells }) => (cells[row] ? `[${numberOf(`${title[screen.language]}: ${cells[row]}`)}]` : []))
      .join(""),
  );
  const title = { en: WORDS.en.note, ru: WORDS.ru.note };
  return {
    marks: { name: "note", title, type: "text", isKey: false, isStandard: true, cells },
    lines: [...numbers].flatMap(([text, number]) => paragraph(`[${number}] ${text}`, screen)),
  };
}

function tableOf(output: OutputShape, columns: readonly Shown[], count: number, screen: Screen): string[] {
  const { language } = screen;
  const filled = columns.filter(({ cells }) => cells.some((cell) => cell !== null));
  const lastKey = columns.findLast(({ isKey }) => isKey);
  // Figures, and the column that names the row, stay even when they do not vary.
  const mayFold = (column: Shown): boolean =>
    column.type !== "number" && column !== lastKey && column.name !== output.result && !isRemark(column);
  const folded = filled.filter((column) => mayFold(column) && column.cells.every((cell) => cell === column.cells[0]));
  const notes = footnotes(filled.filter(isRemark), count, screen);
  const kept = filled.filter((column) => !folded.includes(column) && !isRemark(column));
  const constants = folded.map(({ title, cells }) => `${title[language]}: ${cells[0]}`).join("; ");
  return [
    ...(constants ? paragraph(constants, screen) : []),
    "",
    ...fitted(notes.lines.length > 0 ? [...kept, notes.marks] : kept, screen),
    ...(notes.lines.length > 0 ? ["", ...notes.lines] : []),
  ];
}

function countsOf(columns: readonly Shown[], count: number, { language }: Screen): string[] {
  const counted = COUNTED.flatMap((name) => columns.filter((column) => column.name === name));
  const counts = new Map<string, { cells: ResultRow; rows: number }>();
  for (let row = 0; row < count; row++) {
    const cells = counted.map((column) => column.cells[row] ?? null);
    const key = cells.map((cell) => (cell ?? "~").replace(/\d+/g, (digits) => digits.padStart(6, "0"))).join("\0");
    counts.set(key, { cells, rows: (counts.get(key)?.rows ?? 0) + 1 });
  }
  const headings: TableColumn[] = textColumns(counted.map(({ title }) => title[language]));
  return alignedTable({
    columns: [...headings, { name: WORDS[language].rows, type: "number" }],
    rows: [...counts].sort(([a], [b]) => compareText(a, b)).map(([, { cells, rows }]) => [...cells, String(rows)]),
  });
}

function columnsOf(run: Run, { name, columns }: OutputShape, days: readonly DayResult[], language: Language): Shown[] {
  const rows = days.flatMap((day) => day.rows.get(name) ?? []);
  const tags = new Map(run.versions.flatMap(({ definition }) => [...definition.tags]));
  const translate = (column: string, cell: string | null): string | null => {
    if (language === "en" || cell === null) return cell;
    if (column === "status") return RUSSIAN_STATUSES[cell] ?? cell;
    return column === "tag" ? (tags.get(cell)?.ru ?? cell) : cell;
  };
  return columns.map((column, at) => ({
    ...column,
    cells: rows.map((row) => translate(column.name, row[at] ?? null)),
  }));
}

function titleOf({ request, versions }: Run, screen: Screen): string[] {
  const words = WORDS[screen.language];
  const numbers = versions.map(({ number, entry }) => (entry.draft ? `${number} (${words.draft})` : number));
  const parameters = [...(request.parameters ?? [])].map(([name, value]) => `; ${name} = ${value}`).join("");
  return paragraph(`${request.methodology.id}, ${words.version} ${numbers.join(", ")}${parameters}`, screen);
}

/** Every output of the run for a person to read, and then the rows of the first one counted. */
export function* resultsAsTable(run: Run, results: Iterable<DayResult>, width: number): Generator<string> {
  const screen = { language: run.request.language ?? "en", width };
  const { language } = screen;
  const days = [...results];
  const text = (lines: readonly string[]): string => `${lines.join("\n")}\n`;
  let closing: string[] = [];
  yield text(titleOf(run, screen));
  for (const output of run.outputs) {
    const columns = columnsOf(run, output, days, language);
    const count = columns[0]?.cells.length ?? 0;
    const title = harmless(output.title[language]);
    yield text(["", title, ...(count > 0 ? tableOf(output, columns, count, screen) : [WORDS[language].none])]);
    if (output === run.outputs[0] && count > 0)
      closing = ["", `${title}: ${count}`, "", ...countsOf(columns, count, screen)];
  }
  if (closing.length > 0) yield text(closing);
}
