import { Decimal, dividedBy, minus, ONE, plus, times, ZERO } from "../../values/decimal.ts";
import { Failure } from "../../values/outcome.ts";
import type { Meter } from "../builtin.ts";
import { tenTo, toInteger } from "../digits.ts";
import { exponential } from "../elementary.ts";
import { arithmeticFailure, brief, finite } from "../guards.ts";
import { countDistinct, LeastSquares, quotient, type Solution, tooFewPoints, wholeNumbers } from "./least-squares.ts";

export interface NelsonSiegel {
  readonly b0: Decimal;
  readonly b1: Decimal;
  readonly b2: Decimal;
  readonly tau: Decimal;
}

interface Sample {
  readonly ys: readonly Decimal[];
  readonly xs: readonly Decimal[];
  readonly weights: readonly Decimal[];
}

const PLACES = Decimal.precision;
/** Under 10 to this power, t / tau is too small for 1 − e^(−t/tau) to keep its digits. */
const SHORTEST = -12;
/** Loadings that agree to more than 15 of their 34 digits leave the coefficients to rounding. */
const WORST_CONDITION = 10n ** 30n;
const MOST_LOADINGS = 1_000_000;
const STEPS_PER_LOADING = 4;

/** What b1 and b2 are multiplied by: the slope (1 − e^−u) / u and the hump (1 − e^−u) / u − e^−u, where u = t / tau. */
function loadings(t: Decimal, tau: Decimal): readonly [slope: Decimal, hump: Decimal] {
  if (t.lessThan(0) || !tau.greaterThan(0)) {
    throw arithmeticFailure(
      `a Nelson-Siegel curve needs a term of zero or more and a tau above zero, not ${brief(t)} and ${brief(tau)}`,
      `для кривой Нельсона — Сигеля нужны неотрицательный срок и положительное tau, а заданы ${brief(t)} и ${brief(tau)}`,
    );
  }
  const u = finite(dividedBy(t, tau));
  const decay = exponential(u.negated());
  const slope = u.isZero() || u.e < SHORTEST ? ONE.minus(u.dividedBy(2)) : dividedBy(minus(ONE, decay), u);
  return [slope, minus(slope, decay)];
}

/** The Nelson-Siegel zero curve: b0 + (b1 + b2)(tau / t)(1 − e^(−t/tau)) − b2 e^(−t/tau), which is b0 + b1 at t = 0. */
export function nelsonSiegel(t: Decimal, { b0, b1, b2, tau }: NelsonSiegel): Decimal {
  const [slope, hump] = loadings(t, tau);
  return finite(plus(plus(b0, times(b1, slope)), times(b2, hump)));
}

function checkSample({ xs, weights }: Sample, taus: readonly Decimal[], anchored: boolean): void {
  if (weights.some((weight) => weight.lessThan(0))) {
    throw arithmeticFailure("a point's weight cannot be negative", "вес точки не может быть отрицательным");
  }
  if (xs.length * taus.length > MOST_LOADINGS) {
    throw new Failure("limit", {
      en: `${xs.length} points and ${taus.length} values of tau are too many for one fit; list fewer taus`,
      ru: `слишком много точек (${xs.length}) и значений tau (${taus.length}); сократите список tau`,
    });
  }
  // The anchor already fixes the curve at zero, and choosing among taus takes one more point.
  const found = countDistinct(xs.filter((x, index) => !weights[index]?.isZero() && !(anchored && x.isZero())));
  const needed = (anchored ? 2 : 3) + (countDistinct(taus) > 1 ? 1 : 0);
  if (found < needed) throw tooFewPoints(needed, found);
}

function solveIfDetermined(sums: LeastSquares): Solution | undefined {
  const solution = sums.solve();
  const diagonal = sums.matrix.reduce((product, row, index) => product * (row[index] as bigint), 1n);
  return solution && diagonal <= solution.denominator * WORST_CONDITION ? solution : undefined;
}

/**
 * For a fixed tau the curve is linear in b0, b1 and b2, so each tau takes one weighted least-squares fit. With a short
 * rate, b0 = short rate − b1, which leaves y − short rate = b1 (slope − 1) + b2 hump.
 */
export function fitNelsonSiegel(
  sample: Sample,
  taus: readonly Decimal[],
  meter: Meter,
  shortRate?: Decimal,
): NelsonSiegel {
  checkSample(sample, taus, shortRate !== undefined);
  const ys = wholeNumbers(sample.ys.map((y) => finite(y.minus(shortRate ?? ZERO))));
  const weights = wholeNumbers(sample.weights).integers;
  const level = tenTo(PLACES);
  let best: (Solution & { readonly tau: Decimal }) | undefined;
  for (const tau of taus.toSorted((a, b) => a.comparedTo(b))) {
    meter.spend(STEPS_PER_LOADING * sample.xs.length);
    const sums = new LeastSquares(shortRate ? 2 : 3);
    sample.xs.forEach((x, index) => {
      const [slope, hump] = loadings(x, tau).map((loading) => toInteger(loading, PLACES)) as [bigint, bigint];
      const row = shortRate ? [slope - level, hump] : [slope, hump, level];
      sums.add(row, ys.integers[index] as bigint, weights[index] as bigint);
    });
    const fit = solveIfDetermined(sums);
    if (fit && (!best || fit.error * best.denominator < best.error * fit.denominator)) best = { ...fit, tau };
  }
  if (!best) {
    throw new Failure("under_determined", {
      en: "the curve cannot be fitted: no listed tau lets these terms tell b0, b1 and b2 apart",
      ru: "кривую нельзя построить: ни при одном tau из списка эти сроки не позволяют определить b0, b1 и b2",
    });
  }
  const { numerators, denominator, tau } = best;
  const coefficient = (index: number): Decimal =>
    quotient(numerators[index] as bigint, denominator, PLACES - ys.places);
  const b1 = coefficient(0);
  return { b0: shortRate ? finite(shortRate.minus(b1)) : coefficient(2), b1, b2: coefficient(1), tau };
}
