import type { FileReport } from "../data/dataset.ts";
import type { Note } from "../interpreter/notes.ts";
import type { ResultRow } from "../interpreter/outputs/rows.ts";
import type { Chosen } from "../methodology/open.ts";
import type { CompileOptions, Version } from "../methodology/version.ts";
import type { Day } from "../values/dates.ts";
import type { Diagnostic } from "../values/diagnostics.ts";
import { type Engine, startEngines } from "./engines.ts";
import { warnOfGaps } from "./gaps.ts";
import type { Input } from "./input.ts";
import { type OutputShape, rowsIn, shapeOutputs } from "./outputs.ts";
import { checkParameterNames, type WrittenParameters } from "./parameters.ts";
import type { Period } from "./period.ts";
import { Remarks } from "./remarks.ts";
import { schedule, type ValuationDay, versionsIn } from "./schedule.ts";

export interface RunRequest extends Chosen, Omit<CompileOptions, "tracer"> {
  readonly input: Input;
  readonly period: Period;
  readonly parameters?: WrittenParameters;
  /** Default: all. Only these, and those that feed later days, are computed. */
  readonly outputs?: readonly string[];
}

export interface DayResult {
  readonly date: Day;
  readonly version: number;
  /** By output, in the columns of `Run.outputs`. */
  readonly rows: ReadonlyMap<string, readonly ResultRow[]>;
}

/** A valuation whose methodology, data and days have all been accepted. It computes once, a day at a time. */
export class Run {
  readonly versions: readonly Version[];
  readonly outputs: readonly OutputShape[];
  readonly files: readonly FileReport[];
  /** About the call and the data: known before anything is computed. */
  readonly inputWarnings: readonly Diagnostic[];
  /** Whether any row given so far is `error` or `unpriced`, or a total over one. */
  hasFailures = false;
  private readonly engines: readonly Engine[];
  private readonly remarks: Remarks;
  private next = 0;

  constructor(
    readonly request: RunRequest,
    readonly days: readonly ValuationDay[],
  ) {
    this.engines = [...new Set(days.map(({ engine }) => engine))];
    this.versions = this.engines.map(({ version }) => version);
    this.outputs = shapeOutputs(
      this.engines.map(({ program }) => program),
      request.outputs,
    );
    this.remarks = new Remarks(request.language ?? "en");
    const datasets = [...new Set(this.engines.map(({ dataset }) => dataset))];
    this.files = datasets.at(-1)?.files ?? [];
    const aboutData = new Map(
      datasets.flatMap(({ warnings }) => warnings).map((warning) => [JSON.stringify(warning), warning]),
    );
    const aboutParameters = checkParameterNames(request.methodology, this.versions, request.parameters ?? new Map());
    this.inputWarnings = [...aboutParameters, ...aboutData.values(), ...warnOfGaps(days)];
  }

  /** Those that rules have raised so far. */
  get ruleWarnings(): Diagnostic[] {
    return this.remarks.warnings;
  }

  get assumptions(): Note[] {
    return this.remarks.assumptions;
  }

  /** Computes the days that remain, or those of them before `end`, a position in `days`. */
  *results(end = this.days.length): Generator<DayResult> {
    while (this.next < end) {
      const { date, engine } = this.days[this.next++] as ValuationDay;
      const { program, version } = engine;
      program.startDay(engine.inputsOn(date));
      const rows = new Map(this.outputs.map((output) => [output.name, this.noted(output, rowsIn(output, program))]));
      this.remarks.add(date, program.notesOfDay());
      if (this.next < this.days.length) this.feedBack(engine);
      yield { date, version: version.number, rows };
    }
  }

  private noted({ columns }: OutputShape, rows: readonly ResultRow[]): readonly ResultRow[] {
    const status = columns.findIndex(({ name }) => name === "status");
    this.hasFailures ||= rows.some((row) => row[status] !== "ok" && row[status] !== "not_valued");
    return rows;
  }

  private feedBack({ program }: Engine): void {
    const feeds = [...new Set(this.engines.map(({ fed }) => fed))].flatMap((fed) => [...fed]);
    // Every output is computed before any table grows, since the day's rules may still be reading it.
    const computed = feeds
      .filter(([name]) => program.definition.outputs.has(name))
      .map(([name, table]) => ({ name, table, rows: program.rowsOf(name) }));
    for (const { name, table, rows } of computed)
      table.add(
        program.columnsOf(name).map((column) => column.name),
        rows,
      );
  }
}

export async function prepareRun(request: RunRequest): Promise<Run> {
  const { methodology, input, period, parameters = new Map(), language = "en", attention, reached, plain } = request;
  const engines = new Map<number, Engine>();
  const start = async (numbers: readonly number[]): Promise<void> => {
    const versions = numbers.map((number) => methodology.version(number));
    for (const engine of await startEngines(versions, input, parameters, { language, attention, reached, plain }))
      engines.set(engine.version.number, engine);
  };
  await start(versionsIn(request, period));
  const days = await schedule(request, period, async (number) => {
    if (!engines.has(number)) await start([number]);
    return engines.get(number) as Engine;
  });
  return new Run(request, days);
}
