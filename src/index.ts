// The library. Everything exported here is a promise for every later release.

import type { InputFile } from "./data/dataset.ts";
import { collectFiles, oneFile } from "./data/files.ts";
import { cellsByName } from "./interpreter/outputs/rows.ts";
import { type Chosen, openMethodology } from "./methodology/open.ts";
import { buildExplanation } from "./report/explanation/build.ts";
import type { Explanation } from "./report/explanation/model.ts";
import { Input } from "./valuation/input.ts";
import { readPeriod } from "./valuation/period.ts";
import { prepareRun, type Run } from "./valuation/run.ts";
import { traceRows } from "./valuation/tracing.ts";
import { type Diagnostic, refusal } from "./values/diagnostics.ts";

export { Refusal } from "./values/diagnostics.ts";
export type { Diagnostic, Explanation };

/** What `load` gives. It may be run any number of times. */
export interface Methodology {
  readonly id: string;
  /** The version that `@` named. Without one, each date gets the version in force on it. */
  readonly version: number | undefined;
}

export type RunOptions = ({ readonly date: string } | { readonly from: string; readonly to: string }) & {
  /** Paths of files and folders, or files held in memory. */
  readonly data: readonly (string | { readonly path: string; readonly bytes: Uint8Array })[];
  readonly parameters?: Readonly<Record<string, string>>;
  /** Default: all. */
  readonly outputs?: readonly string[];
  readonly language?: "en" | "ru";
  readonly encoding?: string;
  readonly decimal?: "point" | "comma";
  readonly dateOrder?: "dmy" | "mdy";
  /** The path of a mapping file. */
  readonly mapping?: string;
};

export interface Result {
  /** As in the command's JSON: numbers are exact decimals, written as text. */
  readonly outputs: Readonly<Record<string, readonly Readonly<Record<string, string | null>>[]>>;
  readonly warnings: readonly Diagnostic[];
}

const loaded = new WeakMap<Methodology, Chosen>();

/** A bundled id or a path, with `@N` or `@date` for a version. Here and below, bad input throws a `Refusal`. */
export function load(name: string): Methodology {
  const chosen = openMethodology(name);
  const methodology = Object.freeze({ id: chosen.methodology.id, version: chosen.pinned });
  loaded.set(methodology, chosen);
  return methodology;
}

function prepare(methodology: Methodology, options: RunOptions): Promise<Run> {
  const chosen = loaded.get(methodology);
  if (!chosen) throw refusal("this is not a loaded methodology", { remedy: "Pass what load() returned." });
  const { data, parameters = {}, outputs, language, encoding, decimal, dateOrder } = options;
  const files: InputFile[] = [
    ...collectFiles(data.filter((each) => typeof each === "string")),
    ...data.filter((each) => typeof each !== "string"),
  ];
  const mapping = options.mapping === undefined ? undefined : oneFile(options.mapping);
  const input = new Input(files, { encoding, decimal, dateOrder, mapping });
  return prepareRun({
    ...chosen,
    input,
    period: readPeriod(options),
    parameters: new Map(Object.entries(parameters)),
    outputs,
    language,
  });
}

export async function run(methodology: Methodology, options: RunOptions): Promise<Result> {
  const valuation = await prepare(methodology, options);
  const days = [...valuation.results()];
  const outputs = valuation.outputs.map(({ name, columns }) => {
    const rows = days.flatMap((day) => day.rows.get(name) ?? []);
    return [name, rows.map((row) => cellsByName(columns, row))];
  });
  return { outputs: Object.fromEntries(outputs), warnings: [...valuation.inputWarnings, ...valuation.ruleWarnings] };
}

/** Why the rows with this key, or all of these keys, have their figures; over a range, on its last day. */
export async function explain(
  methodology: Methodology,
  keys: string | readonly string[],
  options: RunOptions,
): Promise<Explanation> {
  return buildExplanation(traceRows(await prepare(methodology, options), [keys].flat()), options.language ?? "en");
}
