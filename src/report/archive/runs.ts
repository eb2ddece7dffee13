import type { RunSummary } from "../../archive/listing.ts";
import { shortId } from "../../archive/record.ts";
import { aligned } from "./text.ts";

const HEADER = ["No.", "Run", "Recorded (UTC)", "Methodology", "Valued", "Rows", "Failed", "Parameters"];

/** The methodology with its versions, and the days. */
export function subjectOf({ methodology, versions, draft, from, to }: RunSummary): [string, string] {
  return [`${methodology}@${versions.join(",")}${draft ? " (draft)" : ""}`, from === to ? from : `${from} to ${to}`];
}

export function describeRuns(runs: readonly RunSummary[]): string {
  if (runs.length === 0) return "No run matches.\n";
  const rows = runs.map((run) => [
    String(run.number),
    shortId(run.run_id),
    run.recorded_at.slice(0, 16).replace("T", " "),
    ...subjectOf(run),
    String(run.rows),
    String(run.failed),
    Object.entries(run.parameters)
      .map(([name, value]) => `${name}=${value}`)
      .join(" "),
  ]);
  return `${aligned(HEADER, rows, ["No.", "Rows", "Failed"]).join("\n")}\n`;
}
