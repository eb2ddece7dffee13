import type { Note } from "../interpreter/notes.ts";
import { type DayResult, Run } from "../valuation/run.ts";
import { type Day, parseDay } from "../values/dates.ts";
import type { Diagnostic } from "../values/diagnostics.ts";
import type { Archive } from "./archive.ts";
import type { RunRecord } from "./record.ts";
import { readRows } from "./rows.ts";

/** Some outputs of a run that is archived whole. Their rows are read back, so what is shown is what was stored. */
export class StoredRun extends Run {
  constructor(
    private readonly whole: Run,
    outputs: readonly string[] | undefined,
  ) {
    super({ ...whole.request, outputs }, whole.days);
  }

  override get ruleWarnings(): Diagnostic[] {
    return this.whole.ruleWarnings;
  }

  override get assumptions(): Note[] {
    return this.whole.assumptions;
  }

  *resultsIn(archive: Archive, { days }: RunRecord): Generator<DayResult> {
    for (const { date, version, results } of days) {
      const shown = results.filter(({ output }) => this.outputs.some(({ name }) => name === output));
      this.hasFailures ||= shown.some(({ failed }) => failed > 0);
      const rows = new Map(shown.map((stored) => [stored.output, readRows(archive, stored).data]));
      yield { date: parseDay(date) as Day, version, rows };
    }
  }
}
