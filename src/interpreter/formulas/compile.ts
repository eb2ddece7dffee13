import { Missing } from "../../values/outcome.ts";
import { BOOLEAN, NOTHING, type Type } from "../../values/types.ts";
import { type Compiled, type Evaluate, fault, type Scope, type Site } from "../scope.ts";
import type { BinaryOperator, Expression, ExpressionOf, Formula } from "../syntax/expression.ts";
import type { TraceNode } from "../trace.ts";
import { compileArithmetic, compileMinus } from "./arithmetic.ts";
import { compileCall } from "./calls.ts";
import { compileComparison, compileMembership } from "./comparison.ts";
import { expectType } from "./expectations.ts";
import { compileField } from "./fields.ts";
import { compileEach, compileList } from "./lists.ts";
import { compileConnective, compileIf, compileNot, compileOtherwise, compilePresence } from "./logic.ts";
import { compileName } from "./names.ts";

const BINARY: Readonly<Record<BinaryOperator, (expression: ExpressionOf<"binary">, site: Site) => Compiled>> = {
  "+": compileArithmetic,
  "-": compileArithmetic,
  "*": compileArithmetic,
  "/": compileArithmetic,
  "^": compileArithmetic,
  "==": compileComparison,
  "!=": compileComparison,
  "<": compileComparison,
  "<=": compileComparison,
  ">": compileComparison,
  ">=": compileComparison,
  in: compileMembership,
  "not in": compileMembership,
  and: compileConnective,
  or: compileConnective,
  otherwise: compileOtherwise,
};

const UNARY = { "-": compileMinus, not: compileNot, "is missing": compilePresence, "is present": compilePresence };

const WRITTEN_MISSING = new Missing(() => ({ en: "no value", ru: "нет значения" }));

function compileShape(expression: Expression, site: Site): Compiled {
  switch (expression.kind) {
    case "literal": {
      const { type, value } = expression;
      const written = typeof value === "string" ? { values: [value], written: true } : {};
      return { type: { kind: type, ...written }, evaluate: () => value };
    }
    case "missing":
      return { type: NOTHING, evaluate: () => WRITTEN_MISSING };
    case "name":
      return compileName(expression, site);
    case "field":
      return compileField(expression, site);
    case "unary":
      return UNARY[expression.operator](expression, site);
    case "binary":
      return BINARY[expression.operator](expression, site);
    case "if":
      return compileIf(expression, site);
    case "list":
      return compileList(expression, site);
    case "each":
      return compileEach(expression, site);
    case "search":
      return fault(site, expression, '"for … from … to" belongs in a search, such as root(…)');
    case "call":
      return compileCall(expression, site);
  }
}

export function compileExpression(expression: Expression, site: Site): Compiled {
  site.scope.owner.cost++;
  const compiled = compileShape(expression, site);
  const { tracer } = site.scope.compiler.machine.options;
  const shown = expression.kind === "name" || expression.kind === "field" || expression.kind === "call";
  if (!tracer || site.scope.repeated || !shown) return compiled;
  const { type, evaluate, isRule } = compiled;
  return {
    type,
    isRule,
    evaluate: (frame) => {
      const value = evaluate(frame);
      tracer.noteValues(expression, [{ value, type }]);
      return value;
    },
  };
}

export function compileAs(expected: Type, expression: Expression, site: Site): Evaluate {
  const compiled = compileExpression(expression, site);
  expectType(expected, compiled.type, expression, site);
  return compiled.evaluate;
}

type Heading = Pick<TraceNode, "kind" | "name" | "part">;

/** A whole formula. With a heading, it is a node of its own in a trace. */
export function compileFormula(formula: Formula, scope: Scope, heading?: Heading, expected?: Type): Compiled {
  const site = { scope, formula };
  const compiled = compileExpression(formula.expression, site);
  if (expected) expectType(expected, compiled.type, formula.expression, site);
  const { tracer } = scope.compiler.machine.options;
  if (!tracer || !heading || scope.repeated) return compiled;
  const { type, evaluate, isRule } = compiled;
  return { type, isRule, evaluate: (frame) => tracer.within({ ...heading, type, formula }, () => evaluate(frame)) };
}

export function compileCondition(formula: Formula, scope: Scope, heading?: Heading): Evaluate {
  return compileFormula(formula, scope, heading, BOOLEAN).evaluate;
}
