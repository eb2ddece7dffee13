import { compare, Decimal, ONE, ZERO } from "../values/decimal.ts";
import { fromInteger, tenTo, toInteger } from "./digits.ts";
import { BITS, fixedExp, fixedLn, LN_10, UNIT } from "./fixed-point.ts";
import { finite, overflow } from "./guards.ts";

// These give decimal.js's own 34 digits, tens of times sooner, by integer arithmetic alone.

const HALF = UNIT >> 1n;
const LAST_PLACE = Decimal.precision - 1;
/** Fixed point has about 50 good places, so a logarithm under 10^-7 or an exponent over 10^7 would lose some of the 34. */
const SPARE_DIGITS = 7;
const SMALLEST_LOGARITHM = UNIT / tenTo(SPARE_DIGITS);
/** e to this power is beyond the largest decimal. */
const LARGEST_ARGUMENT = 2400n * UNIT;

function rounded(fixed: bigint, places: number): bigint {
  return (fixed * tenTo(places) + HALF) >> BITS;
}

function exponentialOf(x: bigint): Decimal {
  if (x > LARGEST_ARGUMENT) throw overflow();
  if (x < -LARGEST_ARGUMENT) return ZERO;
  const tens = x < 0n ? (x + 1n) / LN_10 - 1n : x / LN_10;
  return finite(fromInteger(rounded(fixedExp(x - tens * LN_10), LAST_PLACE), Number(tens) - LAST_PLACE));
}

/** A bond's flows are discounted one after another at one rate. */
let latest = { x: ONE, logarithm: 0n };

function logarithmOf(x: Decimal): bigint {
  if (compare(x, latest.x) !== 0) latest = { x, logarithm: fixedLn(toInteger(x, -x.e, UNIT)) + BigInt(x.e) * LN_10 };
  return latest.logarithm;
}

export function exponential(x: Decimal): Decimal {
  return exponentialOf(toInteger(x, 0, UNIT));
}

/** For x above zero. */
export function naturalLogarithm(x: Decimal): Decimal {
  const logarithm = logarithmOf(x);
  const size = logarithm < 0n ? -logarithm : logarithm;
  if (size < SMALLEST_LOGARITHM) return x.ln();
  const leadingPlace = String(size / SMALLEST_LOGARITHM).length - 1 - SPARE_DIGITS;
  const places = LAST_PLACE - leadingPlace;
  return fromInteger(rounded(logarithm, places), -places);
}

/** e^(exponent × ln base), for a base above zero. */
export function fractionalPower(base: Decimal, exponent: Decimal): Decimal {
  if (exponent.e >= SPARE_DIGITS) return finite(base.pow(exponent));
  return exponentialOf(toInteger(exponent, 0, logarithmOf(base)));
}
