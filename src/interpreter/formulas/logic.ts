import { Missing, NotValued } from "../../values/outcome.ts";
import { BOOLEAN } from "../../values/types.ts";
import type { Compiled, Site } from "../scope.ts";
import type { ExpressionOf } from "../syntax/expression.ts";
import { compileAs, compileExpression } from "./compile.ts";
import { eitherMissing, expectAlike } from "./expectations.ts";

/** Kleene's logic: one side can settle the answer although the other is missing. */
export function compileConnective(expression: ExpressionOf<"binary">, site: Site): Compiled {
  const left = compileAs(BOOLEAN, expression.left, site);
  const right = compileAs(BOOLEAN, expression.right, site);
  const decisive = expression.operator === "or";
  return {
    type: BOOLEAN,
    evaluate: (frame) => {
      const a = left(frame);
      if (a === decisive) return a;
      const b = right(frame);
      return b === decisive || typeof a === "boolean" ? b : eitherMissing(a, b);
    },
  };
}

export function compileNot(expression: ExpressionOf<"unary">, site: Site): Compiled {
  const operand = compileAs(BOOLEAN, expression.operand, site);
  return {
    type: BOOLEAN,
    evaluate: (frame) => {
      const value = operand(frame);
      return typeof value === "boolean" ? !value : value;
    },
  };
}

export function compilePresence(expression: ExpressionOf<"unary">, site: Site): Compiled {
  const operand = compileExpression(expression.operand, site).evaluate;
  const wanted = expression.operator === "is missing";
  return { type: BOOLEAN, evaluate: (frame) => operand(frame) instanceof Missing === wanted };
}

export function compileOtherwise(expression: ExpressionOf<"binary">, site: Site): Compiled {
  const { type: firstType, evaluate: first } = compileExpression(expression.left, site);
  const { type: secondType, evaluate: second } = compileExpression(expression.right, site);
  return {
    type: expectAlike(firstType, secondType, expression.right, site),
    evaluate: (frame) => {
      const value = first(frame);
      return value instanceof Missing && !(value instanceof NotValued) ? second(frame) : value;
    },
  };
}

export function compileIf(expression: ExpressionOf<"if">, site: Site): Compiled {
  const condition = compileAs(BOOLEAN, expression.condition, site);
  const { type: trueType, evaluate: whenTrue } = compileExpression(expression.whenTrue, site);
  const { type: falseType, evaluate: whenFalse } = compileExpression(expression.whenFalse, site);
  return {
    type: expectAlike(trueType, falseType, expression.whenFalse, site),
    evaluate: (frame) => {
      const holds = condition(frame);
      if (typeof holds !== "boolean") return holds;
      return holds ? whenTrue(frame) : whenFalse(frame);
    },
  };
}
