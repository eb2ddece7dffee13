// Turns what the page chose into what the library takes.
import { createHash } from "node:crypto";
import { dirname, relative, sep } from "node:path";
import { Archive } from "../../archive/archive.ts";
import type { RunRecord } from "../../archive/record.ts";
import { archivedData, archivedMethodology } from "../../archive/restore.ts";
import type { InputFile } from "../../data/dataset.ts";
import { collectFiles } from "../../data/files.ts";
import { type Chosen, choose } from "../../methodology/open.ts";
import { openSource } from "../../methodology/source.ts";
import { Input } from "../../valuation/input.ts";
import { readPeriod } from "../../valuation/period.ts";
import type { RunRequest } from "../../valuation/run.ts";
import { refusal } from "../../values/diagnostics.ts";
import { bundledExamples, placeOf } from "../places.ts";
import type { DataChoice, Upload, VersionChoice } from "../protocol.ts";
import { type Context, Latest } from "./context.ts";

const inputs = new Latest<Input>();

export function stampOf(files: readonly InputFile[], settings: unknown): string {
  const hash = createHash("sha256").update(JSON.stringify(settings));
  for (const { path, bytes } of files) hash.update(`\0${path}\0${bytes.length}\0`).update(bytes);
  return hash.digest("hex");
}

export function archivedRun(set: string, { setup }: Context): [Archive, RunRecord] | undefined {
  const [kind, id = ""] = set.split(":");
  if (kind !== "archive") return undefined;
  if (setup.archive === undefined) throw refusal("the workbench was started without --archive");
  const archive = Archive.open(setup.archive);
  return [archive, archive.find(id).record];
}

/** The key of an archived run gives the methodology as that run had it. */
export function chosenOf({ key, version }: VersionChoice, context: Context): Chosen {
  const archived = archivedRun(key, context);
  if (archived) return archivedMethodology(...archived);
  return choose(openSource(placeOf(context.setup, key).name), version?.toString());
}

function filesOfSet(set: string, { setup }: Context): InputFile[] {
  if (set === "") return [];
  if (set === "given") return collectFiles(setup.data ?? []);
  const example = bundledExamples().find(({ name }) => `example:${name}` === set);
  if (!example) throw refusal(`there are no data called "${set}"`, { remedy: "Choose from the list." });
  return collectFiles([example.data]).map(({ path, bytes }) => ({
    bytes,
    path: relative(dirname(example.data), path),
  }));
}

function uploaded({ id, path }: Upload, { uploads }: Context): InputFile {
  const shared = uploads.get(id);
  if (shared) return { path, bytes: new Uint8Array(shared) };
  throw refusal("the workbench no longer holds this file", { file: path, remedy: "Add it again." });
}

/** The disk is read each time, but files that have not changed are not parsed again. */
export function inputOf({ set, uploads, reading }: Omit<DataChoice, "period">, context: Context): Input {
  const archived = archivedRun(set, context);
  if (archived) return inputs.find(set) ?? inputs.keep(set, archivedData(...archived).input);
  const isReplaced = ({ path }: InputFile): boolean =>
    uploads.some((upload) => `/${path.replaceAll(sep, "/")}`.endsWith(`/${upload.path}`));
  const files = [
    ...filesOfSet(set, context).filter((file) => !isReplaced(file)),
    ...uploads.map((upload) => uploaded(upload, context)),
  ];
  const options = { ...(set.startsWith("example:") ? {} : context.setup.reading), ...reading };
  const stamp = stampOf(files, options);
  return inputs.find(stamp) ?? inputs.keep(stamp, new Input(files, options));
}

export function dataOf(data: DataChoice, context: Context): Pick<RunRequest, "input" | "period" | "parameters"> {
  const archived = archivedRun(data.set, context);
  const asked = archived ? archivedData(...archived) : { period: readPeriod(data.period) };
  return { ...asked, input: inputOf(data, context) };
}
