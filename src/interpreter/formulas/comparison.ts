import { compare, type Decimal } from "../../values/decimal.ts";
import { Missing } from "../../values/outcome.ts";
import { Symbolic } from "../../values/symbolic.ts";
import type { Row } from "../../values/table.ts";
import { BOOLEAN, describeType, isScalar, type Type, unify } from "../../values/types.ts";
import type { Value } from "../../values/value.ts";
import { costOfScanning } from "../allowances.ts";
import { type Compiled, fault, type Site } from "../scope.ts";
import type { Comparison, ExpressionOf } from "../syntax/expression.ts";
import { compileExpression } from "./compile.ts";
import { dependsOnUnknown, eitherMissing, expectList, expectPossible, hint, missingAmong } from "./expectations.ts";

export type Test = (a: Value, b: Value) => boolean;

/** On dates and times these compare the values themselves; equality also serves text and yes/no. */
const TESTS: Readonly<Record<Comparison, Test>> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function testFor(operator: Comparison, type: Type): Test {
  const test = TESTS[operator];
  if (type.kind === "row") return (a, b) => test((a as Row).index, (b as Row).index);
  if (type.kind !== "number") return test;
  return (a, b) => {
    if (a instanceof Symbolic || b instanceof Symbolic) throw dependsOnUnknown();
    return test(compare(a as Decimal, b as Decimal), 0);
  };
}

/** The type of both sides. Two rows are equal only if they are the same row. */
function comparable(expression: ExpressionOf<"binary">, left: Type, right: Type, site: Site): Type {
  const both = unify(left, right);
  if (!both || !(isScalar(both) || both.kind === "row")) {
    const message = `cannot compare ${describeType(left)} with ${describeType(right)}`;
    return fault(site, expression, message, hint(left, right)).type;
  }
  if (left.kind === "text" && left.written) expectPossible(right, left, expression.left, site);
  else expectPossible(left, right, expression.right, site);
  return both;
}

export function compileComparison(expression: ExpressionOf<"binary">, site: Site): Compiled {
  const operator = expression.operator as Comparison;
  const { type: leftType, evaluate: left } = compileExpression(expression.left, site);
  const { type: rightType, evaluate: right } = compileExpression(expression.right, site);
  if (expression.left.kind === "missing" || expression.right.kind === "missing") {
    fault(site, expression, "a comparison with missing is never true", 'Write "… is missing" or "… is present".');
  }
  const type = comparable(expression, leftType, rightType, site);
  if (operator !== "==" && operator !== "!=" && ["text", "boolean", "row"].includes(type.kind)) {
    fault(site, expression, `${describeType(type)} has no order`, "Rank its values with position(value, list).");
  }
  const test = testFor(operator, type);
  return {
    type: BOOLEAN,
    evaluate: (frame) => {
      const a = left(frame);
      const b = right(frame);
      return a instanceof Missing || b instanceof Missing ? eitherMissing(a, b) : test(a, b);
    },
  };
}

export function compileMembership(expression: ExpressionOf<"binary">, site: Site): Compiled {
  const { type: itemType, evaluate: item } = compileExpression(expression.left, site);
  const { type: listType, evaluate: list } = compileExpression(expression.right, site);
  const type = comparable(expression, itemType, expectList(listType, expression.right, site), site);
  const equal = testFor("==", type);
  const { machine } = site.scope.compiler;
  const wanted = expression.operator === "in";
  return {
    type: BOOLEAN,
    evaluate: (frame) => {
      const value = item(frame);
      const items = list(frame) as readonly Value[] | Missing;
      if (value instanceof Missing || items instanceof Missing) return eitherMissing(value, items);
      machine.spend(costOfScanning(items.length));
      for (const other of items) if (!(other instanceof Missing) && equal(value, other)) return wanted;
      return missingAmong(items) ?? !wanted;
    },
  };
}
