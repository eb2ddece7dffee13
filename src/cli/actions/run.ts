import { prepareRun } from "../../valuation/run.ts";
import { type DataFlags, type LanguageFlag, RESULT_FORMATS } from "../options.ts";
import { formatOf, type OutputFlags } from "../output.ts";
import { requestOf } from "../request.ts";
import { outputsFor, type ResultFormat, writeResults } from "../results.ts";

interface RunFlags extends DataFlags, LanguageFlag, OutputFlags<ResultFormat> {
  readonly output?: string;
}

export async function run(name: string, flags: RunFlags): Promise<void> {
  const format = formatOf(flags, RESULT_FORMATS);
  const request = { ...requestOf(name, flags), language: flags.lang };
  const valuation = await prepareRun({ ...request, outputs: outputsFor(request, format, flags.output) });
  await writeResults(valuation, valuation.results(), { format, out: flags.out });
}
