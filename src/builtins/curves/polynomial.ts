import { type Decimal, ONE, plus, times, ZERO } from "../../values/decimal.ts";
import { Failure } from "../../values/outcome.ts";
import type { Meter } from "../builtin.ts";
import { tenTo, toInteger } from "../digits.ts";
import { arithmeticFailure, brief, finite } from "../guards.ts";
import {
  countDistinct,
  dot,
  LeastSquares,
  quotient,
  type Solution,
  tooFewPoints,
  wholeNumbers,
} from "./least-squares.ts";

/** Residuals estimated in one trimmed fit: several seconds' worth. */
const MOST_RESIDUALS = 200_000_000;
const STEPS = { point: 10, solution: 10, residualsInOne: 100 } as const;
/** Of a residual in floats, relative to the size of its terms: ample for degree 10. */
const FLOAT_ERROR = 1e-13;

/** Σ cₖ xᵏ, by Horner's rule. */
export function polynomial(coefficients: readonly Decimal[], x: Decimal): Decimal {
  return finite(coefficients.reduceRight((sum, coefficient) => plus(times(sum, x), coefficient), ZERO));
}

interface Point {
  readonly index: number;
  /** 1, x, x², … */
  readonly powers: readonly bigint[];
  readonly y: bigint;
  readonly floatX: number;
  readonly floatY: number;
}

export interface PolynomialFit {
  readonly coefficients: readonly Decimal[];
  readonly rSquared: Decimal;
  readonly kept: readonly boolean[];
}

/** The points whose residual may be the largest, for all that floats can tell. */
function suspects(points: readonly Point[], { numerators, denominator }: Solution): readonly Point[] {
  const divisor = Number(denominator);
  if (!Number.isFinite(divisor)) return points;
  const coefficients = numerators.map((numerator) => Number(numerator) / divisor).reverse();
  const found: Point[] = [];
  let surelyReached = 0;
  for (const point of points) {
    let fitted = 0;
    let size = 0;
    for (const coefficient of coefficients) {
      fitted = fitted * point.floatX + coefficient;
      size = size * Math.abs(point.floatX) + Math.abs(coefficient);
    }
    const residual = Math.abs(point.floatY - fitted);
    const error = (size + Math.abs(point.floatY)) * FLOAT_ERROR;
    if (!Number.isFinite(residual + error)) return points;
    if (residual + error >= surelyReached) found.push(point);
    surelyReached = Math.max(surelyReached, residual - error);
  }
  return found;
}

function farthest(points: readonly Point[], solution: Solution): Point {
  let worst = { point: points[0] as Point, distance: -1n };
  for (const point of suspects(points, solution)) {
    const residual = point.y * solution.denominator - dot(solution.numerators, point.powers);
    const distance = residual < 0n ? -residual : residual;
    if (distance > worst.distance) worst = { point, distance };
  }
  return worst.point;
}

/** R² = 1 − SSres / SStot, as a fraction; 1 where the ys are all equal. */
function determination(sums: LeastSquares, count: number, { error, denominator }: Solution): [bigint, bigint] {
  const total = (BigInt(count) * sums.squares - (sums.right[0] as bigint) ** 2n) * denominator;
  return total === 0n ? [1n, 1n] : [total - BigInt(count) * error, total];
}

function checkReachable(leastRSquared: Decimal): void {
  if (!leastRSquared.greaterThan(ONE)) return;
  throw arithmeticFailure(
    `R² cannot reach ${brief(leastRSquared)}: it is never above 1`,
    `R² не может достичь ${brief(leastRSquared)}: он не превышает 1`,
  );
}

/**
 * A polynomial trend by ordinary least squares, as Excel's LINEST gives it. While R² is under the bound, the point with
 * the largest absolute residual is dropped and the trend refitted.
 */
export function fitPolynomial(
  ys: readonly Decimal[],
  xs: readonly Decimal[],
  degree: number,
  leastRSquared: Decimal,
  meter: Meter,
): PolynomialFit {
  checkReachable(leastRSquared);
  meter.spend(STEPS.point * xs.length);
  const [wholeYs, wholeXs] = [wholeNumbers(ys), wholeNumbers(xs)];
  const sums = new LeastSquares(degree + 1);
  const points = wholeXs.integers.map((x, index): Point => {
    const y = wholeYs.integers[index] as bigint;
    const powers = [1n];
    while (powers.length <= degree) powers.push((powers.at(-1) as bigint) * x);
    sums.add(powers, y, 1n);
    return { index, powers, y, floatX: Number(x), floatY: Number(y) };
  });
  const kept = xs.map(() => true);
  const boundPlaces = leastRSquared.decimalPlaces();
  const bound = toInteger(leastRSquared, boundPlaces);
  for (let work = 0; work <= MOST_RESIDUALS; work += points.length) {
    meter.spend(STEPS.solution * (degree + 1) + Math.ceil(points.length / STEPS.residualsInOne));
    const solution = sums.solve();
    if (!solution) throw tooFewPoints(degree + 1, countDistinct(xs));
    const [explained, total] = determination(sums, points.length, solution);
    if (explained * tenTo(boundPlaces) >= bound * total) {
      const coefficients = solution.numerators.map((numerator, power) =>
        quotient(numerator, solution.denominator, power * wholeXs.places - wholeYs.places),
      );
      return { coefficients, rSquared: quotient(explained, total), kept };
    }
    const dropped = farthest(points, solution);
    sums.add(dropped.powers, dropped.y, -1n);
    points.splice(points.indexOf(dropped), 1);
    kept[dropped.index] = false;
  }
  throw new Failure("no_convergence", {
    en: `trimming was stopped: ${xs.length - points.length} of ${xs.length} points are dropped and R² is still too low`,
    ru: `отсев остановлен: исключено точек — ${xs.length - points.length} из ${xs.length}, а R² всё ещё ниже порога`,
  });
}
