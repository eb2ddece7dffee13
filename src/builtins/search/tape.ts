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

const INFINITY = Number.POSITIVE_INFINITY;
/** Covers whatever underflows. */
const TINY = 1e-290;
const HUGE = 1e300;

/** An infinite bound is never reached, so zero times it is zero. */
function times(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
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
    this.bounds[2 * register] = low > HUGE ? HUGE : low - Math.abs(low) * FUNCTION_ERROR - TINY;
    this.bounds[2 * register + 1] = high < -HUGE ? -HUGE : high + Math.abs(high) * FUNCTION_ERROR + TINY;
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
      let low = -INFINITY;
      let high = INFINITY;
      switch (operation) {
        case ADD:
          low = a + c;
          high = b + d;
          break;
        case SUBTRACT:
          low = a - d;
          high = b - c;
          break;
        case MULTIPLY:
        case DIVIDE: {
          if (operation === DIVIDE && c <= 0 && d >= 0) break;
          const e = operation === DIVIDE ? 1 / d : c;
          const f = operation === DIVIDE ? 1 / c : d;
          if (e >= 0) {
            low = times(a, a < 0 ? f : e);
            high = times(b, b < 0 ? e : f);
          } else if (f <= 0) {
            low = times(b, b < 0 ? f : e);
            high = times(a, a < 0 ? e : f);
          } else {
            low = Math.min(times(a, f), times(b, e));
            high = Math.max(times(a, e), times(b, f));
          }
          break;
        }
        case SQUARE:
        case ABS:
          low = Math.max(a, -b, 0);
          high = Math.max(-a, b);
          if (operation === ABS) break;
          low *= low;
          high *= high;
          break;
        case SIGN:
          low = a > 0 ? 1 : -1;
          high = b < 0 ? -1 : 1;
          break;
        case MIN:
          low = Math.min(a, c);
          high = Math.min(b, d);
          break;
        case MAX:
          low = Math.max(a, c);
          high = Math.max(b, d);
          break;
        case EXP:
          low = floatExp(a);
          high = floatExp(b);
          break;
        case LN:
          if (b < 0) return "nowhere";
          if (a > TINY) low = floatLn(a);
          high = floatLn(Math.max(b, TINY));
          break;
        case IF_POSITIVE:
          if (c <= 0) break;
          low = a;
          high = b;
      }
      if (low < -HUGE || high > HUGE) defined = "perhaps";
      this.set(register, low, high);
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
