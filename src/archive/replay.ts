import { type Cell, REMARK_COLUMNS, type ResultRow } from "../interpreter/outputs/rows.ts";
import { prepareRun } from "../valuation/run.ts";
import { formatDay } from "../values/dates.ts";
import type { Archive } from "./archive.ts";
import type { RunRecord, StoredDay } from "./record.ts";
import { archivedRequest } from "./restore.ts";
import { type Grid, readRows } from "./rows.ts";

/** A cell that differs; or, with no `column`, a row that only one side has, shown by its status. */
export interface Difference {
  readonly output: string;
  readonly key: readonly Cell[];
  readonly column?: string;
  readonly archived: Cell;
  readonly replayed: Cell;
}

const MOST_LISTED = 1000;
const WORDING = new Set(REMARK_COLUMNS.map(({ name }) => name));
const NO_ROWS: Grid = { columns: [], data: [] };

/** Counts them all and keeps the first, since a year's could fill the memory. */
export class Differences {
  count = 0;
  readonly listed: Difference[] = [];

  add(difference: Difference): void {
    if (this.count++ < MOST_LISTED) this.listed.push(difference);
  }
}

/** A keyless error row may come more than once, so repeats are numbered. */
function byKey({ columns, data }: Grid, names: readonly string[]): Map<string, { key: Cell[]; row: ResultRow }> {
  const positions = names.map((name) => columns.indexOf(name));
  const rows = new Map<string, { key: Cell[]; row: ResultRow }>();
  const repeats = new Map<string, number>();
  for (const row of data) {
    const key = positions.map((position) => row[position] ?? null);
    const text = JSON.stringify(key);
    const repeat = repeats.get(text) ?? 0;
    repeats.set(text, repeat + 1);
    rows.set(text + repeat, { key, row });
  }
  return rows;
}

/** How a recomputed run compares with the archived one. It is identical when `figures` is empty. */
export class Replay {
  /** Archived rows that were compared. */
  rows = 0;
  /** Rows, and cells of any column but `reason`, `assumed` and `warnings`. */
  readonly figures = new Differences();
  readonly wording = new Differences();
  /** Outputs, and columns as `output.column`, that only one side has. */
  readonly added = new Set<string>();
  readonly dropped = new Set<string>();

  compare(output: string, keyNames: readonly string[], archived: Grid, replayed: Grid): void {
    const cells = archived.columns.map((column, then) => ({ column, then, now: replayed.columns.indexOf(column) }));
    if (archived !== NO_ROWS && replayed !== NO_ROWS) {
      for (const name of replayed.columns) if (!archived.columns.includes(name)) this.added.add(`${output}.${name}`);
      for (const { column, now } of cells) if (now < 0) this.dropped.add(`${output}.${column}`);
    }
    const statusIn = ({ columns }: Grid, row: ResultRow): string => row[columns.indexOf("status")] ?? "";
    const unmatched = byKey(replayed, keyNames);
    this.rows += archived.data.length;
    for (const [identity, { key, row }] of byKey(archived, keyNames)) {
      const other = unmatched.get(identity)?.row;
      unmatched.delete(identity);
      if (!other) {
        this.figures.add({ output, key, archived: statusIn(archived, row), replayed: null });
        continue;
      }
      for (const { column, then, now } of cells) {
        const [before, after] = [row[then] ?? null, other[now] ?? null];
        if (before === after) continue;
        (WORDING.has(column) ? this.wording : this.figures).add({
          output,
          key,
          column,
          archived: before,
          replayed: after,
        });
      }
    }
    for (const { key, row } of unmatched.values())
      this.figures.add({ output, key, archived: null, replayed: statusIn(replayed, row) });
  }
}

/** Recomputes a run from the archive alone, a day at a time, and compares it with what was stored. */
export async function replayRun(archive: Archive, record: RunRecord): Promise<Replay> {
  const run = await prepareRun(archivedRequest(archive, record));
  const replay = new Replay();
  for (const { name } of run.outputs) if (!record.outputs.some((each) => each.name === name)) replay.added.add(name);
  const compareDay = (day: StoredDay | undefined, rows?: ReadonlyMap<string, readonly ResultRow[]>): void => {
    for (const { name, key } of record.outputs) {
      const stored = day?.results.find(({ output }) => output === name);
      const columns = run.outputs.find((each) => each.name === name)?.columns.map((column) => column.name);
      const data = rows?.get(name);
      replay.compare(
        name,
        key,
        stored ? readRows(archive, stored) : NO_ROWS,
        columns && data ? { columns, data } : NO_ROWS,
      );
    }
  };
  const waiting = new Map(record.days.map((day) => [day.date, day]));
  for (const { date, rows } of run.results()) {
    compareDay(waiting.get(formatDay(date)), rows);
    waiting.delete(formatDay(date));
  }
  for (const day of waiting.values()) compareDay(day);
  return replay;
}
