import type { Cell, ResultColumn, ResultRow } from "../../interpreter/outputs/rows.ts";
import type { OutputShape } from "../../valuation/outputs.ts";
import { Decimal, formatDecimal, parseDecimal } from "../../values/decimal.ts";
import type { Cells, ComparedOutput, RowPair } from "./model.ts";

/** By convention these say what a row's figures are measured in. */
const UNIT_COLUMNS = ["unit", "currency"];
const PERCENT_PLACES = 4;

function keyOf({ columns }: OutputShape): ResultColumn[] {
  return columns.filter(({ isKey, isStandard }) => isKey && !isStandard);
}

/** Undefined if the two have different keys, so that their rows cannot be matched. */
export function comparedOutput(before: OutputShape, after: OutputShape): ComparedOutput | undefined {
  const spell = (shape: OutputShape): string =>
    String(
      keyOf(shape)
        .map(({ name }) => name)
        .sort(),
    );
  if (spell(before) !== spell(after)) return undefined;
  const columns = after.columns.filter(
    ({ name, isKey, isStandard }) =>
      name === "status" || (!isKey && !isStandard && before.columns.some((other) => other.name === name)),
  );
  const figures = columns.filter(({ type }) => type === "number");
  const figure = figures.find(({ name }) => name === after.result) ?? figures[0];
  return { name: after.name, title: after.title, key: keyOf(after), columns, figure, totalOf: after.totalOf };
}

/** One side's rows of one output on one day, by key. */
export class DayRows {
  readonly byKey = new Map<string, ResultRow>();
  private readonly positions: readonly number[];

  constructor(
    private readonly output: ComparedOutput,
    private readonly shape: OutputShape | undefined,
    rows: readonly ResultRow[] = [],
  ) {
    const positionOf = ({ name }: ResultColumn): number => shape?.columns.findIndex((each) => each.name === name) ?? -1;
    this.positions = output.columns.map(positionOf);
    const key = output.key.map(positionOf);
    for (const row of rows) this.byKey.set(key.map((position) => row[position] ?? "").join("\0"), row);
  }

  /** The columns in which the two sides' rows of this key differ: all of them if only one side has it. */
  differing(key: string, other: DayRows): string[] {
    const [own, theirs] = [this.byKey.get(key), other.byKey.get(key)];
    if (!own || !theirs) return own === theirs ? [] : this.output.columns.map(({ name }) => name);
    const names: string[] = [];
    for (const [index, { name, type }] of this.output.columns.entries()) {
      const [a, b] = [own[this.positions[index] ?? -1] ?? null, theirs[other.positions[index] ?? -1] ?? null];
      if (a !== b && !(type === "number" && differenceOf(a, b)?.isZero())) names.push(name);
    }
    return names;
  }

  cells(key: string): Cells | undefined {
    const row = this.byKey.get(key);
    return row && Object.fromEntries(this.shape?.columns.map(({ name }, index) => [name, row[index] ?? null]) ?? []);
  }
}

function differenceOf(before: Cell | undefined, after: Cell | undefined): Decimal | undefined {
  const [from, to] = [parseDecimal(before ?? ""), parseDecimal(after ?? "")];
  return from && to?.minus(from);
}

export function pairOf(output: ComparedOutput, key: string, earlier: DayRows, later: DayRows): RowPair {
  const [before, after] = [earlier.cells(key), later.cells(key)];
  const either = after ?? before ?? {};
  const changed = earlier.differing(key, later);
  const { figure } = output;
  const alike = figure && !UNIT_COLUMNS.some((name) => changed.includes(name));
  const difference = alike ? differenceOf(before?.[figure.name], after?.[figure.name]) : undefined;
  const base = difference && new Decimal(before?.[figure?.name ?? ""] ?? 0).abs();
  return {
    output: output.name,
    date: either.date ?? "",
    key: Object.fromEntries(output.key.map(({ name }) => [name, either[name] ?? null])),
    before,
    after,
    changed,
    difference: difference && formatDecimal(difference, figure?.places),
    percent: base && !base.isZero() ? formatDecimal(difference.div(base).times(100), PERCENT_PLACES) : undefined,
  };
}
