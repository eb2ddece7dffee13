import { Missing } from "../../values/outcome.ts";
import { Symbolic } from "../../values/symbolic.ts";
import { type Column, Row } from "../../values/table.ts";
import { compareScalars, type Scalar, type Value } from "../../values/value.ts";
import { compileFormula } from "../formulas/compile.ts";
import { dependsOnUnknown, expectScalar } from "../formulas/expectations.ts";
import type { Frame, Scope, Variable } from "../scope.ts";
import type { Formula } from "../syntax/expression.ts";
import { columnOf } from "./column-tests.ts";

type Rows = readonly Value[];
type Key = Scalar | undefined;
type Compare = (a: number, b: number) => number;
/** Makes the comparison of some rows, by their positions, in one formula. */
type Term = (rows: Rows, frame: Frame) => Compare;

/** Up to so many first rows, or groups, are picked out one by one, and nothing is sorted. */
const FEW = 16;

/** A list of rows may hold a missing one. */
const isRow = (item: Value): item is Row => item instanceof Row;

function compareKeys(left: Key, right: Key): number {
  if (left === right) return 0;
  return left === undefined ? -1 : right === undefined ? 1 : compareScalars(left, right);
}

function compileTerm(formula: Formula, row: Variable, scope: Scope): Term {
  const site = { scope, formula };
  const { type, evaluate } = compileFormula(formula, scope);
  expectScalar(type, formula.expression, site);
  const keyOf = (item: Value, frame: Frame): Key => {
    frame[row.slot] = item;
    const key = evaluate(frame);
    if (key instanceof Symbolic) throw dependsOnUnknown();
    return key instanceof Missing ? undefined : (key as Scalar);
  };
  const byValues: Term = (rows, frame) => {
    const keys = rows.map((item) => keyOf(item, frame));
    return (a, b) => compareKeys(keys[a], keys[b]);
  };
  const { tracer, plain } = scope.compiler.machine.options;
  const { expression } = formula;
  if (tracer || plain || row.type.kind !== "row" || expression.kind !== "field" || !columnOf(expression, row, site))
    return byValues;
  // Reading a cell cannot fail, so cells are compared where they lie, and only as far as ties require.
  const position = row.type.table.columns.findIndex(({ name }) => name === expression.name);
  return (rows, frame) => {
    if (!rows.every(isRow)) return byValues(rows, frame);
    const column = rows[0]?.table.columns[position] as Column;
    return (a, b) => column.compare((rows[a] as Row).index, (rows[b] as Row).index);
  };
}

/** The positions of the first `count` rows of `length`, in order. The newest rows are wanted most, and come last. */
function leading(count: number, length: number, compare: Compare): number[] {
  const best: number[] = [];
  for (let position = length - 1; position >= 0; position--) {
    let place = best.length;
    while (place > 0 && compare(position, best[place - 1] as number) <= 0) place--;
    if (place === count) continue;
    for (let at = Math.min(best.length, count - 1); at > place; at--) best[at] = best[at - 1] as number;
    best[place] = position;
  }
  return best;
}

/** Finds each row's group among those met so far, which beats sorting; undefined if there are many. */
function fewGroups(rows: Rows, compare: Compare): Rows[] | undefined {
  const groups: Value[][] = [];
  const founders: number[] = [];
  for (let position = 0; position < rows.length; position++) {
    let place = founders.length;
    let order = -1;
    while (place > 0 && order < 0) order = compare(position, founders[--place] as number);
    if (order === 0) groups[place]?.push(rows[position] as Value);
    else if (groups.length === FEW) return undefined;
    else {
      if (order > 0) place++;
      founders.splice(place, 0, position);
      groups.splice(place, 0, [rows[position] as Value]);
    }
  }
  return groups;
}

/** The runs of equal rows, taken in the order of `positions` or else as they stand; undefined if that is not ascending. */
function runsOf(rows: Rows, compare: Compare, positions?: readonly number[]): Rows[] | undefined {
  const groups: Value[][] = [];
  let previous = -1;
  for (let at = 0; at < rows.length; at++) {
    const position = positions ? (positions[at] as number) : at;
    const order = previous < 0 ? -1 : compare(previous, position);
    if (order > 0) return undefined;
    if (order === 0) groups[groups.length - 1]?.push(rows[position] as Value);
    else groups.push([rows[position] as Value]);
    previous = position;
  }
  return groups;
}

function inOrder(rows: Rows, compare: Compare): number[] {
  return rows.map((_, position) => position).sort(compare);
}

/** Rows by the values of some formulas. Missing sorts lowest, and a tie keeps the order that the rows came in. */
export class Ordering {
  private readonly terms: readonly Term[];
  private readonly signs: readonly number[];
  private readonly plain: boolean;

  constructor(terms: readonly { formula: Formula; descending: boolean }[], row: Variable, scope: Scope) {
    this.signs = terms.map(({ descending }) => (descending ? -1 : 1));
    this.terms = terms.map(({ formula }) => compileTerm(formula, row, scope));
    this.plain = scope.compiler.machine.options.plain === true;
  }

  private comparer(rows: Rows, frame: Frame): Compare {
    const terms = this.terms.map((term) => term(rows, frame));
    const { signs } = this;
    return (a, b) => {
      for (let term = 0; term < terms.length; term++) {
        const order = (terms[term] as Compare)(a, b);
        if (order !== 0) return order * (signs[term] as number);
      }
      return 0;
    };
  }

  first(rows: Rows, frame: Frame): Value | undefined {
    if (rows.length <= 1) return rows[0];
    const compare = this.comparer(rows, frame);
    let best = 0;
    for (let position = 1; position < rows.length; position++) if (compare(position, best) < 0) best = position;
    return rows[best];
  }

  /** The first `count` rows in order, or all. */
  sorted(rows: Rows, frame: Frame, count = rows.length): Rows {
    if (rows.length <= 1 || this.terms.length === 0) return count < rows.length ? rows.slice(0, count) : rows;
    const compare = this.comparer(rows, frame);
    const positions =
      count <= FEW && !this.plain ? leading(count, rows.length, compare) : inOrder(rows, compare).slice(0, count);
    return positions.map((position) => rows[position] as Value);
  }

  /** The rows with equal values, group by group in order. */
  groups(rows: Rows, frame: Frame): Rows[] {
    if (rows.length <= 1) return rows.length === 0 ? [] : [rows];
    const compare = this.comparer(rows, frame);
    const unsorted = this.plain ? undefined : (runsOf(rows, compare) ?? fewGroups(rows, compare));
    return unsorted ?? (runsOf(rows, compare, inOrder(rows, compare)) as Rows[]);
  }
}
