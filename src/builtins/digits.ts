import { fromWords, ORDINARY_EXPONENT, WORD, WORD_DIGITS } from "../values/decimal/words.ts";
import { Decimal } from "../values/decimal.ts";

const TWO_WORDS = BigInt(WORD * WORD);

const powersOfTen: bigint[] = [];

export function tenTo(exponent: number): bigint {
  powersOfTen[exponent] ??= 10n ** BigInt(exponent);
  return powersOfTen[exponent];
}

/** x × factor × 10^places, cut towards zero. */
export function toInteger(x: Decimal, places: number, factor = 1n): bigint {
  const words = x.d;
  let digits = 0n;
  let at = words.length % 2;
  if (at === 1) digits = BigInt(words[0] as number);
  for (; at < words.length; at += 2) {
    digits = digits * TWO_WORDS + BigInt((words[at] as number) * WORD + (words[at + 1] as number));
  }
  const exponent = (Math.floor(x.e / WORD_DIGITS) - words.length + 1) * WORD_DIGITS + places;
  const scaled = (x.s < 0 ? -digits : digits) * factor;
  return exponent < 0 ? scaled / tenTo(-exponent) : scaled * tenTo(exponent);
}

/** integer × 10^exponent, with every digit kept. */
export function fromInteger(integer: bigint, exponent: number): Decimal {
  if (integer <= 0n || Math.abs(exponent) > ORDINARY_EXPONENT) return new Decimal(`${integer}e${exponent}`);
  const place = Math.floor(exponent / WORD_DIGITS);
  const words: number[] = [];
  for (let rest = integer * tenTo(exponent - place * WORD_DIGITS); rest > 0n; rest /= TWO_WORDS) {
    const pair = Number(rest % TWO_WORDS);
    const high = Math.floor(pair / WORD) | 0;
    words.push((pair - high * WORD) | 0, high);
  }
  if (words.at(-1) === 0) words.pop();
  const first = place + words.length - 1;
  return fromWords(1, first, words.slice(words.findIndex((word) => word > 0)).reverse());
}

const FLOAT_WORDS = 40;
const WORD_SCALES = Array.from({ length: 2 * FLOAT_WORDS }, (_, at) => Number(`1e${(at - FLOAT_WORDS) * WORD_DIGITS}`));

/** Within two units of a float's last place, and much quicker than `toNumber`, which goes through text. */
export function toFloat(x: Decimal): number {
  const scale = WORD_SCALES[Math.floor(x.e / WORD_DIGITS) + FLOAT_WORDS];
  if (scale === undefined) return x.toNumber();
  let mantissa = 0;
  for (let at = Math.min(x.d.length, 4) - 1; at >= 0; at--) mantissa = mantissa / WORD + (x.d[at] as number);
  return x.s * mantissa * scale;
}
