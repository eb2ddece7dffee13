import { sizeOf } from "../../data/large-file.ts";
import { prepareRun, type RunRequest } from "../../valuation/run.ts";
import { refusal } from "../../values/diagnostics.ts";
import { RESULT_FORMATS } from "../options.ts";
import { formatOf } from "../output.ts";
import { setPace } from "../pace.ts";
import { requestOf } from "../request.ts";
import { outputsFor, writeResults } from "../results.ts";
import { type RunFlags, runArchived } from "./run-archived.ts";

const MOST_BYTES_OF_SHORT_RUN = 200_000;

function isShort({ period, input }: RunRequest): boolean {
  return period.single && input.files.reduce((sum, file) => sum + sizeOf(file), 0) <= MOST_BYTES_OF_SHORT_RUN;
}

export async function run(name: string, flags: RunFlags): Promise<void> {
  const format = formatOf(flags, RESULT_FORMATS);
  if (flags.archive !== undefined) return runArchived(name, { ...flags, archive: flags.archive, format });
  if (flags.previousFromArchive || flags.previousSince !== undefined)
    throw refusal("there is no archive to take earlier prices from", { remedy: "Add --archive <folder>." });
  setPace("short");
  const request = { ...requestOf(name, flags), language: flags.lang };
  if (!isShort(request)) setPace("usual");
  const valuation = await prepareRun({ ...request, outputs: outputsFor(request, format, flags.output) });
  await writeResults(valuation, valuation.results(), { format, out: flags.out });
}
