// Rebuilds what a run was given, from the archive alone.
import type { InputFile } from "../data/dataset.ts";
import { type Chosen, choose } from "../methodology/open.ts";
import type { MethodologySource } from "../methodology/source.ts";
import { Input } from "../valuation/input.ts";
import { readPeriod } from "../valuation/period.ts";
import type { RunRequest } from "../valuation/run.ts";
import type { Archive } from "./archive.ts";
import type { RunRecord, StoredFile } from "./record.ts";

function fileOf(archive: Archive, stored: StoredFile): InputFile {
  return { path: stored.name, bytes: archive.read(stored) };
}

export function archivedSource(archive: Archive, { methodology }: RunRecord): MethodologySource {
  return {
    main: fileOf(archive, methodology.file),
    companion: (path) => {
      const stored = methodology.companions.find((each) => each.path === path);
      return stored && { ...fileOf(archive, stored), bundled: stored.bundled };
    },
  };
}

/** `version` is what follows `@`; without it, versions are chosen as the run chose them. */
export function archivedMethodology(archive: Archive, record: RunRecord, version?: string): Chosen {
  return choose(archivedSource(archive, record), version ?? record.methodology.pinned?.toString());
}

export function archivedData(
  archive: Archive,
  { inputs, reading, period, parameters }: RunRecord,
): Required<Pick<RunRequest, "input" | "period" | "parameters">> {
  const files = inputs.map((stored) => ({ ...fileOf(archive, stored), fromRun: stored.from_run ?? undefined }));
  return {
    input: new Input(files, {
      encoding: reading.encoding ?? undefined,
      decimal: reading.decimal ?? undefined,
      dateOrder: reading.date_order ?? undefined,
      mapping: reading.mapping ? fileOf(archive, reading.mapping) : undefined,
    }),
    period: readPeriod(period.single ? { date: period.from } : period),
    parameters: new Map(parameters.map(({ name, value }) => [name, value])),
  };
}

/** The very request that was archived, for `prepareRun`. */
export function archivedRequest(archive: Archive, record: RunRecord): RunRequest {
  return { ...archivedMethodology(archive, record), ...archivedData(archive, record), language: record.language };
}
