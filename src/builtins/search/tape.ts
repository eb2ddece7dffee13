import { FUNCTION_ERROR, floatExp, floatLn } from "./float-functions.ts";

export const GIVEN = 0;
export const ADD = 1;
export const SUBTRACT = 2;
export const MULTIPLY = 3;
export const DIVIDE = 4;
export const SQUARE = 5;
export const ABS = 6;
export const SIGN = 7;
export const MIN = 8;
export const MAX = 9;
export const EXP = 10;
export const LN = 11;
/** Its first operand where the second is above zero; elsewhere, anything at all. */
export const IF_POSITIVE = 12;

/** Where, over a stretch of the unknown, a formula has a value. */
export type Defined = "everywhere" | "perhaps" | "nowhere";

/** Covers whatever underflows. */
const TINY = 1e-290;
const HUGE = 1e300;

// These take the places of numbers in `bounds`, since V8 allocates for each float that it passes to a function.

/** Moves a pair of bounds outwards, and gives whether both were of a size that surely has a value. */
function widen(bounds: Float64Array, at: number): boolean {
  const low = bounds[at] as number;
  const high = bounds[at + 1] as number;
  if (low > HUGE) bounds[at] = HUGE;
  else bounds[at] = low - Math.abs(low) * FUNCTION_ERROR - TINY;
  if (high < -HUGE) bounds[at + 1] = -HUGE;
  else bounds[at + 1] = high + Math.abs(high) * FUNCTION_ERROR + TINY;
  return !(low < -HUGE || high > HUGE);
}

/** An infinite bound is never reached, so zero times it is zero. */
function times(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

function multiply(bounds: Float64Array, at: number, left: number, right: number): void {
  const a = bounds[left] as number;
  const b = bounds[left + 1] as number;
  const c = bounds[right] as number;
  const d = bounds[right + 1] as number;
  if (c >= 0) {
    bounds[at] = times(a, a < 0 ? d : c);
    bounds[at + 1] = times(b, b < 0 ? c : d);
  } else if (d <= 0) {
    bounds[at] = times(b, b < 0 ? d : c);
    bounds[at + 1] = times(a, a < 0 ? c : d);
  } else {
    bounds[at] = Math.min(times(a, d), times(b, c));
    bounds[at + 1] = Math.max(times(a, c), times(b, d));
  }
}

function exponentiate(bounds: Float64Array, at: number, left: number): void {
  for (let end = 0; end < 2; end++) bounds[at + end] = floatExp(bounds[left + end] as number);
}

function takeLogarithm(bounds: Float64Array, at: number, left: number): void {
  if ((bounds[left] as number) > TINY) bounds[at] = floatLn(bounds[left] as number);
  bounds[at + 1] = floatLn(Math.max(bounds[left + 1] as number, TINY));
}

/**
 * Interval arithmetic in floats. Each instruction has a register of its own, which holds a lower and an upper bound.
 * Every bound is moved outwards by more than its rounding error, so it holds for exact and for decimal arithmetic alike.
 */
export class Tape {
  length = 0;
  private code = new Int32Array(3 * 512);
  private bounds = new Float64Array(2 * 512);

  /** Returns the instruction's register. */
  emit(operation: number, left: number, right = left): number {
    if (3 * this.length === this.code.length) this.grow();
    this.code[3 * this.length] = operation;
    this.code[3 * this.length + 1] = left;
    this.code[3 * this.length + 2] = right;
    return this.length++;
  }

  instruction(register: number): [operation: number, left: number, right: number] {
    const { code } = this;
    return [code[3 * register] as number, code[3 * register + 1] as number, code[3 * register + 2] as number];
  }

  constant(value: number): number {
    const register = this.emit(GIVEN, 0);
    this.set(register, value, value);
    return register;
  }

  set(register: number, low: number, high: number): void {
    this.bounds[2 * register] = low;
    this.bounds[2 * register + 1] = high;
    widen(this.bounds, 2 * register);
  }

  low(register: number): number {
    return this.bounds[2 * register] as number;
  }

  high(register: number): number {
    return this.bounds[2 * register + 1] as number;
  }

  /** The bounds cover the points at which every instruction has a value. */
  run(from: number, to: number): Defined {
    const { code, bounds } = this;
    let defined: Defined = "everywhere";
    for (let register = from; register < to; register++) {
      const operation = code[3 * register];
      if (operation === GIVEN) continue;
      const left = 2 * (code[3 * register + 1] as number);
      const right = 2 * (code[3 * register + 2] as number);
      const a = bounds[left] as number;
      const b = bounds[left + 1] as number;
      const c = bounds[right] as number;
      const d = bounds[right + 1] as number;
      const low = 2 * register;
      const high = low + 1;
      bounds[low] = Number.NEGATIVE_INFINITY;
      bounds[high] = Number.POSITIVE_INFINITY;
      switch (operation) {
        case ADD:
          bounds[low] = a + c;
          bounds[high] = b + d;
          break;
        case SUBTRACT:
          bounds[low] = a - d;
          bounds[high] = b - c;
          break;
        case MULTIPLY:
          multiply(bounds, low, left, right);
          break;
        case DIVIDE:
          if (c <= 0 && d >= 0) break;
          bounds[low] = 1 / d;
          bounds[high] = 1 / c;
          multiply(bounds, low, left, low);
          break;
        case SQUARE:
        case ABS: {
          const least = Math.max(a, -b, 0);
          const most = Math.max(-a, b);
          bounds[low] = operation === ABS ? least : least * least;
          bounds[high] = operation === ABS ? most : most * most;
          break;
        }
        case SIGN:
          bounds[low] = a > 0 ? 1 : -1;
          bounds[high] = b < 0 ? -1 : 1;
          break;
        case MIN:
          bounds[low] = Math.min(a, c);
          bounds[high] = Math.min(b, d);
          break;
        case MAX:
          bounds[low] = Math.max(a, c);
          bounds[high] = Math.max(b, d);
          break;
        case EXP:
          exponentiate(bounds, low, left);
          break;
        case LN:
          if (b < 0) return "nowhere";
          takeLogarithm(bounds, low, left);
          break;
        case IF_POSITIVE:
          if (c <= 0) break;
          bounds[low] = a;
          bounds[high] = b;
      }
      if (!widen(bounds, low)) defined = "perhaps";
    }
    return defined;
  }

  private grow(): void {
    const { code, bounds } = this;
    this.code = new Int32Array(2 * code.length);
    this.bounds = new Float64Array(2 * bounds.length);
    this.code.set(code);
    this.bounds.set(bounds);
  }
}
