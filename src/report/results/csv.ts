import type { DayResult, Run } from "../../valuation/run.ts";
import { csvRows, csvTable } from "../tables/csv.ts";

/** The run's first output, a day at a time. */
export function* resultsAsCsv(run: Run, days: Iterable<DayResult>, forFile: boolean): Generator<string> {
  const { name = "", columns = [] } = run.outputs[0] ?? {};
  yield* csvTable({ columns, rows: [] }, forFile);
  for (const { rows } of days) yield* csvRows(columns, rows.get(name) ?? []);
}
