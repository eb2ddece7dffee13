// decimal.js documents a number as `s` (its sign), `e` (the power of ten of its first digit) and `d` (words of seven
// digits, set so that the decimal point falls between two). Its own methods copy and re-check every operand. These work
// on the words directly, give exactly its results, and hand it whatever is unusual.
import { Decimal } from "./library.ts";

export const WORD_DIGITS = 7;
export const WORD = 1e7;
export const POWERS_OF_TEN: readonly number[] = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];

const { precision } = Decimal;
/** Operands within these bounds give a result that can neither overflow nor vanish. */
export const ORDINARY_EXPONENT = 100;
const ORDINARY_WORDS = 8;
/** The first may be zero and the second a single digit; the rest hold the precision and the digit that rounds it. */
const QUOTIENT_WORDS = 7;

class FromWords {
  constructor(
    readonly s: number,
    readonly e: number,
    readonly d: readonly number[],
  ) {}
}
Object.setPrototypeOf(FromWords.prototype, Decimal.prototype);
FromWords.prototype.constructor = Decimal;

export function digitsIn(word: number): number {
  if (word < 1e3) return word < 10 ? 1 : word < 100 ? 2 : 3;
  return word < 1e5 ? (word < 1e4 ? 4 : 5) : word < 1e6 ? 6 : 7;
}

/** The power of `WORD` that the first word counts. */
export function placeOf(x: Decimal): number {
  return Math.floor(x.e / WORD_DIGITS);
}

/** The first word counts `WORD` to the power `place`. Neither it nor the last may be zero. */
export function fromWords(sign: number, place: number, words: readonly number[]): Decimal {
  return new FromWords(sign, place * WORD_DIGITS + digitsIn(words[0] as number) - 1, words) as unknown as Decimal;
}

/** Where a result is worked out. Its first word starts as zero, to take a carry. */
const scratch = new Int32Array(4 * ORDINARY_WORDS + 4);

/** The first `length` words of the scratch, rounded half to even to the precision. */
function rounded(sign: number, place: number, length: number): Decimal {
  let first = 0;
  while (first < length && scratch[first] === 0) first++;
  if (first === length) return new Decimal(0);
  let end = length;
  const room = precision - digitsIn(scratch[first] as number);
  const cut = first + 1 + Math.floor(room / WORD_DIGITS);
  if (cut < length) {
    const unit = POWERS_OF_TEN[WORD_DIGITS - (room % WORD_DIGITS)] as number;
    const word = scratch[cut] as number;
    const dropped = word % unit;
    let isTie = 2 * dropped === unit;
    for (let at = cut + 1; isTie && at < length; at++) isTie = scratch[at] === 0;
    const lastKept = unit === WORD ? (scratch[cut - 1] as number) : (word - dropped) / unit;
    const goesUp = isTie ? lastKept % 2 === 1 : 2 * dropped >= unit;
    scratch[cut] = word - dropped + (goesUp ? unit : 0);
    for (let at = cut; scratch[at] === WORD; at--) {
      scratch[at] = 0;
      (scratch[at - 1] as number)++;
      if (at === first) first--;
    }
    end = cut + 1;
  }
  while (scratch[end - 1] === 0) end--;
  const words = new Array<number>(end - first);
  for (let at = first; at < end; at++) words[at - first] = scratch[at] as number;
  return fromWords(sign, place - first, words);
}

function isOrdinary({ d, e }: Decimal): boolean {
  return e < ORDINARY_EXPONENT && e > -ORDINARY_EXPONENT && d[0] !== 0 && d.length <= ORDINARY_WORDS;
}

function compareSizes(a: Decimal, b: Decimal): number {
  if (a.e !== b.e) return a.e > b.e ? 1 : -1;
  const x = a.d;
  const y = b.d;
  for (let at = 0; at < x.length && at < y.length; at++) {
    if (x[at] !== y[at]) return (x[at] as number) > (y[at] as number) ? 1 : -1;
  }
  return Math.sign(x.length - y.length);
}

/** -1, 0 or 1, for finite numbers. */
export function compare(a: Decimal, b: Decimal): number {
  const signOfA = a.d[0] === 0 ? 0 : a.s;
  const signOfB = b.d[0] === 0 ? 0 : b.s;
  if (signOfA !== signOfB) return signOfA > signOfB ? 1 : -1;
  if (signOfA === 0) return 0;
  return signOfA > 0 ? compareSizes(a, b) : compareSizes(b, a);
}

/** a + sign × |b|; undefined where the library must do it. */
function combined(a: Decimal, b: Decimal, sign: number): Decimal | undefined {
  if (!isOrdinary(a) || !isOrdinary(b)) return undefined;
  const isFirstLarger = compareSizes(a, b) >= 0;
  const large = isFirstLarger ? a : b;
  const small = isFirstLarger ? b : a;
  const shift = placeOf(large) - placeOf(small);
  if (shift > ORDINARY_WORDS) return undefined;
  const direction = a.s * sign;
  const length = Math.max(large.d.length, small.d.length + shift);
  let carry = 0;
  for (let at = length - 1; at >= 0; at--) {
    let word = carry + (at < large.d.length ? (large.d[at] as number) : 0);
    if (at >= shift && at - shift < small.d.length) word += direction * (small.d[at - shift] as number);
    carry = word < 0 ? -1 : word >= WORD ? 1 : 0;
    scratch[at + 2] = word - carry * WORD;
  }
  scratch[0] = 0;
  scratch[1] = carry;
  return rounded(isFirstLarger ? a.s : sign, placeOf(large) + 2, length + 2);
}

export function plus(a: Decimal, b: Decimal): Decimal {
  return combined(a, b, b.s) ?? a.plus(b);
}

export function minus(a: Decimal, b: Decimal): Decimal {
  return combined(a, b, -b.s) ?? a.minus(b);
}

export function times(a: Decimal, b: Decimal): Decimal {
  if (!isOrdinary(a) || !isOrdinary(b)) return a.times(b);
  const x = a.d;
  const y = b.d;
  if (b.e === 0 && b.s === 1 && y.length === 1 && y[0] === 1 && x.length * WORD_DIGITS <= precision) return a;
  // A column's sum is at most ORDINARY_WORDS × WORD², which a double holds exactly.
  let carry = 0;
  for (let column = x.length + y.length - 2; column >= 0; column--) {
    let sum = carry;
    const last = Math.min(column, x.length - 1);
    for (let at = Math.max(0, column - y.length + 1); at <= last; at++) {
      sum += (x[at] as number) * (y[column - at] as number);
    }
    carry = Math.floor(sum / WORD);
    scratch[column + 2] = sum - carry * WORD;
  }
  scratch[0] = 0;
  scratch[1] = carry;
  return rounded(a.s * b.s, placeOf(a) + placeOf(b) + 2, x.length + y.length + 1);
}

/** What is left of a dividend during long division. */
const remainders = new Float64Array(4 * ORDINARY_WORDS);

/** Leaves the quotient's words in the scratch from the second on, and gives the place of the last. */
function divideByWord(x: readonly number[], divisor: number): number {
  let remainder = 0;
  let length = 0;
  while (length < x.length || (remainder !== 0 && length < QUOTIENT_WORDS)) {
    const dividend = remainder * WORD + (length < x.length ? (x[length] as number) : 0);
    const word = Math.floor(dividend / divisor);
    remainder = dividend - word * divisor;
    scratch[++length] = word;
  }
  if (remainder !== 0) scratch[++length] = 1;
  return length;
}

/** Takes `multiple` × y from the remainder, whose word `at` stands one above y's first, and carries. */
function takeAway(y: readonly number[], multiple: number, at: number): void {
  let carry = 0;
  for (let place = y.length; place > 0; place--) {
    const word = (remainders[at + place] as number) - multiple * (y[place - 1] as number) + carry;
    carry = Math.floor(word / WORD);
    remainders[at + place] = word - carry * WORD;
  }
  (remainders[at] as number) += carry;
}

/** As `divideByWord`. Each word is guessed in floats, never too low and at most one too high. */
function divideByWords(x: readonly number[], y: readonly number[]): number {
  const length = Math.max(x.length, QUOTIENT_WORDS);
  const end = length + y.length + 2;
  for (let at = 0; at < end; at++) remainders[at] = at > 0 && at <= x.length ? (x[at - 1] as number) : 0;
  const leading = (y[0] as number) + ((y[1] as number) + (y.length > 2 ? (y[2] as number) : 0) / WORD) / WORD;
  for (let at = 0; at < length; at++) {
    const whole = (remainders[at] as number) * WORD + (remainders[at + 1] as number);
    const fraction = ((remainders[at + 2] as number) + (remainders[at + 3] as number) / WORD) / WORD;
    let word = Math.floor((whole + fraction) / leading + 0.001);
    takeAway(y, word, at);
    if ((remainders[at] as number) < 0) {
      takeAway(y, -1, at);
      word--;
    }
    scratch[at + 1] = word;
  }
  scratch[length + 1] = 0;
  for (let at = length; at < end; at++) if (remainders[at] !== 0) scratch[length + 1] = 1;
  return length + 1;
}

/** A remainder becomes a last word of 1, which lies beyond the precision and only tells a tie from more than one. */
export function dividedBy(a: Decimal, b: Decimal): Decimal {
  if (!isOrdinary(a) || !isOrdinary(b)) return a.dividedBy(b);
  scratch[0] = 0;
  const last = b.d.length === 1 ? divideByWord(a.d, b.d[0] as number) : divideByWords(a.d, b.d);
  return rounded(a.s * b.s, placeOf(a) - placeOf(b) + 1, last + 1);
}
