import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { Archive } from "../../archive/archive.ts";
import { type ArchivedFile, earlierResults } from "../../archive/previous.ts";
import { storeRun } from "../../archive/store-run.ts";
import { StoredRun } from "../../archive/stored-run.ts";
import { inMemory } from "../../data/large-file.ts";
import { counted } from "../../report/archive/text.ts";
import { examplesFileName } from "../../review/examples/read.ts";
import { Input } from "../../valuation/input.ts";
import { readDay } from "../../valuation/period.ts";
import { prepareRun, type Run, type RunRequest } from "../../valuation/run.ts";
import { refusal } from "../../values/diagnostics.ts";
import type { LanguageFlag } from "../options.ts";
import type { OutputFlags } from "../output.ts";
import { type RequestFlags, requestOf } from "../request.ts";
import { outputsFor, type ResultFormat, withProgress, writeResults } from "../results.ts";
import { standardError } from "../streams.ts";
import { warn } from "../terminal.ts";

export interface RunFlags extends RequestFlags, LanguageFlag, OutputFlags<ResultFormat> {
  readonly output?: string;
  readonly previousFromArchive?: boolean;
  readonly previousSince?: string;
}

type Flags = RunFlags & { readonly archive: string; readonly format: ResultFormat };

function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

function refuseIfAmongData({ archive, data = [] }: Flags): void {
  for (const path of data) {
    const way = relative(realPath(resolve(path)), realPath(resolve(archive)));
    if (way.split(sep)[0] === ".." || isAbsolute(way)) continue;
    throw refusal(`the archive is inside ${path}, so later runs would read it as data`, {
      file: archive,
      remedy: "Keep the archive in a folder of its own, outside --data.",
    });
  }
}

function withEarlierResults(request: RunRequest, { archive, previousFromArchive, previousSince }: Flags): RunRequest {
  if (!previousFromArchive && previousSince === undefined) return request;
  const since = previousSince === undefined ? undefined : readDay(previousSince, "--previous-since");
  const earlier = earlierResults(new Archive(archive), request, since);
  const days = [...new Set(earlier.map(({ date }) => date))];
  if (days.length > 0)
    standardError.write(`Took the results of ${counted(days.length, "earlier day")}, up to ${days.at(-1)}.\n`);
  else
    warn([{ severity: "warning", file: archive, message: `it has no earlier results of ${request.methodology.id}` }]);
  // Those that an archived run took in its time give way to today's, which may be corrections.
  const supplied = request.input.files.filter((file: ArchivedFile) => file.fromRun === undefined);
  return { ...request, input: new Input([...supplied, ...earlier], request.input.options) };
}

/** A mapping's pattern such as `*.json` also matches these, and must not drop them in silence. */
function refuseIfEarlierIgnored({ request, files }: Run): void {
  const ignored = new Set(files.filter(({ table }) => table === undefined).map(({ file }) => file));
  const lost = request.input.files.find((file: ArchivedFile) => file.fromRun !== undefined && ignored.has(file.path));
  if (lost && request.input.options.mapping) {
    const remedy = "Narrow the mapping's file patterns, so that they match your own files only.";
    throw refusal("these earlier results were not read", { file: lost.path, remedy });
  }
}

/** Every output is archived first; only then is anything written, so that no result goes out unrecorded. */
export async function runArchived(name: string, flags: Flags): Promise<void> {
  refuseIfAmongData(flags);
  const asked = requestOf(name, flags.run === undefined ? { ...flags, archive: undefined } : flags);
  // What is archived must be the very bytes that were valued.
  const input = new Input(asked.input.files.map(inMemory), asked.input.options);
  const whole = await prepareRun({ ...withEarlierResults({ ...asked, input }, flags), language: flags.lang });
  refuseIfEarlierIgnored(whole);
  const shown = new StoredRun(whole, outputsFor(asked, flags.format, flags.output));
  const archive = new Archive(flags.archive);
  const { id, record, warnings } = storeRun(archive, whole, {
    results: withProgress(whole, whole.results()),
    alsoKeep: [examplesFileName(asked.methodology)],
  });
  warn(warnings);
  if (flags.format !== "json" || flags.out !== undefined) standardError.write(`Archived as run ${id}\n`);
  await writeResults(shown, shown.resultsIn(archive, record), flags, () => ({ run_id: id }));
}
