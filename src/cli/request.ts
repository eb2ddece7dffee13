import type { ReadingOptions } from "../data/dataset.ts";
import { collectFiles } from "../data/files.ts";
import { openMethodology } from "../methodology/open.ts";
import { Input } from "../valuation/input.ts";
import { readPeriod } from "../valuation/period.ts";
import type { RunRequest } from "../valuation/run.ts";
import { refusal } from "../values/diagnostics.ts";
import type { DataFlags, ReadingFlags } from "./options.ts";

/** What a run needs beside its methodology. */
export type DataRequest = Pick<RunRequest, "input" | "period" | "parameters">;

export function readingOf({ encoding, decimal, dateOrder, mapping }: ReadingFlags): ReadingOptions {
  const [file, ...others] = mapping === undefined ? [] : collectFiles([mapping]);
  if (mapping !== undefined && (!file || others.length > 0))
    throw refusal("--mapping takes one file", { file: mapping });
  return { encoding, decimal, dateOrder, mapping: file };
}

function parametersOf(pairs: readonly string[]): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const pair of pairs) {
    const [, name, value = ""] = /^\s*([^=]+?)\s*=(.*)$/s.exec(pair) ?? [];
    if (name === undefined) throw refusal(`--param "${pair}" has no value`, { remedy: "Write --param name=value." });
    if (parameters.has(name)) throw refusal(`--param ${name} is given twice`, { remedy: "Keep one of them." });
    parameters.set(name, value.trim());
  }
  return parameters;
}

export function dataOf(flags: DataFlags): DataRequest {
  if (!flags.data) throw refusal("there are no data", { remedy: "Give --data with a folder or files." });
  const period = readPeriod(flags);
  return {
    period,
    parameters: parametersOf(flags.param ?? []),
    input: new Input(collectFiles(flags.data), readingOf(flags)),
  };
}

export function requestOf(methodology: string, flags: DataFlags): RunRequest {
  return { ...openMethodology(methodology), ...dataOf(flags) };
}
