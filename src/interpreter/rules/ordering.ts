import { Missing } from "../../values/outcome.ts";
import { Symbolic } from "../../values/symbolic.ts";
import { compareScalars, type Scalar, type Value } from "../../values/value.ts";
import { compileFormula } from "../formulas/compile.ts";
import { dependsOnUnknown, expectScalar } from "../formulas/expectations.ts";
import type { Frame, Scope } from "../scope.ts";
import type { Formula } from "../syntax/expression.ts";

type Rows = readonly Value[];
type Keys = readonly (Scalar | undefined)[];
type Compare = (a: number, b: number) => number;

/** Rows by the values of some formulas. Missing sorts lowest, and a tie keeps the order that the rows came in. */
export class Ordering {
  private readonly keys: readonly ((rows: Rows, frame: Frame) => Keys)[];
  private readonly signs: readonly number[];

  constructor(terms: readonly { formula: Formula; descending: boolean }[], slot: number, scope: Scope) {
    this.signs = terms.map(({ descending }) => (descending ? -1 : 1));
    this.keys = terms.map(({ formula }) => {
      const { type, evaluate } = compileFormula(formula, scope);
      expectScalar(type, formula.expression, { scope, formula });
      return (rows, frame) =>
        rows.map((row) => {
          frame[slot] = row;
          const key = evaluate(frame);
          if (key instanceof Symbolic) throw dependsOnUnknown();
          return key instanceof Missing ? undefined : (key as Scalar);
        });
    });
  }

  /** Compares rows by their positions. */
  private comparer(rows: Rows, frame: Frame): Compare {
    const columns = this.keys.map((keysOf) => keysOf(rows, frame));
    const { signs } = this;
    return (a, b) => {
      for (let term = 0; term < columns.length; term++) {
        const left = (columns[term] as Keys)[a];
        const right = (columns[term] as Keys)[b];
        if (left === right) continue;
        const order = left === undefined ? -1 : right === undefined ? 1 : compareScalars(left, right);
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

  sorted(rows: Rows, frame: Frame): Rows {
    if (rows.length <= 1 || this.keys.length === 0) return rows;
    const positions = rows.map((_, position) => position).sort(this.comparer(rows, frame));
    return positions.map((position) => rows[position] as Value);
  }

  /** The runs of rows with equal values. */
  groups(rows: Rows, frame: Frame): Rows[] {
    if (rows.length <= 1) return rows.length === 0 ? [] : [rows];
    const compare = this.comparer(rows, frame);
    const groups: Value[][] = [];
    let group: Value[] = [];
    let previous = -1;
    for (const position of rows.map((_, index) => index).sort(compare)) {
      if (previous >= 0 && compare(previous, position) === 0) group.push(rows[position] as Value);
      else {
        group = [rows[position] as Value];
        groups.push(group);
      }
      previous = position;
    }
    return groups;
  }
}
