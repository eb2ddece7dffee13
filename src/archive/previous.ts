import type { InputFile } from "../data/dataset.ts";
import { feedsOf } from "../valuation/input.ts";
import type { RunRequest } from "../valuation/run.ts";
import { versionsIn } from "../valuation/schedule.ts";
import { type Day, formatDay } from "../values/dates.ts";
import { refusal } from "../values/diagnostics.ts";
import { compareText } from "../values/wording.ts";
import type { Archive } from "./archive.ts";
import { type StoredDay, shortId } from "./record.ts";

export interface ArchivedFile extends InputFile {
  /** The run whose results these are, if they were taken from the archive. */
  readonly fromRun?: string;
}

export interface EarlierResults extends ArchivedFile {
  readonly date: string;
}

/** For each day before the period, and from `since` on, what the methodology's latest run of that day feeds back. */
export function earlierResults(archive: Archive, request: RunRequest, since?: Day): EarlierResults[] {
  const { methodology, period } = request;
  const feeds = versionsIn(request, period).flatMap((number) => feedsOf(methodology.version(number)));
  if (feeds.length === 0) {
    throw refusal(`${methodology.id} reads no results of earlier days`, {
      remedy: "Leave out --previous-from-archive, or give an output a `feeds` key.",
    });
  }
  const [first, end] = [since === undefined ? "" : formatDay(since), formatDay(period.from)];
  const latest = new Map<string, StoredDay & { id: string }>();
  for (const { id, record } of archive.runs()) {
    // A draft's prices were never in force, so they must not become anyone's earlier prices.
    if (record.methodology.id !== methodology.id || record.methodology.versions.some(({ draft }) => draft)) continue;
    for (const day of record.days) if (first <= day.date && day.date < end) latest.set(day.date, { ...day, id });
  }
  return [...latest.values()]
    .sort((a, b) => compareText(a.date, b.date))
    .flatMap(({ id, date, results }) =>
      results
        .filter(({ output, rows }) => rows > 0 && feeds.some((feed) => feed.output === output))
        .map((stored) => ({
          path: `archived run ${shortId(id)}/${stored.output} ${date}.json`,
          bytes: archive.read(stored),
          fromRun: id,
          date,
        })),
    );
}
