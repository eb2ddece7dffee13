// Generates docs/tables.md from the bundled table declarations.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Methodology } from "../../src/methodology/methodology.ts";
import { BUNDLED_FOLDER, sourceIn } from "../../src/methodology/source.ts";
import { describeAllowed } from "../../src/report/results/templates.ts";
import type { TableDefinition } from "../../src/values/table.ts";

const INTRODUCTION = `# Input tables

Generated from \`methodologies/tables/\`. A table is a file or a sheet named after it, with a header row. Columns may stand
in any order, and only the required ones must be there. \`metodika init <methodology> <folder>\` writes templates for the
tables and columns that one methodology reads.`;

function tablesIn(file: string): TableDefinition[] {
  const main = { path: file, bytes: readFileSync(join(BUNDLED_FOLDER, "tables", file)) };
  return [...new Methodology(sourceIn(undefined, main)).version(0).definition.tables.values()];
}

function section({ name, title, key, aliases, columns }: TableDefinition): string {
  const alsoCalled = aliases.length > 0 ? ` Also called: ${aliases.join(", ")}.` : "";
  const rows = columns.map(
    (column) =>
      `| \`${column.name}\` | ${column.title?.en ?? ""} | ${describeAllowed(column, "en")} | ${column.aliases.join(", ")} |`,
  );
  return [
    `### ${name}\n`,
    `${title?.en ?? name}. Key: ${key.map((column) => `\`${column}\``).join(", ")}.${alsoCalled}\n`,
    "| Column | Meaning | Allowed | Other headers |",
    "| --- | --- | --- | --- |",
    ...rows,
  ].join("\n");
}

export function tablesPage(): string {
  const files = readdirSync(join(BUNDLED_FOLDER, "tables")).sort();
  return `${[INTRODUCTION, ...files.flatMap((file) => [`## tables/${file}`, ...tablesIn(file).map(section)])].join("\n\n")}\n`;
}
