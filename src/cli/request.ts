import { existsSync, statSync } from "node:fs";
import { Archive } from "../archive/archive.ts";
import type { ArchivedRun } from "../archive/record.ts";
import { archivedData, archivedMethodology } from "../archive/restore.ts";
import type { ReadingOptions } from "../data/dataset.ts";
import { collectFiles, oneFile } from "../data/files.ts";
import { sha256Of } from "../data/hash.ts";
import { type Chosen, openMethodology, splitVersion } from "../methodology/open.ts";
import { bundledIds } from "../methodology/source.ts";
import { Input } from "../valuation/input.ts";
import { type Period, readDay, readPeriod } from "../valuation/period.ts";
import type { RunRequest } from "../valuation/run.ts";
import { formatDay } from "../values/dates.ts";
import { refusal } from "../values/diagnostics.ts";
import type { DataFlags, ReadingFlags } from "./options.ts";
import { warn } from "./terminal.ts";

export interface RequestFlags extends DataFlags {
  readonly run?: string;
  readonly archive?: string;
}

/** What a run needs beside its methodology. */
export type DataRequest = Pick<RunRequest, "input" | "period" | "parameters">;

export function readingOf({ encoding, decimal, dateOrder, mapping }: ReadingFlags): ReadingOptions {
  return { encoding, decimal, dateOrder, mapping: mapping === undefined ? undefined : oneFile(mapping) };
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

interface Opened extends ArchivedRun {
  readonly archive: Archive;
}

const SETTLED_BY_RUN = ["data", "from", "encoding", "decimal", "dateOrder", "mapping"] as const;

function archivedRunOf(flags: RequestFlags): Opened | undefined {
  if (flags.run === undefined) {
    if (flags.archive === undefined) return undefined;
    throw refusal("--archive does not say which run to take", { remedy: "Add --run <id>, in place of --data." });
  }
  if (flags.archive === undefined) throw refusal("--run needs its archive", { remedy: "Add --archive <folder>." });
  const extra = SETTLED_BY_RUN.find((name) => flags[name] !== undefined)?.replace("Order", "-order");
  if (extra) {
    throw refusal(`--${extra} does not go with --run`, {
      remedy: "Leave it out: an archived run has its own data, dates and reading options.",
    });
  }
  const archive = Archive.open(flags.archive);
  return { archive, ...archive.find(flags.run) };
}

/** A range may be cut short but never started later, since each day feeds the next. */
function periodWithin(period: Period, { record }: Opened, { date, to }: RequestFlags): Period {
  const written = date ?? to;
  if (written === undefined) return period;
  if (date !== undefined && to !== undefined) throw refusal("give --date or --to, not both");
  const last = readDay(written, date === undefined ? "--to" : "--date");
  const days = record.days.map((day) => day.date);
  if (!days.includes(formatDay(last))) {
    const valued = days.length > 1 ? `the valuation days from ${days[0]} to ${days.at(-1)}` : days[0];
    throw refusal(`the run did not value ${formatDay(last)}`, { remedy: `It valued ${valued}.` });
  }
  if (date !== undefined && formatDay(last) !== days[0]) {
    throw refusal(`the run is a range, and ${formatDay(last)} rests on the days before it`, {
      remedy: `Write --to ${formatDay(last)} in place of --date.`,
    });
  }
  return date === undefined ? { ...period, to: last } : { from: last, to: last, single: true };
}

export function dataOf(flags: RequestFlags): DataRequest {
  const parameters = parametersOf(flags.param ?? []);
  const opened = archivedRunOf(flags);
  if (opened) {
    const data = archivedData(opened.archive, opened.record);
    const period = periodWithin(data.period, opened, flags);
    return { input: data.input, period, parameters: new Map([...data.parameters, ...parameters]) };
  }
  if (!flags.data) throw refusal("there are no data", { remedy: "Give --data with a folder or files." });
  const period = readPeriod(flags);
  // Only a single day gains much from passing over a large file twice; a range reads each file once.
  const files = collectFiles(flags.data, { leaveLargeOnDisk: period.single });
  return { period, parameters, input: new Input(files, readingOf(flags)) };
}

/** Whether the name is a bundled id or a file today. */
export function isAtHand(name: string): boolean {
  return bundledIds().includes(name) || (existsSync(name) && statSync(name).isFile());
}

function caution(message: string, remedy?: string): void {
  warn([{ severity: "warning", message, remedy }]);
}

/** With `--run`, the run's own id and a bare `@N` mean the archived text. */
export function methodologyOf(spelled: string, flags: RequestFlags): Chosen {
  const opened = archivedRunOf(flags);
  if (!opened) return openMethodology(spelled);
  const { archive, record } = opened;
  const { id, file } = record.methodology;
  const { name, version } = splitVersion(spelled.replace(/^@(?=[\d-]+$)/, () => `${id}@`));
  if (name !== id && (name !== file.name || isAtHand(name))) {
    const chosen = openMethodology(spelled);
    if (name === file.name && sha256Of(chosen.methodology.source.main.bytes) !== file.sha256)
      caution(`${name} has changed since the run, and today's text is used`, `For the archived text, write ${id}.`);
    return chosen;
  }
  const own = archivedMethodology(archive, record);
  if (version === undefined) return own;
  const isLater = Number(version) > (own.methodology.entries.at(-1)?.number ?? 0);
  if (!isLater || spelled.startsWith("@") || !isAtHand(name)) return archivedMethodology(archive, record, version);
  const chosen = openMethodology(spelled);
  caution(`the archived text has no version ${version}, so today's ${name} is used for it`);
  return chosen;
}

export function requestOf(methodology: string, flags: RequestFlags): RunRequest {
  return { ...methodologyOf(methodology, flags), ...dataOf(flags) };
}
