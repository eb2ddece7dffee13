import { replayRun } from "../../archive/replay.ts";
import type { FileReport } from "../../data/dataset.ts";
import type { ResultRow } from "../../interpreter/outputs/rows.ts";
import { versionOf } from "../../methodology/open.ts";
import { buildExplanation } from "../../report/explanation/build.ts";
import type { Explanation } from "../../report/explanation/model.ts";
import { assumptionsOf, warningsOf } from "../../report/results/facts.ts";
import { resultsAsXlsx } from "../../report/results/xlsx.ts";
import type { OutputShape } from "../../valuation/outputs.ts";
import type { Period } from "../../valuation/period.ts";
import { type DayResult, prepareRun, type Run } from "../../valuation/run.ts";
import { traceRows } from "../../valuation/tracing.ts";
import { formatDay } from "../../values/dates.ts";
import { type Diagnostic, refusal } from "../../values/diagnostics.ts";
import type { Language, Wording } from "../../values/wording.ts";
import type { DataChoice, Download, VersionChoice } from "../protocol.ts";
import { archivedRun, chosenOf, dataOf, inputOf, stampOf } from "./choices.ts";
import { type Context, download, Latest } from "./context.ts";
import { type SourceTable, sourceTables } from "./source-cells.ts";

export interface RunAsk {
  readonly methodology: VersionChoice;
  readonly data: DataChoice;
  readonly language: Language;
}

/** About results already shown. `stamp` is theirs. */
interface FollowUp extends RunAsk {
  readonly stamp: string;
}

export interface ShownOutput extends OutputShape {
  readonly rows: readonly ResultRow[];
}

export interface Results {
  readonly stamp: string;
  readonly methodology: string;
  readonly period: Period;
  readonly versions: readonly { readonly number: number; readonly draft: boolean }[];
  readonly outputs: readonly ShownOutput[];
  readonly tags: Readonly<Record<string, Wording>>;
  readonly parameters: readonly (readonly [string, string])[];
  readonly warnings: readonly Diagnostic[];
  readonly assumptions: ReturnType<typeof assumptionsOf>;
  /** For an archived run under its own methodology: the figures that differ from the stored ones. */
  readonly unlikeArchive?: number;
}

interface Finished {
  readonly stamp: string;
  readonly valuation: Run;
  readonly days: readonly DayResult[];
}

/** Browsers cannot scroll through many more. */
const MOST_ROWS = 500_000;
const finished = new Latest<Finished>();
const shortened = new Latest<Run>();

async function compute({ methodology, data, language }: RunAsk, context: Context): Promise<Finished> {
  const valuation = await prepareRun({ ...chosenOf(methodology, context), ...dataOf(data, context), language });
  const { source, companions } = valuation.request.methodology;
  const read = [source.main, ...companions.files.values(), ...valuation.request.input.files];
  const stamp = stampOf(read, [methodology, data, language]);
  const days: DayResult[] = [];
  let rows = 0;
  for (const day of valuation.results()) {
    context.report(days.push(day), valuation.days.length);
    rows += Math.max(...[...day.rows.values()].map(({ length }) => length));
    if (rows > MOST_ROWS) {
      const remedy = "Choose a shorter period, or write the results to a file with metodika run.";
      throw refusal(`the workbench shows at most ${MOST_ROWS} rows`, { remedy });
    }
  }
  return finished.keep(stamp, { stamp, valuation, days });
}

/** An explanation or a workbook must be that of the figures on the screen. */
async function recall(ask: FollowUp, context: Context): Promise<Finished> {
  const found = finished.find(ask.stamp) ?? (await compute(ask, context));
  if (found.stamp === ask.stamp) return found;
  throw refusal("the files have changed since these results were computed", { remedy: "Run the valuation again." });
}

export async function run(ask: RunAsk, context: Context): Promise<Results> {
  const { stamp, valuation, days } = await compute(ask, context);
  const { versions, outputs, request } = valuation;
  const archived = archivedRun(ask.methodology.key, context);
  return {
    stamp,
    methodology: request.methodology.id,
    period: request.period,
    versions: versions.map(({ number, entry }) => ({ number, draft: entry.draft })),
    outputs: outputs.map((output) => ({ ...output, rows: days.flatMap(({ rows }) => rows.get(output.name) ?? []) })),
    tags: Object.fromEntries(versions.flatMap(({ definition }) => [...definition.tags])),
    parameters: [...(request.parameters ?? [])],
    warnings: warningsOf(valuation),
    assumptions: assumptionsOf(valuation),
    unlikeArchive: archived && (await replayRun(...archived)).figures.count,
  };
}

export async function workbook(ask: FollowUp, context: Context): Promise<Download> {
  const { valuation, days } = await recall(ask, context);
  const { methodology, period } = valuation.request;
  const dates = [...new Set([period.from, period.to])].map(formatDay);
  return download(`${[methodology.id, ...dates].join("_")}.xlsx`, await resultsAsXlsx(valuation, days));
}

/** Only a run's last day can be traced, so an earlier day needs a run that ends on it. */
async function runEndingOn(date: string, { stamp, valuation }: Finished): Promise<Run> {
  const day = valuation.days.find((each) => formatDay(each.date) === date);
  if (!day) throw refusal(`${date} is not a day of this run`);
  if (day === valuation.days.at(-1)) return valuation;
  const request = { ...valuation.request, period: { ...valuation.request.period, to: day.date } };
  return shortened.find(stamp + date) ?? shortened.keep(stamp + date, await prepareRun(request));
}

export interface Explained {
  readonly explanation: Explanation;
  readonly tables: readonly SourceTable[];
}

export async function explain(
  ask: FollowUp & { readonly output: string; readonly key: Readonly<Record<string, string | null>> },
  context: Context,
): Promise<Explained> {
  const { date, ...key } = ask.key;
  const valuation = await runEndingOn(date ?? "", await recall(ask, context));
  const words = Object.values(key).filter((cell) => cell !== null);
  const outputs = valuation.outputs.filter(({ name }) => name === ask.output);
  const traced = traceRows(valuation, words, outputs).find(({ columns, row }) =>
    columns.every(({ name }, at) => !(name in key) || key[name] === (row[at] ?? null)),
  );
  if (!traced) throw refusal("this row has no working to show", { remedy: "Its reason is in the table." });
  return { explanation: buildExplanation([traced], ask.language), tables: sourceTables(traced.trace) };
}

export interface Understood {
  readonly files: readonly (FileReport & { readonly title?: Wording })[];
  readonly warnings: readonly Diagnostic[];
}

export async function files(
  ask: { readonly methodology: VersionChoice; readonly data: Omit<DataChoice, "period"> },
  context: Context,
): Promise<Understood> {
  const version = versionOf(chosenOf(ask.methodology, context));
  const dataset = await inputOf(ask.data, context).datasetFor([version]);
  const titled = dataset.files.map((file) => ({
    ...file,
    title: version.definition.tables.get(file.table ?? "")?.title,
  }));
  return { files: titled, warnings: dataset.warnings };
}
