import { Decimal } from "../../values/decimal.ts";
import { toFloat } from "../digits.ts";
import type { Formula } from "./formula.ts";

const DIGITS = 18;
/** A root at zero has no significant digits to count. */
const PLACES = 24;

export function roundRoot(x: Decimal): Decimal {
  return x.e < DIGITS - PLACES ? x.toDecimalPlaces(PLACES) : x.toSignificantDigits(DIGITS);
}

/** The power of ten of an error that is a hundredth of the last digit kept. */
export function toleranceAt(x: Decimal): number {
  return (x.isZero() ? -PLACES : Math.max(x.e + 1 - DIGITS, -PLACES)) - 2;
}

/** What a root search learns at one point. */
export interface Probe {
  readonly x: Decimal;
  /** Undefined where the formula has no value. */
  readonly sign: number | undefined;
  /** Where Newton's method would go next. */
  readonly next?: Decimal;
  /** `next` is proved to be a root, to the digits kept. */
  readonly proved?: boolean;
}

/** The interval Newton test: if the slope hardly varies within two steps of x, one step lands on a root. */
function lands(formula: Formula, x: number, step: number, tolerance: number): boolean {
  const reach = 2 * Math.abs(step);
  if (formula.over(x - reach, x + reach).defined !== "everywhere") return false;
  const { low, high } = formula.slope();
  const variation = (high - low) / Math.max(low, -high, 0);
  return variation < 0.5 && Math.abs(step) * variation <= Number(`1e${tolerance}`);
}

/** Floats give the sign where they can; close to a root they cannot, and decimals take over. */
export function probe(formula: Formula, x: Decimal): Probe {
  const float = toFloat(x);
  const { defined, low, high } = formula.over(float, float);
  if (defined === "nowhere") return { x, sign: undefined };
  const slopes = formula.slope();
  const slope = slopes.low > 0 || slopes.high < 0 ? (slopes.low + slopes.high) / 2 : Number.NaN;
  if (low > 0 || high < 0) {
    const next = float - (low + high) / 2 / slope;
    return { x, sign: Math.sign(low), next: Number.isFinite(next) ? new Decimal(next) : undefined };
  }
  const value = formula.at(x);
  if (!value || value.isZero()) return { x, sign: value && 0 };
  const step = toFloat(value) / slope;
  if (!Number.isFinite(step) || step === 0) return { x, sign: value.s };
  const next = x.minus(step);
  return { x, sign: value.s, next, proved: lands(formula, float, step, toleranceAt(next)) };
}
