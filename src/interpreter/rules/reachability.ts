import type { Compiler } from "../compiler.ts";
import type { Choice, StepDefinition } from "../definition.ts";
import type { Expression } from "../syntax/expression.ts";
import { printExpression } from "../syntax/print.ts";

function isNeverMissing(expression: Expression, compiler: Compiler): boolean {
  const sure = (part: Expression): boolean => isNeverMissing(part, compiler);
  switch (expression.kind) {
    case "literal":
    case "list":
      return true;
    case "name":
      return expression.name === "date" || compiler.definition.parameters.get(expression.name)?.value !== undefined;
    case "unary":
      return expression.operator.startsWith("is") || sure(expression.operand);
    case "binary":
      return sure(expression.right) && (expression.operator === "otherwise" || sure(expression.left));
    default:
      return expression.kind === "call" && expression.name === "required";
  }
}

function conditionOf({ when }: StepDefinition): string {
  return when ? printExpression(when.expression) : "true";
}

function formulaOf({ result }: StepDefinition): string | undefined {
  return result.kind === "value" ? printExpression(result.formula.expression) : undefined;
}

/** Only what is certain from the text: a step that no data can reach. */
export function warnOfUnreachableSteps({ kind, steps }: Choice, compiler: Compiler): void {
  /** For each condition, the first step that is sure to decide under it; and the steps tried, by condition and value. */
  const deciding = new Map<string, StepDefinition>();
  const tried = new Map<string, StepDefinition>();
  for (const step of steps) {
    const { id, span, clause, result } = step;
    const [condition, value] = [conditionOf(step), formulaOf(step)];
    const earlier =
      deciding.get("true") ??
      deciding.get(condition) ??
      tried.get(`true: ${value}`) ??
      tried.get(`${condition}: ${value}`);
    if (earlier || condition === "false") {
      const cause = earlier ? `"${earlier.id}" comes first and decides` : "its condition is false";
      compiler.report("warning", span, `"${id}" can never be reached: ${cause}`, "Remove it, or move it up.", clause);
    } else if (kind === "cases" || result.kind !== "value" || isNeverMissing(result.formula.expression, compiler)) {
      deciding.set(condition, step);
    } else tried.set(`${condition}: ${value}`, step);
  }
}
