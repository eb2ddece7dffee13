import { resultsAsCsv } from "../report/results/csv.ts";
import type { MoreFacts } from "../report/results/facts.ts";
import { resultsAsJson } from "../report/results/json.ts";
import { resultsAsTable } from "../report/results/screen.ts";
import { resultsAsXlsx } from "../report/results/xlsx.ts";
import type { DayResult, Run, RunRequest } from "../valuation/run.ts";
import { versionsIn } from "../valuation/schedule.ts";
import { formatDay } from "../values/dates.ts";
import type { RESULT_FORMATS } from "./options.ts";
import { deliver, type OutputFlags } from "./output.ts";
import { diskSpool } from "./spool.ts";
import { EXIT, showProgress, textWidth, warn } from "./terminal.ts";

export type ResultFormat = (typeof RESULT_FORMATS)[number];

/** The outputs that a format writes; undefined for all of them. */
export function outputsFor(request: RunRequest, format: ResultFormat, named?: string): string[] | undefined {
  if (named !== undefined) return [named];
  if (format === "json" || format === "xlsx") return undefined;
  const outputs = versionsIn(request, request.period).flatMap((number) => [
    ...request.methodology.version(number).definition.outputs.values(),
  ]);
  const [first] = outputs;
  if (!first) return undefined;
  const totals = format === "table" ? outputs.filter(({ total }) => total?.of.text === first.id) : [];
  return [...new Set([first, ...totals].map(({ id }) => id))];
}

export function* withProgress(run: Run, days: Iterable<DayResult>): Generator<DayResult> {
  let done = 0;
  const showNext = (): void => {
    const next = run.days[done++];
    if (next) showProgress(`Valuing ${formatDay(next.date)}: day ${done} of ${run.days.length}`);
  };
  showNext();
  for (const day of days) {
    showProgress("");
    yield day;
    showNext();
  }
}

/** Writes a run's results, then its warnings, and sets the exit code. */
export async function writeResults(
  run: Run,
  results: Iterable<DayResult>,
  flags: OutputFlags & { readonly format: ResultFormat },
  more?: MoreFacts,
): Promise<void> {
  const days = withProgress(run, results);
  const writers = {
    table: () => resultsAsTable(run, days, textWidth(flags.out)),
    csv: () => resultsAsCsv(run, days, flags.out !== undefined),
    json: () => resultsAsJson(run, days, more, diskSpool),
    xlsx: async () => [await resultsAsXlsx(run, days, more)],
  };
  deliver(flags, await writers[flags.format]());
  warn([...run.inputWarnings, ...run.ruleWarnings]);
  process.exitCode = run.hasFailures ? EXIT.faults : EXIT.done;
}
