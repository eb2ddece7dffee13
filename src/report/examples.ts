import type { Mismatch } from "../review/examples/compare.ts";
import type { Coverage, Goal } from "../review/examples/coverage.ts";
import type { ExampleResult } from "../review/examples/run.ts";
import { formatDiagnostic, lineOf, type Span } from "../values/diagnostics.ts";

const LACKS: Readonly<Record<Goal["kind"], string>> = {
  step: "never gave a result",
  case: "never applied",
  kept: "never kept a row",
  dropped: "never dropped a row",
};

const placeOf = (span: Span): string => `${span.file.name}:${lineOf(span)}`;
const inClause = (clause: string | undefined): string => (clause === undefined ? "" : ` (clause ${clause})`);

function describeMismatch({ output, row, column, expected, found, reason }: Mismatch): string {
  if (column === undefined)
    return `${output} ${row}: expected ${expected === "0" ? "no such row" : "one row"}, found ${found}`;
  const why = reason && column === "status" ? `: ${reason}` : "";
  return `${output} ${row}: expected ${column} ${expected || "empty"}, found ${found || "empty"}${why}`;
}

export function describeFailedExample({ example, mismatches, problems }: ExampleResult): string {
  const details = [...mismatches.map(describeMismatch), ...problems.map(formatDiagnostic)].join("\n");
  return `${placeOf(example.span)}: ${example.id} fails${inClause(example.clause)}\n${details.replace(/^/gm, "  ")}`;
}

export function describeCoverage({ total, unreached }: Coverage): string {
  const reached = total - unreached.length;
  const percent = total === 0 ? 100 : Math.floor((reached / total) * 100);
  const lines = unreached.map(
    ({ part, clause, kind }) => `${placeOf(part.span)}: ${part.path} ${LACKS[kind]}${inClause(clause)}`,
  );
  return [...lines, `coverage ${percent} %: ${reached} of ${total} outcomes of steps, cases and filters`].join("\n");
}
