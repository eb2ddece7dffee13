import type { ResultRow } from "../../../interpreter/outputs/rows.ts";
import type { OutputShape } from "../../../valuation/outputs.ts";
import { showResult } from "../cells.ts";
import { cappedGrid, columnFor } from "../common.ts";
import { showCell, showMessage } from "../locale.ts";
import { type Block, type Cell, paragraph } from "../model.ts";
import { capitalised } from "../rules/glossary.ts";
import { COMMON } from "../words.ts";
import { type Gathered, isFailure, keyColumns, keyReader, MOST_REMARKS, reader } from "./gather.ts";
import { WORDS } from "./words.ts";

const MOST_ROWS = 1000;
const LONGEST_REMARK = 1200;

const PORTRAIT_CHARACTERS = 105;

export function isWide([table]: readonly Block[]): boolean {
  return table?.kind === "table" && table.columns.reduce((sum, { width }) => sum + width, 0) > PORTRAIT_CHARACTERS;
}

const alert = (text: string): Block[] => [paragraph([{ text, style: "alert" }])];

/** An output's rows in its own columns. A row that is not valued shows its status in place of its result. */
export function rowTable(output: OutputShape, rows: readonly ResultRow[], { tags, language }: Gathered): Block[] {
  const status = reader(output, "status");
  const isIncomplete = (row: ResultRow): number => Number(status(row) === "incomplete");
  const ordered = rows.length > MOST_ROWS ? rows.toSorted((a, b) => isIncomplete(b) - isIncomplete(a)) : rows;
  const shown = ordered.slice(0, MOST_ROWS);
  const columns = output.columns
    .map((column) => ({ column, read: reader(output, column.name) }))
    .filter(
      ({ column, read }) => !column.isStandard && (output.totalOf || column.name === output.result || shown.some(read)),
    );
  const cells = shown.map((row) =>
    columns.map(({ column, read }): Cell => {
      if (column.name !== output.result || status(row) === "ok") return showResult(read(row), column, tags, language);
      const state = showResult(status(row), { name: "status", type: "text" }, tags, language);
      return status(row) === "not_valued" ? state : alert(state);
    }),
  );
  const sized = columns.map(({ column }, position) => {
    const lengths = cells.map((row) => (typeof row[position] === "string" ? row[position].length : 14));
    const words = column.title[language].split(" ").map(({ length }) => length * 1.25);
    const longest = Math.max(...lengths, ...words);
    // In characters. Text may wrap, and a number may not.
    return {
      ...columnFor(column, language),
      width: (column.type === "number" ? longest : Math.min(longest * 1.15, 20)) + 3,
    };
  });
  const table = cappedGrid(sized, cells, { most: MOST_ROWS, all: rows.length }, language);
  return rows.length > MOST_ROWS ? [...table, paragraph(WORDS[language].allRows, "note")] : table;
}

/** Errors and missing prices first, then what the methodology itself points out. */
export function describeAttention(gathered: Gathered): Block[] {
  const { main, rows, days, failed, failures, language } = gathered;
  const [words, common] = [WORDS[language], COMMON[language]];
  const [status, attention] = [reader(main, "status"), reader(main, "attention")];
  const noted = rows.filter((row) => attention(row) && !isFailure(status(row)));
  if (failures + noted.length === 0) return [paragraph(words.nothing)];
  const listed = [...failed, ...noted.slice(0, MOST_REMARKS).map((row) => ({ output: main, row }))];
  const lines = listed.map(({ output, row }): Cell[] => {
    const cell = (name: string): string | null => reader(output, name)(row);
    const state = isFailure(cell("status")) ? alert(capitalised(common.statuses[cell("status") as "error"])) : [];
    const remarks = [state.length > 0 ? cell("reason") : null, cell("attention")].flatMap((text) =>
      text
        ? paragraph(showMessage(text.length > LONGEST_REMARK ? `${text.slice(0, LONGEST_REMARK)}…` : text, language))
        : [],
    );
    const key = [
      paragraph(keyReader(output)(row)),
      ...(output === main ? [] : [paragraph(output.title[language], "note")]),
    ];
    return [showCell(cell("date"), "date", language), key, [...state, ...remarks]];
  });
  const columns = [
    { title: common.date, width: 2 },
    {
      title: keyColumns(main)
        .map(({ title }) => title[language])
        .join(" · "),
      width: 3.5,
    },
    { title: words.remark, width: 9 },
  ];
  return [
    ...(days.length > 1 ? [paragraph(words.earlierFailures, "note")] : []),
    ...cappedGrid(columns, lines, { most: lines.length, all: failures + noted.length }, language),
  ];
}
