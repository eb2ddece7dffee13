// Seals store hashes of these terms. They owe nothing to how formulas are printed, which is free to change.
import type { Expression } from "../../interpreter/syntax/expression.ts";
import type { ScalarKind } from "../../values/types.ts";
import { formatScalar, type Scalar } from "../../values/value.ts";
import type { Term } from "./element.ts";

/** A number keeps all its digits, but no trailing zeros. */
export function spellScalar(value: Scalar, kind: ScalarKind): string {
  return typeof value === "object" ? value.toFixed() : formatScalar(value, kind);
}

function optional(expression: Expression | undefined): Term {
  return expression ? termOf(expression) : [];
}

export function termOf(node: Expression): Term {
  switch (node.kind) {
    case "literal":
      return [node.type, spellScalar(node.value, node.type)];
    case "missing":
      return ["missing"];
    case "name":
      return node.name;
    case "field":
      return [".", termOf(node.of), node.name];
    case "unary":
      return [node.operator, termOf(node.operand)];
    case "binary":
      return [node.operator, termOf(node.left), termOf(node.right)];
    case "if":
      return ["if", termOf(node.condition), termOf(node.whenTrue), termOf(node.whenFalse)];
    case "list":
      return ["list", ...node.items.map(termOf)];
    case "each":
      return [
        "each",
        node.variable,
        termOf(node.source),
        termOf(node.item),
        optional(node.by),
        optional(node.condition),
      ];
    case "search":
      return ["search", node.variable, termOf(node.body), ...node.bounds.map(termOf)];
    case "call":
      return ["call", node.name, ...node.arguments.map(termOf)];
  }
}
