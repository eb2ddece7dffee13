import { basename } from "node:path";
import type { InputFile } from "../data/dataset.ts";
import { consolidate } from "../methodology/consolidate.ts";
import { fingerprintOf } from "../methodology/fingerprint.ts";
import type { Methodology } from "../methodology/methodology.ts";
import { sealsFileName } from "../methodology/seals.ts";
import type { Companion } from "../methodology/source.ts";
import type { DayResult, Run } from "../valuation/run.ts";
import { formatDay } from "../values/dates.ts";
import { type Diagnostic, formatDiagnostic, Refusal } from "../values/diagnostics.ts";
import { compareText } from "../values/wording.ts";
import type { Archive } from "./archive.ts";
import { Deposit } from "./deposit.ts";
import { engineVersion } from "./engine.ts";
import type { ArchivedFile } from "./previous.ts";
import type { ArchivedRun, RunContents, StoredDay, StoredFile } from "./record.ts";
import { countFailed, encodeRows } from "./rows.ts";

export interface StoringOptions {
  /** Default: `run.results()`. Wrap them to show progress. */
  readonly results?: Iterable<DayResult>;
  /** Files beside the methodology that no run reads, kept if they exist: its worked examples. */
  readonly alsoKeep?: readonly string[];
}

function putFile(deposit: Deposit, { path, bytes }: InputFile): StoredFile {
  return { name: path, ...deposit.put(bytes) };
}

/** What any version reads, so that each of them can later be run on these data. */
function companionsOf(methodology: Methodology, alsoKeep: readonly string[]): [string, Companion][] {
  for (const { number } of methodology.entries) {
    try {
      methodology.version(number);
    } catch (thrown) {
      // A faulty version that this run does not use is refused when someone asks for it.
      if (!(thrown instanceof Refusal)) throw thrown;
    }
  }
  const files = new Map(methodology.companions.files);
  const { source } = methodology;
  // Bundled seals hold only for a bundled file, which is told by its namesake.
  for (const path of [sealsFileName(source), basename(source.main.path), ...alsoKeep]) {
    const file = files.get(path) ?? source.companion(path);
    if (file) files.set(path, file);
  }
  return [...files].sort(([a], [b]) => compareText(a, b));
}

function putMethodology(deposit: Deposit, run: Run, alsoKeep: readonly string[]): RunContents["methodology"] {
  const { methodology, pinned = null } = run.request;
  return {
    id: methodology.id,
    pinned,
    file: putFile(deposit, methodology.source.main),
    companions: companionsOf(methodology, alsoKeep).map(([path, file]) => ({
      path,
      bundled: file.bundled,
      ...putFile(deposit, file),
    })),
    versions: run.versions.map((version) => ({
      number: version.number,
      draft: version.entry.draft,
      fingerprint: fingerprintOf(version),
      text: deposit.put(consolidate(methodology, version)),
    })),
  };
}

function putDays(deposit: Deposit, run: Run, computed: Iterable<DayResult>): StoredDay[] {
  const days: StoredDay[] = [];
  for (const { date, version, rows } of computed) {
    const results = run.outputs.map(({ name: output, columns }) => {
      const grid = { columns: columns.map(({ name }) => name), data: rows.get(output) ?? [] };
      return { output, rows: grid.data.length, failed: countFailed(grid), ...deposit.put(encodeRows(output, grid)) };
    });
    days.push({ date: formatDay(date), version, results });
  }
  return days;
}

/** Computes a run that has not started, writing each day as it comes, and adds it to the archive. */
export function storeRun(
  archive: Archive,
  run: Run,
  { results = run.results(), alsoKeep = [] }: StoringOptions = {},
): ArchivedRun & { readonly warnings: readonly Diagnostic[] } {
  const { input, period, parameters = [], language = "en" } = run.request;
  const { encoding = null, decimal = null, dateOrder = null, mapping } = input.options;
  const deposit = new Deposit(archive);
  try {
    const stored = deposit.commit({
      engine: engineVersion(),
      methodology: putMethodology(deposit, run, alsoKeep),
      period: { from: formatDay(period.from), to: formatDay(period.to), single: period.single },
      parameters: [...parameters].map(([name, value]) => ({ name, value })),
      language,
      reading: { encoding, decimal, date_order: dateOrder, mapping: mapping ? putFile(deposit, mapping) : null },
      inputs: input.files.map((file: ArchivedFile) => ({ ...putFile(deposit, file), from_run: file.fromRun ?? null })),
      outputs: run.outputs.map(({ name, columns }) => ({
        name,
        key: columns.filter(({ isKey }) => isKey).map((column) => column.name),
      })),
      days: putDays(deposit, run, results),
      warnings: [...run.inputWarnings, ...run.ruleWarnings].map(formatDiagnostic),
    });
    return { ...stored, warnings: deposit.warnings };
  } finally {
    deposit.close();
  }
}
