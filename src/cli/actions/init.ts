import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Chunk, cannotWrite } from "../../data/atomic-write.ts";
import { openMethodology, versionOf } from "../../methodology/open.ts";
import { legendOf, templatesFor } from "../../report/results/templates.ts";
import { csvTable } from "../../report/tables/csv.ts";
import { type NamedTable, textColumns } from "../../report/tables/table.ts";
import { workbook } from "../../report/tables/xlsx.ts";
import type { LanguageFlag } from "../options.ts";
import { deliver } from "../output.ts";
import { complain } from "../terminal.ts";

interface InitFlags extends LanguageFlag {
  readonly format: "csv" | "xlsx";
}

const LEGEND_WIDTH = 120;

async function filesOf(tables: readonly NamedTable[], format: InitFlags["format"]): Promise<[string, Chunk][]> {
  if (format === "xlsx") return [["data.xlsx", await workbook(tables)]];
  return tables.map((table) => [`${table.name}.csv`, [...csvTable(table, true)].join("")]);
}

export async function init(name: string, folder: string, { format, lang }: InitFlags): Promise<void> {
  const { methodology, pinned } = openMethodology(name);
  const approved = methodology.entries.flatMap(({ number, draft }) => (draft ? [] : number));
  const numbers = pinned === undefined ? approved : [pinned];
  const templates = templatesFor(numbers.map((number) => versionOf({ methodology, pinned: number })));
  const tables = templates.map(({ name: table, columns }) => ({
    name: table,
    columns: textColumns(columns.map((column) => column.name)),
    rows: [],
  }));
  const files = await filesOf(tables, format);
  files.push(["README.txt", `\uFEFF${legendOf(templates, lang, LEGEND_WIDTH)}`]);
  const kept = files.map(([file]) => file).filter((file) => existsSync(join(folder, file)));
  try {
    mkdirSync(folder, { recursive: true });
    for (const [file, content] of files)
      if (!kept.includes(file)) writeFileSync(join(folder, file), content, { flag: "wx" });
  } catch (thrown) {
    throw cannotWrite(folder, thrown);
  }
  const advice = "README.txt says what each column means. Fill in the tables you have, and delete the others.";
  deliver({}, [`New files in ${folder}: ${files.length - kept.length}.\n${advice}\n`]);
  if (kept.length > 0) complain(`Already there, and left unchanged: ${kept.join(", ")}.`);
}
