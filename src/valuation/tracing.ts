import type { Cell, ResultColumn, ResultRow } from "../interpreter/outputs/rows.ts";
import { type TraceNode, Tracer } from "../interpreter/trace.ts";
import type { Version } from "../methodology/version.ts";
import { type Day, formatDay } from "../values/dates.ts";
import { refusal } from "../values/diagnostics.ts";
import { suggest } from "../values/spelling.ts";
import type { Run } from "./run.ts";
import type { ValuationDay } from "./schedule.ts";

export interface TracedRow {
  readonly date: Day;
  readonly version: Version;
  readonly output: string;
  readonly columns: readonly ResultColumn[];
  readonly row: ResultRow;
  readonly trace: TraceNode;
}

/**
 * How the rows whose keys hold all of `words` came about on the run's last day, in each of `outputs`. The earlier
 * days are computed first, for the prices that they carry forward. Refuses words that match no row.
 */
export function traceRows(run: Run, words: readonly string[], outputs = run.outputs): TracedRow[] {
  for (const _ of run.results(run.days.length - 1));
  const { date, engine } = run.days.at(-1) as ValuationDay;
  const { version } = engine;
  const program = version.compile({ language: run.request.language ?? "en", tracer: new Tracer() });
  program.startDay(engine.inputsOn(date));
  const seen = new Set<string>();
  const wants = (keys: readonly Cell[]): boolean => {
    for (const key of keys) if (key !== null) seen.add(key);
    return words.every((word) => keys.includes(word));
  };
  const traced: TracedRow[] = [];
  for (const { name: output } of outputs) {
    if (!version.definition.outputs.has(output)) continue;
    const columns = program.columnsOf(output);
    program.probe(output, {
      wants,
      found: (row, trace) => traced.push({ date, version, output, columns, row, trace }),
    });
  }
  if (traced.length > 0) return traced;
  const unknown = words.find((word) => !seen.has(word));
  throw refusal(`no result row of ${formatDay(date)} is for ${words.join(" and ")}`, {
    remedy: (unknown !== undefined && suggest(unknown, seen)) || "Give an id, or another key, as the results show it.",
  });
}
