import { type Day, formatDay } from "../values/dates.ts";
import type { Archive } from "./archive.ts";
import type { ArchivedRun } from "./record.ts";

export interface RunFilter {
  readonly methodology?: string;
  readonly version?: number;
  /** Runs that valued any day within these bounds. */
  readonly from?: Day;
  readonly to?: Day;
  /** Only runs with a row that is `error`, `unpriced` or `incomplete`. */
  readonly failed?: boolean;
}

export interface RunSummary {
  readonly run_id: string;
  readonly number: number;
  readonly recorded_at: string;
  readonly engine: string;
  readonly methodology: string;
  readonly versions: readonly number[];
  readonly draft: boolean;
  /** The first and the last day valued. */
  readonly from: string;
  readonly to: string;
  readonly days: number;
  readonly parameters: Readonly<Record<string, string>>;
  readonly rows: number;
  readonly failed: number;
}

export function summarise({ id, record }: ArchivedRun): RunSummary {
  const { number, recorded_at, engine, methodology, period, days, parameters } = record;
  const results = days.flatMap((day) => day.results);
  return {
    run_id: id,
    number,
    recorded_at,
    engine,
    methodology: methodology.id,
    versions: methodology.versions.map((version) => version.number),
    draft: methodology.versions.some(({ draft }) => draft),
    from: days[0]?.date ?? period.from,
    to: days.at(-1)?.date ?? period.to,
    days: days.length,
    parameters: Object.fromEntries(parameters.map(({ name, value }) => [name, value])),
    rows: results.reduce((sum, { rows }) => sum + rows, 0),
    failed: results.reduce((sum, { failed }) => sum + failed, 0),
  };
}

function matches({ record }: ArchivedRun, { methodology, version, from, to, failed }: RunFilter): boolean {
  if (methodology !== undefined && record.methodology.id !== methodology) return false;
  return record.days.some(
    (day) =>
      (version === undefined || day.version === version) &&
      (from === undefined || day.date >= formatDay(from)) &&
      (to === undefined || day.date <= formatDay(to)) &&
      (!failed || day.results.some((rows) => rows.failed > 0)),
  );
}

/** Oldest first. */
export function listRuns(archive: Archive, filter: RunFilter = {}): RunSummary[] {
  const found: RunSummary[] = [];
  for (const run of archive.runs()) if (matches(run, filter)) found.push(summarise(run));
  return found;
}
