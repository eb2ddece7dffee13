import { toFloat } from "../digits.ts";
import type { Operand, Step } from "./steps.ts";
import {
  ABS,
  ADD,
  type Defined,
  DIVIDE,
  EXP,
  GIVEN,
  IF_POSITIVE,
  LN,
  MAX,
  MIN,
  MULTIPLY,
  SIGN,
  SQUARE,
  SUBTRACT,
  Tape,
} from "./tape.ts";

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export interface Enclosure extends Interval {
  readonly defined: Defined;
}

const PLAIN = { "+": ADD, "-": SUBTRACT, "*": MULTIPLY, "/": DIVIDE, min: MIN, max: MAX, abs: ABS, exp: EXP, ln: LN };

/** Sure bounds on a formula, and on its derivative, over any stretch of the unknown. */
export class Bounds {
  private readonly tape = new Tape();
  private readonly unknown = this.tape.emit(GIVEN, 0);
  private readonly zero = this.tape.constant(0);
  private readonly one = this.tape.constant(1);
  private readonly result: number;
  private readonly derivative: number;
  /** The instructions for the value end here, and those for the derivative begin. */
  private readonly valueEnd: number;

  constructor(steps: readonly Step[]) {
    const registers: number[] = [];
    for (const step of steps) registers.push(this.translate(step, registers));
    this.result = registers.at(-1) as number;
    this.valueEnd = this.tape.length;
    const slopes = new Int32Array(this.valueEnd).fill(this.zero);
    slopes[this.unknown] = this.one;
    for (let register = this.one + 1; register < this.valueEnd; register++) {
      slopes[register] = this.differentiate(register, slopes);
    }
    this.derivative = slopes[this.result] as number;
  }

  value(from: number, to: number): Enclosure {
    const { tape, result } = this;
    tape.set(this.unknown, from, to);
    const defined = tape.run(0, this.valueEnd);
    return { defined, low: tape.low(result), high: tape.high(result) };
  }

  /** Over the stretch last given to `value`. It is sure only if the formula is defined everywhere there. */
  slope(): Interval {
    const { tape, derivative } = this;
    tape.run(this.valueEnd, tape.length);
    return { low: tape.low(derivative), high: tape.high(derivative) };
  }

  private registerOf(operand: Operand, registers: readonly number[]): number {
    return typeof operand === "number" ? (registers[operand] as number) : this.tape.constant(toFloat(operand));
  }

  private translate({ operation, left, right }: Step, registers: readonly number[]): number {
    if (operation === "unknown") return this.unknown;
    const { tape } = this;
    const a = this.registerOf(left, registers);
    const b = this.registerOf(right, registers);
    if (operation === "negate") return tape.emit(SUBTRACT, this.zero, a);
    if (operation === "*" && a === b) return tape.emit(SQUARE, a);
    if (operation !== "^" && operation !== "positive_power") return tape.emit(PLAIN[operation], a, b);
    if (operation === "positive_power" || (typeof right !== "number" && !right.isInteger())) return this.power(a, b);
    const whole = typeof right === "number" ? Number.NaN : right.toNumber();
    if (Number.isSafeInteger(whole)) return this.wholePower(a, whole);
    // The exponent may be whole at some points, and there a negative base has a power too.
    return tape.emit(IF_POSITIVE, this.power(tape.emit(ABS, a), b), a);
  }

  private power(base: number, exponent: number): number {
    const { tape } = this;
    return tape.emit(EXP, tape.emit(MULTIPLY, exponent, tape.emit(LN, base)));
  }

  private wholePower(base: number, exponent: number): number {
    const { tape } = this;
    if (exponent < 0) return tape.emit(DIVIDE, this.one, this.wholePower(base, -exponent));
    if (exponent < 2) return exponent === 0 ? this.one : base;
    const even = tape.emit(SQUARE, this.wholePower(base, Math.floor(exponent / 2)));
    return exponent % 2 === 0 ? even : tape.emit(MULTIPLY, even, base);
  }

  private differentiate(register: number, slopes: Int32Array): number {
    const { tape, zero } = this;
    const [operation, a, b] = tape.instruction(register);
    if (operation === GIVEN) return zero;
    const da = slopes[a] as number;
    const db = slopes[b] as number;
    if (da === zero && db === zero) return zero;
    switch (operation) {
      case ADD:
        return this.plus(da, db);
      case SUBTRACT:
        return this.minus(da, db);
      case MULTIPLY:
        return this.plus(this.times(da, b), this.times(db, a));
      case DIVIDE:
        return tape.emit(DIVIDE, this.minus(da, this.times(db, register)), b);
      case SQUARE:
        return this.times(da, this.plus(a, a));
      case ABS:
        return this.times(da, tape.emit(SIGN, a));
      case MIN:
      case MAX: {
        // The greater of two numbers is (a + b + |a − b|) / 2, and the lesser is (a + b − |a − b|) / 2.
        const gap = this.times(this.minus(da, db), tape.emit(SIGN, this.minus(a, b)));
        return this.times(tape.emit(operation === MAX ? ADD : SUBTRACT, this.plus(da, db), gap), tape.constant(0.5));
      }
      case EXP:
        return this.times(da, register);
      case LN:
        return tape.emit(DIVIDE, da, a);
      default:
        return da;
    }
  }

  private plus(a: number, b: number): number {
    if (a === this.zero) return b;
    return b === this.zero ? a : this.tape.emit(ADD, a, b);
  }

  private minus(a: number, b: number): number {
    return b === this.zero ? a : this.tape.emit(SUBTRACT, a, b);
  }

  private times(slope: number, factor: number): number {
    if (slope === this.zero) return slope;
    return slope === this.one ? factor : this.tape.emit(MULTIPLY, slope, factor);
  }
}
