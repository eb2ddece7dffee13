import type { Version } from "../../methodology/version.ts";
import { type Engine, startEngines } from "../../valuation/engines.ts";
import { type DayResult, Run, type RunRequest } from "../../valuation/run.ts";
import type { Day } from "../../values/dates.ts";
import { Refusal } from "../../values/diagnostics.ts";
import type { Diff } from "../diff/diff.ts";
import type { Cause } from "./model.ts";
import { type Variant, variantsOf } from "./variants.ts";

/** A run that is computed only as far as it is asked about. Dates must be asked for in order. */
export class Cursor {
  private last: DayResult | undefined;
  private passed = 0;

  constructor(readonly run: Run) {}

  /** Undefined if the run does not value that day. */
  on(date: Day): DayResult | undefined {
    while ((this.run.days[this.passed]?.date ?? Number.POSITIVE_INFINITY) <= date) this.passed++;
    for (const day of this.run.results(this.passed)) this.last = day;
    return this.last?.date === date ? this.last : undefined;
  }
}

/** The earlier side with one cause applied, over the whole period, feeding its own earlier prices. */
export interface Trial {
  readonly cause: Cause;
  readonly cursor: Cursor;
}

async function runOf(request: RunRequest, versions: ReadonlyMap<Day, Version>): Promise<Run> {
  const { input, parameters = new Map(), language } = request;
  const engines = await startEngines([...new Set(versions.values())], input, parameters, { language });
  const days = [...versions].flatMap(([date, version]) => {
    const engine = engines.find((each) => each.version === version) as Engine;
    engine.program.startDay(engine.inputsOn(date));
    return engine.program.isValuationDay() === true ? { date, engine } : [];
  });
  return new Run({ ...request, parameters: undefined }, days);
}

/** `diffs` has, for each day of the period that either side values, the two versions that meet on it. */
export async function startTrials(request: RunRequest, diffs: ReadonlyMap<Day, Diff>): Promise<Trial[]> {
  const variants = new Map([...new Set(diffs.values())].map((diff) => [diff, variantsOf(diff)]));
  const identify = ({ path, changes }: Variant): string => `${path} ${changes.map(({ kind }) => kind)}`;
  const distinct = new Map([...variants.values()].flat().map((variant) => [identify(variant), variant]));
  const trials: Trial[] = [];
  for (const [identity, { path, changes }] of distinct) {
    const versionIn = (diff: Diff): Version =>
      variants.get(diff)?.find((variant) => identify(variant) === identity)?.version ?? diff.before;
    try {
      const run = await runOf(request, new Map([...diffs].map(([date, diff]) => [date, versionIn(diff)])));
      trials.push({ cause: { path, changes }, cursor: new Cursor(run) });
    } catch (thrown) {
      // The data do not fit this change without the others, so it is no cause on its own.
      if (!(thrown instanceof Refusal)) throw thrown;
    }
  }
  return trials;
}
