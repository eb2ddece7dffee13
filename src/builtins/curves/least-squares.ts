import type { Decimal } from "../../values/decimal.ts";
import { Failure } from "../../values/outcome.ts";
import { scalarKey } from "../../values/value.ts";
import { fromInteger, toInteger } from "../digits.ts";
import { finite } from "../guards.ts";
import { determinant } from "./determinant.ts";

/** Each coefficient is its numerator over `denominator`, and the weighted sum of squared residuals is `error` over it. */
export interface Solution {
  readonly numerators: readonly bigint[];
  /** Above zero. */
  readonly denominator: bigint;
  readonly error: bigint;
}

export function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  return a.reduce((sum, each, index) => sum + each * (b[index] as bigint), 0n);
}

/**
 * Weighted least squares by the normal equations XᵀWX b = XᵀWy. The sums are whole numbers, so nothing is rounded:
 * conditioning costs no digits, the order of the points is immaterial, a tie is a tie, and a point can be taken out again.
 */
export class LeastSquares {
  readonly matrix: bigint[][];
  readonly right: bigint[];
  /** Σ w y² */
  squares = 0n;

  constructor(unknowns: number) {
    this.right = new Array<bigint>(unknowns).fill(0n);
    this.matrix = this.right.map(() => [...this.right]);
  }

  /** A negative weight takes out a point that was added. */
  add(row: readonly bigint[], y: bigint, weight: bigint): void {
    this.squares += weight * y * y;
    row.forEach((term, i) => {
      const weighted = weight * term;
      const sums = this.matrix[i] as bigint[];
      this.right[i] = (this.right[i] as bigint) + weighted * y;
      for (let j = 0; j < row.length; j++) sums[j] = (sums[j] as bigint) + weighted * (row[j] as bigint);
    });
  }

  /** By Cramer's rule; undefined if the points do not determine the coefficients. */
  solve(): Solution | undefined {
    const { matrix, right } = this;
    const denominator = determinant(matrix);
    if (denominator === 0n) return undefined;
    // The matrix is symmetric, so a row may stand for a column.
    const numerators = matrix.map((_, row) => determinant(matrix.with(row, right)));
    return { numerators, denominator, error: this.squares * denominator - dot(numerators, right) };
  }
}

/** The values as whole numbers, all multiplied by 10^places. */
export function wholeNumbers(values: readonly Decimal[]): { readonly integers: bigint[]; readonly places: number } {
  const places = values.reduce((most, value) => Math.max(most, value.decimalPlaces()), 0);
  return { integers: values.map((value) => toInteger(value, places)), places };
}

/** numerator / denominator × 10^exponent, rounded once. */
export function quotient(numerator: bigint, denominator: bigint, exponent = 0): Decimal {
  const size = String(denominator).length;
  return finite(fromInteger(numerator, exponent - size).dividedBy(fromInteger(denominator, -size)));
}

export function countDistinct(xs: readonly Decimal[]): number {
  return new Set(xs.map(scalarKey)).size;
}

export function tooFewPoints(needed: number, found: number): Failure {
  return new Failure("under_determined", {
    en: `the curve cannot be fitted: it needs points at ${needed} different terms, and has ${found}`,
    ru: `кривую нельзя построить: точек с разными сроками нужно не менее ${needed}, а есть ${found}`,
  });
}
