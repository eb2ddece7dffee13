import { Archive } from "../../archive/archive.ts";
import { listRuns, type RunFilter } from "../../archive/listing.ts";
import { splitVersion } from "../../methodology/open.ts";
import { describeRuns } from "../../report/archive/runs.ts";
import { readDay, readPeriod, type WrittenPeriod } from "../../valuation/period.ts";
import { refusal } from "../../values/diagnostics.ts";
import { deliver, formatOf, type OutputFlags } from "../output.ts";

interface RunsFlags extends WrittenPeriod, OutputFlags<"text" | "json"> {
  readonly archive: string;
  readonly methodology?: string;
  readonly failed?: boolean;
}

function daysOf({ date, from, to }: WrittenPeriod): RunFilter {
  if (date !== undefined) return readPeriod({ date, from, to });
  return {
    from: from === undefined ? undefined : readDay(from, "--from"),
    to: to === undefined ? undefined : readDay(to, "--to"),
  };
}

function methodologyIn(spelled: string): RunFilter {
  const { name, version } = splitVersion(spelled);
  if (version === undefined) return { methodology: name };
  if (/^\d+$/.test(version)) return { methodology: name, version: Number(version) };
  throw refusal(`"${version}" is not a version's number`, { remedy: "To choose by day, use --date." });
}

export function runs(flags: RunsFlags): void {
  const found = listRuns(Archive.open(flags.archive), {
    ...daysOf(flags),
    ...(flags.methodology === undefined ? {} : methodologyIn(flags.methodology)),
    failed: flags.failed,
  });
  const isJson = formatOf(flags, ["text", "json"]) === "json";
  deliver(flags, [isJson ? `${JSON.stringify({ format: 1, runs: found }, null, 2)}\n` : describeRuns(found)]);
}
