// What a statement keeps of a run. Only the last day's rows are kept whole, so a long range needs little memory.
import type { Definition } from "../../../interpreter/definition.ts";
import type { ResultColumn, ResultRow } from "../../../interpreter/outputs/rows.ts";
import type { OutputShape } from "../../../valuation/outputs.ts";
import type { Run } from "../../../valuation/run.ts";
import type { Day } from "../../../values/dates.ts";
import type { Language } from "../../../values/wording.ts";

export const MOST_REMARKS = 300;

export interface StatementDay {
  readonly date: Day;
  /** The number of rows of each tag; one with no tag counts under its status. */
  readonly kinds: ReadonlyMap<string, number>;
  /** By the name of the total. */
  readonly totals: ReadonlyMap<string, readonly ResultRow[]>;
}

export interface Gathered {
  readonly language: Language;
  readonly tags: Definition["tags"];
  /** The output that is totalled, or else the first. */
  readonly main: OutputShape;
  readonly totals: readonly OutputShape[];
  readonly days: readonly StatementDay[];
  /** Of the last day. */
  readonly rows: readonly ResultRow[];
  /** Of any output but a total: the latest rows with an error or no price, and the number of them all. */
  readonly failed: readonly { readonly output: OutputShape; readonly row: ResultRow }[];
  readonly failures: number;
}

/** Reads one column of an output's rows; null if it has no such column. */
export function reader({ columns }: OutputShape, name: string): (row: ResultRow) => string | null {
  const position = columns.findIndex((column) => column.name === name);
  return (row) => row[position] ?? null;
}

export function keyColumns({ columns }: OutputShape): ResultColumn[] {
  return columns.filter(({ isKey, isStandard }) => isKey && !isStandard);
}

/** Reads the key of `of` from the rows of `output`. */
export function keyReader(output: OutputShape, of = output): (row: ResultRow) => string {
  const readers = keyColumns(of).map(({ name }) => reader(output, name));
  return (row) => readers.map((read) => read(row) ?? "").join(" · ");
}

export function kindReader(output: OutputShape): (row: ResultRow) => string {
  const [tag, status] = [reader(output, "tag"), reader(output, "status")];
  return (row) => (status(row) === "ok" && tag(row)) || (status(row) as string);
}

export function isFailure(status: string | null): boolean {
  return status === "error" || status === "unpriced";
}

export function counted(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

export function gather(run: Run): Gathered {
  const { outputs, versions, request } = run;
  const totals = outputs.filter(({ totalOf }) => totalOf !== undefined);
  const main = (outputs.find(({ name }) => name === totals[0]?.totalOf) ?? outputs[0]) as OutputShape;
  const days: StatementDay[] = [];
  let [rows, failed, failures]: [Gathered["rows"], Gathered["failed"], number] = [[], [], 0];
  for (const day of run.results()) {
    const rowsOf = ({ name }: OutputShape): readonly ResultRow[] => day.rows.get(name) ?? [];
    const failing = outputs
      .filter((output) => !totals.includes(output))
      .flatMap((output) => {
        const status = reader(output, "status");
        return rowsOf(output).flatMap((row) => (isFailure(status(row)) ? [{ output, row }] : []));
      });
    rows = rowsOf(main);
    failures += failing.length;
    failed = [...failing.slice(0, MOST_REMARKS), ...failed].slice(0, MOST_REMARKS);
    const kinds = counted(rows.map(kindReader(main)));
    days.push({ date: day.date, kinds, totals: new Map(totals.map((total) => [total.name, rowsOf(total)])) });
  }
  const tags = new Map(versions.flatMap(({ definition }) => [...definition.tags]));
  return { language: request.language ?? "en", tags, main, totals, days, rows, failed, failures };
}
