import type { ResultRow } from "../../interpreter/outputs/rows.ts";
import type { DayResult, Run } from "../../valuation/run.ts";
import { formatDiagnostic } from "../../values/diagnostics.ts";
import { type NamedTable, textColumns } from "../tables/table.ts";
import { refuseIfTooLong, workbook } from "../tables/xlsx.ts";
import { assumptionsOf, headingOf, type MoreFacts, warningsOf } from "./facts.ts";

function aboutSheet(run: Run, more?: MoreFacts): NamedTable {
  const { format, methodology, versions, from, to, parameters } = headingOf(run);
  const rows: ResultRow[] = [
    ...Object.entries({ format: String(format), methodology, from, to, ...more?.() }),
    ...versions.map(({ version, draft, fingerprint }) => [
      `fingerprint of version ${version}${draft ? " (draft)" : ""}`,
      fingerprint,
    ]),
    ...Object.entries(parameters).map(([name, value]) => [`parameter ${name}`, value]),
    ...assumptionsOf(run).map(({ clause, text }) => [clause === null ? "assumed" : `assumed, clause ${clause}`, text]),
    ...warningsOf(run).map((warning) => ["warning", formatDiagnostic(warning).replace(/\n\s*/g, ". ")]),
  ];
  return { name: "about", columns: textColumns(["fact", "detail"]), rows };
}

export function resultsAsXlsx(run: Run, days: Iterable<DayResult>, more?: MoreFacts): Promise<Uint8Array> {
  const sheets = run.outputs.map(({ name, columns }) => ({ name, columns, rows: [] as ResultRow[] }));
  for (const day of days) {
    for (const { name, rows } of sheets) {
      for (const row of day.rows.get(name) ?? []) rows.push(row);
      refuseIfTooLong(name, rows.length);
    }
  }
  return workbook([...sheets, aboutSheet(run, more)]);
}
