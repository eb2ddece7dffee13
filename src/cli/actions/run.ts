import { prepareRun } from "../../valuation/run.ts";
import { refusal } from "../../values/diagnostics.ts";
import { RESULT_FORMATS } from "../options.ts";
import { formatOf } from "../output.ts";
import { requestOf } from "../request.ts";
import { outputsFor, writeResults } from "../results.ts";
import type { RunFlags } from "./run-archived.ts";

export async function run(name: string, flags: RunFlags): Promise<void> {
  const format = formatOf(flags, RESULT_FORMATS);
  if (flags.archive !== undefined)
    return (await import("./run-archived.ts")).runArchived(name, { ...flags, archive: flags.archive, format });
  if (flags.previousFromArchive || flags.previousSince !== undefined)
    throw refusal("there is no archive to take earlier prices from", { remedy: "Add --archive <folder>." });
  const request = { ...requestOf(name, flags), language: flags.lang };
  const valuation = await prepareRun({ ...request, outputs: outputsFor(request, format, flags.output) });
  await writeResults(valuation, valuation.results(), { format, out: flags.out });
}
