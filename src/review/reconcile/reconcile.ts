import { Decimal, formatDecimal, parseDecimal } from "../../values/decimal.ts";
import { type Diagnostic, refusal } from "../../values/diagnostics.ts";
import type { Cells } from "../impact/model.ts";
import type { FileRow } from "./figures.ts";
import type { OurResult } from "./ours.ts";
import { readTheirs, type TheirFile, type TheirRows } from "./theirs.ts";

export interface Tolerance {
  readonly size: Decimal;
  /** In per cent of their figure. */
  readonly isRelative: boolean;
}

export interface Break {
  readonly kind: "differs" | "only_ours" | "only_theirs";
  readonly figure: string;
  /** Our whole row, with its status, clause and tag. */
  readonly ours?: Cells;
  readonly theirs?: FileRow;
  /** Ours less theirs, and the same in per cent of theirs. */
  readonly difference?: string;
  readonly percent?: string;
}

export interface Reconciliation {
  /** Our key columns, `date` first. */
  readonly key: readonly string[];
  readonly headers: TheirRows["headers"];
  readonly tolerance: Tolerance;
  /** Our rows that they have too, and those of them in which every figure agrees. */
  readonly matched: number;
  readonly agreed: number;
  readonly onlyOurs: number;
  readonly onlyTheirs: number;
  readonly breaks: readonly Break[];
  readonly warnings: readonly Diagnostic[];
}

export interface ReconcileOptions {
  /** `0.01`, or `0.05%` of their figure. Default: none. */
  readonly tolerance?: string;
  /** Rows on one side only are counted, but are not breaks. */
  readonly matchedOnly?: boolean;
}

const PERCENT_PLACES = 4;

function readTolerance(written: string): Tolerance {
  const [, number = "", sign] = /^\s*(\d+(?:[.,]\d+)?)\s*(%)?\s*$/.exec(written) ?? [];
  const size = parseDecimal(number.replace(",", "."));
  if (size) return { size, isRelative: sign !== undefined };
  throw refusal(`the tolerance "${written}" is not a number`, {
    remedy: "Write it as 0.01, or as 0.05% of their figure.",
  });
}

function compare(ours: Cells, theirs: FileRow, figure: string, { size, isRelative }: Tolerance): Break[] {
  const [own, other] = [ours[figure], theirs.cells[figure]].map((cell) => (cell ? new Decimal(cell) : undefined));
  const found = { kind: "differs", figure, ours, theirs } as const;
  // Two empty cells agree, unless ours is empty because the row failed.
  if (!own || !other) return !own && !other && ["ok", "not_valued"].includes(ours.status ?? "") ? [] : [found];
  const difference = own.minus(other);
  if (difference.abs().lte(isRelative ? other.abs().times(size).div(100) : size)) return [];
  const percent = other.isZero() ? undefined : formatDecimal(difference.div(other.abs()).times(100), PERCENT_PLACES);
  return [{ ...found, difference: difference.toFixed(), percent }];
}

/** Their rows of the days that we have. */
function rowsOfOurDays(ourRows: readonly Cells[], { key, rows }: TheirRows, file: string): readonly FileRow[] {
  const dates = new Set(ourRows.map(({ date }) => date));
  if (key.includes("date")) return rows.filter(({ cells }) => dates.has(cells.date));
  if (dates.size <= 1) return rows;
  const remedy = "Compare one date, or name their column of dates: --key date=<header>.";
  throw refusal(`our result has ${dates.size} dates, and this file has none`, { file, remedy });
}

/** Several of our rows may meet one of theirs, where they lack one of our key columns. */
export async function reconcile(
  ours: OurResult,
  file: TheirFile,
  options: ReconcileOptions = {},
): Promise<Reconciliation> {
  const tolerance = readTolerance(options.tolerance ?? "0");
  const theirs = await readTheirs(file, ours);
  const { path } = file.file;
  const ourRows = ours.rows(theirs.figures);
  const keyOf = (cells: Cells): string => theirs.key.map((name) => cells[name] ?? "").join(" · ");
  const theirRows = rowsOfOurDays(ourRows, theirs, path);
  const byKey = new Map(theirRows.map((row) => [keyOf(row.cells), row]));
  const pairs = ourRows.map((row) => ({ row, other: byKey.get(keyOf(row)) }));
  const compared = pairs.flatMap(({ row, other }) =>
    other ? [theirs.figures.flatMap((figure) => compare(row, other, figure, tolerance))] : [],
  );
  if (compared.length === 0) {
    const [own, other] = [ourRows[0], theirs.rows[0]?.cells].map((cells) => (cells ? `"${keyOf(cells)}"` : "none"));
    const remedy = `Check the date, and the columns (--key). Our first row is ${own}; theirs is ${other}.`;
    throw refusal("none of its rows matches one of ours", { file: path, remedy });
  }
  const [figure = ""] = theirs.figures;
  const met = new Set(pairs.map(({ other }) => other));
  const onlyOurs = pairs.filter(({ row, other }) => !other && row.status !== "not_valued");
  const onlyTheirs = theirRows.filter((row) => !met.has(row));
  const oneSided: Break[] = [
    ...onlyOurs.map(({ row }): Break => ({ kind: "only_ours", figure, ours: row })),
    ...onlyTheirs.map((row): Break => ({ kind: "only_theirs", figure, theirs: row })),
  ];
  const skipped = theirs.rows.length - theirRows.length;
  const ofOtherDays: Diagnostic = {
    severity: "warning",
    message: `rows of other dates are left out: ${skipped}`,
    file: path,
  };
  return {
    key: ["date", ...ours.key.map(({ name }) => name)],
    headers: theirs.headers,
    tolerance,
    matched: compared.length,
    agreed: compared.filter(({ length }) => length === 0).length,
    onlyOurs: onlyOurs.length,
    onlyTheirs: onlyTheirs.length,
    breaks: [...compared.flat(), ...(options.matchedOnly ? [] : oneSided)],
    warnings: [...theirs.warnings, ...(skipped > 0 ? [ofOtherDays] : [])],
  };
}
