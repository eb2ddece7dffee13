import { Decimal as DecimalLibrary } from "decimal.js";

export type Decimal = DecimalLibrary;

/** 34 significant digits. The exponent is bounded so that every number can be written out in full. */
export const Decimal: DecimalLibrary.Constructor = DecimalLibrary.clone({
  precision: 34,
  rounding: DecimalLibrary.ROUND_HALF_EVEN,
  minE: -999,
  maxE: 999,
  toExpNeg: -1000,
  toExpPos: 1000,
});

export const ZERO: Decimal = new Decimal(0);
export const ONE: Decimal = new Decimal(1);

/** `half_up` and `up` go away from zero; `down` goes towards it. */
export const ROUNDING_MODES = {
  half_up: DecimalLibrary.ROUND_HALF_UP,
  half_even: DecimalLibrary.ROUND_HALF_EVEN,
  up: DecimalLibrary.ROUND_UP,
  down: DecimalLibrary.ROUND_DOWN,
  floor: DecimalLibrary.ROUND_FLOOR,
  ceiling: DecimalLibrary.ROUND_CEIL,
} as const;

export type RoundingMode = keyof typeof ROUNDING_MODES;

const PLAIN_NUMBER = /^-?\d{1,100}(\.\d{1,100})?$/;
const WRITTEN_PLACES = 10;

/** Reads plain notation only: the library alone would also take `0x10`, `NaN` and `Infinity`. */
export function parseDecimal(text: string): Decimal | undefined {
  return PLAIN_NUMBER.test(text) ? new Decimal(text) : undefined;
}

/** Plain notation, half away from zero: exactly `places` places, or else at most ten. Never "-0". */
export function formatDecimal(value: Decimal, places?: number): string {
  const limit = places ?? WRITTEN_PLACES;
  const rounded = value.decimalPlaces() > limit ? value.toDecimalPlaces(limit, ROUNDING_MODES.half_up) : value;
  const text = rounded.toFixed();
  if (!places) return text;
  const point = text.indexOf(".");
  return point < 0 ? `${text}.${"0".repeat(places)}` : text.padEnd(point + 1 + places, "0");
}
