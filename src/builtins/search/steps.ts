import type { Decimal } from "../../values/decimal.ts";
import { type Numeric, Symbolic } from "../../values/symbolic.ts";
import { arithmeticFailure } from "../guards.ts";

/** A constant, or the index of an earlier step. */
export type Operand = Decimal | number;

/** One node of a formula's graph. An operation on one number has it on both sides. */
export interface Step {
  readonly operation: Symbolic["operation"];
  readonly left: Operand;
  readonly right: Operand;
}

/** Each node once, after its operands: the unknown first, the formula last. A graph may be too deep for recursion. */
export function stepsOf(formula: Symbolic): Step[] {
  const steps: Step[] = [];
  const indexes = new Map<Symbolic, number>();
  const operandOf = (value: Numeric): Operand | undefined => (value instanceof Symbolic ? indexes.get(value) : value);
  const path = [formula];
  for (let node = path.at(-1); node; node = path.at(-1)) {
    const left = node.left ? operandOf(node.left) : 0;
    const right = node.right ? operandOf(node.right) : left;
    if (left === undefined || right === undefined) {
      path.push((left === undefined ? node.left : node.right) as Symbolic);
      continue;
    }
    if (node.operation === "unknown" && steps.length > 0) {
      throw arithmeticFailure(
        "a search cannot depend on the unknown of another search",
        "поиск не может зависеть от неизвестной другого поиска",
      );
    }
    indexes.set(node, steps.length);
    steps.push({ operation: node.operation, left, right });
    path.pop();
  }
  return steps;
}
