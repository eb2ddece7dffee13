import { add, divide, multiply, negate, power, subtract } from "../../builtins/arithmetic.ts";
import { type Day, formatDay, isDay } from "../../values/dates.ts";
import { decimalOf, numberOf } from "../../values/decimal.ts";
import { Failure, Missing } from "../../values/outcome.ts";
import { type Numeric, Symbolic } from "../../values/symbolic.ts";
import { DATE, describeType, NOTHING, NUMBER, type Type } from "../../values/types.ts";
import type { Value } from "../../values/value.ts";
import { type Compiled, fault, type Site } from "../scope.ts";
import type { Arithmetic, ExpressionOf } from "../syntax/expression.ts";
import { compileAs, compileExpression } from "./compile.ts";
import { dependsOnUnknown, eitherMissing } from "./expectations.ts";

interface Overload {
  readonly left: Type;
  readonly right: Type;
  readonly result: Type;
  apply(left: never, right: never): Value;
}

function shift(day: Day, days: Numeric, sign: number): Day {
  if (days instanceof Symbolic) throw dependsOnUnknown();
  const shifted = day + sign * numberOf(days);
  if (days.isInteger() && isDay(shifted)) return shifted;
  throw new Failure("arithmetic", {
    en: `${formatDay(day)} cannot be moved by ${days} days`,
    ru: `дату ${formatDay(day)} нельзя сдвинуть на ${days} дн.`,
  });
}

const onNumbers = (apply: (a: Numeric, b: Numeric) => Numeric): Overload => ({
  left: NUMBER,
  right: NUMBER,
  result: NUMBER,
  apply,
});

const OVERLOADS: Readonly<Record<Arithmetic, readonly Overload[]>> = {
  "+": [onNumbers(add), { left: DATE, right: NUMBER, result: DATE, apply: (a: Day, b: Numeric) => shift(a, b, 1) }],
  "-": [
    onNumbers(subtract),
    { left: DATE, right: NUMBER, result: DATE, apply: (a: Day, b: Numeric) => shift(a, b, -1) },
    { left: DATE, right: DATE, result: NUMBER, apply: (a: Day, b: Day) => decimalOf(a - b) },
  ],
  "*": [onNumbers(multiply)],
  "/": [onNumbers(divide)],
  "^": [onNumbers(power)],
};

/** Against a cost of 1 for reading a name. */
const COSTS: Readonly<Record<Arithmetic, number>> = { "+": 2, "-": 2, "*": 3, "/": 10, "^": 500 };

export function compileArithmetic(expression: ExpressionOf<"binary">, site: Site): Compiled {
  const operator = expression.operator as Arithmetic;
  const { type: leftType, evaluate: left } = compileExpression(expression.left, site);
  const { type: rightType, evaluate: right } = compileExpression(expression.right, site);
  const fits = (found: Type, expected: Type): boolean => found.kind === expected.kind || found.kind === "nothing";
  const overloads = OVERLOADS[operator].filter((each) => fits(leftType, each.left) && fits(rightType, each.right));
  const [overload] = overloads;
  if (!overload) {
    const message = `"${operator}" cannot take ${describeType(leftType)} and ${describeType(rightType)}`;
    return fault(site, expression, message, "It takes numbers; days can be added to a date, and dates subtracted.");
  }
  site.scope.owner.cost += COSTS[operator];
  const apply = overload.apply as (a: Value, b: Value) => Value;
  return {
    type: overloads.length === 1 ? overload.result : NOTHING,
    evaluate: (frame) => {
      const a = left(frame);
      const b = right(frame);
      return a instanceof Missing || b instanceof Missing ? eitherMissing(a, b) : apply(a, b);
    },
  };
}

export function compileMinus(expression: ExpressionOf<"unary">, site: Site): Compiled {
  const operand = compileAs(NUMBER, expression.operand, site);
  return {
    type: NUMBER,
    evaluate: (frame) => {
      const value = operand(frame);
      return value instanceof Missing ? value : negate(value as Numeric);
    },
  };
}
