import type { Run } from "../../valuation/run.ts";
import { type Day, formatDay } from "../../values/dates.ts";
import type { Diagnostic } from "../../values/diagnostics.ts";
import { compareText } from "../../values/wording.ts";
import type { Diff } from "../diff/diff.ts";
import type { Cause, ChangedRow, ComparedOutput, ImpactSummary } from "./model.ts";
import { DayRows, pairOf } from "./rows.ts";
import { Tally } from "./tally.ts";
import { Cursor, type Trial } from "./trials.ts";

export interface Sides {
  readonly before: Run;
  readonly after: Run;
}

interface Plan {
  readonly sides: Sides;
  readonly outputs: readonly ComparedOutput[];
  readonly dates: readonly Day[];
  readonly diffs: readonly Diff[];
  /** How many changes could alter a row. */
  readonly suspects: number;
  /** Undefined if causes are not sought. */
  readonly trials: readonly Trial[] | undefined;
  readonly warnings: readonly Diagnostic[];
}

type Tried = readonly { readonly cause: Cause; readonly rows: DayRows }[];

function rowsOn(cursor: Cursor, output: ComparedOutput, date: Day): DayRows {
  const shape = cursor.run.outputs.find(({ name }) => name === output.name);
  return new DayRows(output, shape, cursor.on(date)?.rows.get(output.name));
}

/** Without a rule's changes taken together, where one of them does as much alone. */
function narrowest(tried: Tried): Cause[] {
  const causes = tried.map(({ cause }) => cause);
  const holds = (outer: Cause, inner: Cause): boolean =>
    outer.changes.length > inner.changes.length && outer.changes.some(({ path }) => path === inner.path);
  return causes.filter((cause) => !causes.some((other) => holds(cause, other)));
}

/** Two runs on the same data, compared a day at a time. It computes once. */
export class Impact {
  readonly sides: Sides;
  readonly outputs: readonly ComparedOutput[];
  /** One for each pair of versions that meet in the period. */
  readonly diffs: readonly Diff[];
  /** About the call and the data. */
  readonly warnings: readonly Diagnostic[];
  private readonly tally: Tally;
  private readonly before: Cursor;
  private readonly after: Cursor;
  /** Otherwise a row that no single change explains may owe to a calendar or to reference data. */
  private readonly mayCombine: boolean;

  constructor(private readonly plan: Plan) {
    const { sides, outputs, diffs, trials = [] } = plan;
    this.sides = sides;
    this.outputs = outputs;
    this.diffs = diffs;
    const all = [
      ...plan.warnings,
      ...diffs.flatMap(({ warnings }) => warnings),
      ...sides.before.inputWarnings,
      ...sides.after.inputWarnings,
    ];
    this.warnings = [...new Map(all.map((warning) => [JSON.stringify(warning), warning])).values()];
    this.tally = new Tally(
      outputs,
      trials.map(({ cause }) => cause),
    );
    this.before = new Cursor(sides.before);
    this.after = new Cursor(sides.after);
    this.mayCombine = plan.suspects > 1 && diffs.every(({ warnings }) => warnings.length === 0);
  }

  /** For each day that remains, its changed rows, by output and key. */
  *days(): Generator<ChangedRow[]> {
    const { tally, plan } = this;
    while (tally.days.length < plan.dates.length) {
      const date = plan.dates[tally.days.length] as Day;
      const comparedSoFar = (): number => tally.outputs.reduce((sum, { compared }) => sum + compared, 0);
      const earlier = comparedSoFar();
      const rows = tally.outputs.flatMap((counts) => this.compare(counts, date));
      tally.days.push({ date: formatDay(date), compared: comparedSoFar() - earlier, changed: rows.length });
      yield rows;
    }
  }

  /** A row that fails on both sides does not change, which must not pass for "no effect". */
  get failures(): Diagnostic[] {
    const failing = (["before", "after"] as const).filter((side) => this.sides[side].hasFailures);
    const message = `some rows are unpriced or in error ${failing.join(" and ")} the change, so its effect on them is not measured`;
    return failing.length > 0
      ? [{ severity: "warning", message, remedy: 'Their reasons are shown by "metodika run".' }]
      : [];
  }

  /** Computes the days that remain. */
  summarise(): ImpactSummary {
    for (const _ of this.days());
    return this.tally;
  }

  private compare(counts: Tally["outputs"][number], date: Day): ChangedRow[] {
    const { output } = counts;
    const [before, after] = [rowsOn(this.before, output, date), rowsOn(this.after, output, date)];
    const keys = [...new Set([...before.byKey.keys(), ...after.byKey.keys()])];
    const changed = keys.filter((key) => before.differing(key, after).length > 0).sort(compareText);
    counts.compared += keys.length;
    if (output.totalOf)
      for (const key of keys.sort(compareText)) this.tally.totals.push(pairOf(output, key, before, after));
    if (changed.length === 0) return [];
    const tried = this.plan.trials?.map(({ cause, cursor }) => ({ cause, rows: rowsOn(cursor, output, date) }));
    return changed.map((key) => {
      const pair = pairOf(output, key, before, after);
      const kind = pair.before && pair.after ? "changed" : pair.after ? "added" : "removed";
      const row: ChangedRow = { ...pair, kind, ...this.explain(key, before, after, tried) };
      counts.count(row);
      this.tally.attribute(row);
      return row;
    });
  }

  private explain(
    key: string,
    before: DayRows,
    after: DayRows,
    tried?: Tried,
  ): Pick<ChangedRow, "attribution" | "causes"> {
    const sufficient = tried?.filter(({ rows }) => rows.differing(key, after).length === 0) ?? [];
    if (sufficient.length > 0) return { attribution: "single", causes: narrowest(sufficient) };
    if (!tried || !this.mayCombine) return { attribution: "unknown", causes: [] };
    const altering = tried.filter(({ rows }) => rows.differing(key, before).length > 0);
    return { attribution: "combination", causes: narrowest(altering) };
  }
}
