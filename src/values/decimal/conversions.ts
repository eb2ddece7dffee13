import { Decimal, ROUNDING_MODES } from "./library.ts";
import { digitsIn, fromWords, POWERS_OF_TEN, placeOf, WORD, WORD_DIGITS } from "./words.ts";

/** A double holds any decimal of this many digits, and prints it back unchanged. */
export const EXACT_DIGITS = 15;

const PLAIN_NUMBER = /^-?\d{1,100}(\.\d{1,100})?$/;
const WRITTEN_PLACES = 10;
/** Counts and days recur, and a decimal never changes, so the small whole ones are made once. */
const SHARED = new Array<Decimal | undefined>(1024).fill(undefined);

/** The decimal that the double prints as, which for everyday amounts is found without printing it. */
export function decimalOf(value: number): Decimal {
  if (!(value >= 1 && value < SHARED.length && Number.isInteger(value))) return fromDouble(value);
  SHARED[value] ??= fromDouble(value);
  return SHARED[value];
}

function fromDouble(value: number): Decimal {
  const size = Math.abs(value);
  if (!(size > 0 && size < WORD * WORD)) return new Decimal(value);
  const whole = Math.floor(size);
  const high = Math.floor(whole / WORD) | 0;
  const low = (whole - high * WORD) | 0;
  const places = high === 0 ? WORD_DIGITS : EXACT_DIGITS - WORD_DIGITS - digitsIn(high);
  const scale = POWERS_OF_TEN[places] as number;
  const scaled = Math.round(size * scale);
  if (scaled / scale !== size) return new Decimal(value);
  const fraction = ((scaled - whole * scale) * (POWERS_OF_TEN[WORD_DIGITS - places] as number)) | 0;
  const sign = value < 0 ? -1 : 1;
  if (high > 0) return fromWords(sign, 1, fraction > 0 ? [high, low, fraction] : low > 0 ? [high, low] : [high]);
  return low > 0 ? fromWords(sign, 0, fraction > 0 ? [low, fraction] : [low]) : fromWords(sign, -1, [fraction]);
}

/** Reads plain notation only: the library alone would also take `0x10`, `NaN` and `Infinity`. */
export function parseDecimal(text: string): Decimal | undefined {
  if (!PLAIN_NUMBER.test(text)) return undefined;
  return text.length <= EXACT_DIGITS ? decimalOf(Number(text)) : new Decimal(text);
}

/** Whether it is a whole number of at most seven digits. */
export function isSmallWhole(value: Decimal): boolean {
  return value.d.length === 1 && placeOf(value) === 0;
}

/** As `toNumber`, which goes through text, and quicker for a count of days or rows. */
export function numberOf(value: Decimal): number {
  return isSmallWhole(value) ? value.s * (value.d[0] as number) : value.toNumber();
}

/** For a number under 10^14 with at most seven places to write. */
function formatShort(value: Decimal, places: number | undefined): string | undefined {
  const { d: words } = value;
  const place = placeOf(value);
  if (place > 1 || place < -1 || (places === undefined ? words.length > place + 2 : places >= WORD_DIGITS))
    return undefined;
  let whole = 0;
  for (let at = 0; at <= place; at++) whole = whole * WORD + (at < words.length ? (words[at] as number) : 0);
  let fraction = place + 1 < words.length ? (words[place + 1] as number) : 0;
  let shown = places ?? WORD_DIGITS;
  if (places === undefined) for (; shown > 0 && fraction % 10 === 0; shown--) fraction /= 10;
  else fraction = Math.floor(fraction / (POWERS_OF_TEN[WORD_DIGITS - places] as number) + 0.5);
  if (fraction === POWERS_OF_TEN[shown]) {
    whole++;
    fraction = 0;
  }
  const sign = value.s < 0 && whole + fraction > 0 ? "-" : "";
  return shown === 0 ? `${sign}${whole}` : `${sign}${whole}.${`${fraction}`.padStart(shown, "0")}`;
}

const SURE_DIGITS = 28;
const LEAST_RUN = 2 * WORD_DIGITS - 1;

/**
 * To be called before rounding to `places`. 86.66 / 3 × 236.25 is exactly 6824.475, but with its third cut at 34 digits
 * it comes out a hair below, and would round the wrong way. So the last digits go, after a long run of nines or zeros.
 */
export function withoutCuttingError(value: Decimal, places: number): Decimal {
  const { d: words, e } = value;
  const mayMatter = words.length > 4 && SURE_DIGITS - e - 1 - places >= LEAST_RUN;
  return mayMatter && (words.includes(WORD - 1) || words.includes(0)) ? value.toSignificantDigits(SURE_DIGITS) : value;
}

/** Plain notation, half away from zero: exactly `places` places, or else at most ten. Never "-0". */
export function formatDecimal(computed: Decimal, places?: number): string {
  const limit = places ?? WRITTEN_PLACES;
  const value = withoutCuttingError(computed, limit);
  const short = formatShort(value, places);
  if (short !== undefined) return short;
  const rounded = value.decimalPlaces() > limit ? value.toDecimalPlaces(limit, ROUNDING_MODES.half_up) : value;
  const text = rounded.toFixed();
  if (!places) return text;
  const point = text.indexOf(".");
  return point < 0 ? `${text}.${"0".repeat(places)}` : text.padEnd(point + 1 + places, "0");
}
