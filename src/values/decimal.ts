export {
  decimalOf,
  EXACT_DIGITS,
  formatDecimal,
  isSmallWhole,
  numberOf,
  parseDecimal,
  withoutCuttingError,
} from "./decimal/conversions.ts";
export { Decimal, ONE, ROUNDING_MODES, type RoundingMode, ZERO } from "./decimal/library.ts";
export { compare, dividedBy, minus, plus, times } from "./decimal/words.ts";
