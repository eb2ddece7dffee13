import { compare, type Decimal, dividedBy, minus, plus, times } from "../values/decimal.ts";
import type { Failure } from "../values/outcome.ts";
import { type BinaryOperation, type Numeric, Symbolic, type UnaryOperation } from "../values/symbolic.ts";
import { exponential, fractionalPower, naturalLogarithm } from "./elementary.ts";
import { arithmeticFailure, brief, finite } from "./guards.ts";

function divisionByZero(): Failure {
  return arithmeticFailure("division by zero", "деление на ноль");
}

export function nonZero(divisor: Decimal): Decimal {
  if (divisor.isZero()) throw divisionByZero();
  return divisor;
}

function isAboveZero(value: Decimal): boolean {
  return value.isPositive() && !value.isZero();
}

function raise(base: Decimal, exponent: Decimal): Decimal {
  if (base.isZero() && exponent.lessThan(0)) throw divisionByZero();
  if (base.isZero() || exponent.isInteger()) return finite(base.pow(exponent));
  if (base.isPositive()) return fractionalPower(base, exponent);
  throw arithmeticFailure(
    `the negative number ${brief(base)} has no power ${brief(exponent)}`,
    `отрицательное число ${brief(base)} нельзя возвести в степень ${brief(exponent)}`,
  );
}

function raisePositive(base: Decimal, exponent: Decimal): Decimal {
  if (isAboveZero(base)) return raise(base, exponent);
  throw arithmeticFailure(
    `cannot discount: 1 + rate is ${brief(base)}, and must be above zero`,
    `дисконтирование невозможно: 1 + ставка равно ${brief(base)}, а должно быть больше нуля`,
  );
}

function logarithm(value: Decimal): Decimal {
  if (isAboveZero(value)) return naturalLogarithm(value);
  throw arithmeticFailure(
    `ln needs a number above zero, not ${brief(value)}`,
    `для ln нужно число больше нуля, а задано ${brief(value)}`,
  );
}

/** What each operation means on numbers. Each gives a finite number or throws a `Failure`. */
export const BINARY: Readonly<Record<BinaryOperation, (a: Decimal, b: Decimal) => Decimal>> = {
  "+": (a, b) => finite(plus(a, b)),
  "-": (a, b) => finite(minus(a, b)),
  "*": (a, b) => finite(times(a, b)),
  "/": (a, b) => finite(dividedBy(a, nonZero(b))),
  "^": raise,
  positive_power: raisePositive,
  min: (a, b) => (compare(b, a) < 0 ? b : a),
  max: (a, b) => (compare(b, a) > 0 ? b : a),
};

export const UNARY: Readonly<Record<UnaryOperation, (a: Decimal) => Decimal>> = {
  negate: (a) => a.negated(),
  abs: (a) => a.abs(),
  exp: exponential,
  ln: logarithm,
};

type Binary = (a: Numeric, b: Numeric) => Numeric;
type Unary = (a: Numeric) => Numeric;

export function binary(operation: BinaryOperation): Binary {
  const apply = BINARY[operation];
  return (a, b) => (a instanceof Symbolic || b instanceof Symbolic ? new Symbolic(operation, a, b) : apply(a, b));
}

export function unary(operation: UnaryOperation): Unary {
  const apply = UNARY[operation];
  return (a) => (a instanceof Symbolic ? new Symbolic(operation, a) : apply(a));
}

export const add: Binary = binary("+");
export const subtract: Binary = binary("-");
export const multiply: Binary = binary("*");
export const power: Binary = binary("^");
export const negate: Unary = unary("negate");

const quotient = binary("/");

export function divide(a: Numeric, b: Numeric): Numeric {
  return quotient(a, b instanceof Symbolic ? b : nonZero(b));
}
