import { Archive } from "../../archive/archive.ts";
import type { RunRecord } from "../../archive/record.ts";
import { replayRun } from "../../archive/replay.ts";
import { archivedData } from "../../archive/restore.ts";
import { openMethodology, splitVersion } from "../../methodology/open.ts";
import { describeReplay, replayJson } from "../../report/archive/replay.ts";
import { prepareRun } from "../../valuation/run.ts";
import { refusal } from "../../values/diagnostics.ts";
import { RESULT_FORMATS } from "../options.ts";
import { deliver, formatOf, type OutputFlags } from "../output.ts";
import { isAtHand, methodologyOf } from "../request.ts";
import { outputsFor, type ResultFormat, writeResults } from "../results.ts";
import { EXIT } from "../terminal.ts";

interface ReplayFlags extends OutputFlags<ResultFormat> {
  readonly archive: string;
  readonly with?: string;
  readonly output?: string;
}

async function runOther(spelled: string, run: string, record: RunRecord, flags: ReplayFlags): Promise<void> {
  const format = formatOf(flags, RESULT_FORMATS);
  const chosen = isAtHand(splitVersion(spelled).name)
    ? openMethodology(spelled)
    : methodologyOf(spelled, { run, archive: flags.archive });
  const request = { ...chosen, ...archivedData(new Archive(flags.archive), record), language: record.language };
  const valuation = await prepareRun({ ...request, outputs: outputsFor(request, format, flags.output) });
  await writeResults(valuation, valuation.results(), { format, out: flags.out });
}

export async function replay(id: string, flags: ReplayFlags): Promise<void> {
  const archive = Archive.open(flags.archive);
  const run = archive.find(id);
  if (flags.with !== undefined) return runOther(flags.with, run.id, run.record, flags);
  const format = formatOf(flags, RESULT_FORMATS);
  if (flags.output !== undefined || format === "csv" || format === "xlsx") {
    throw refusal("a replay compares all outputs, and reports as a table or as JSON", {
      remedy: `For the results themselves, add --with @${run.record.days.at(-1)?.version}.`,
    });
  }
  const outcome = await replayRun(archive, run.record);
  deliver(flags, [(format === "json" ? replayJson : describeReplay)(run, outcome)]);
  if (outcome.figures.count > 0) process.exitCode = EXIT.faults;
}
