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
