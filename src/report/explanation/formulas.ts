import type { Definition } from "../../interpreter/definition.ts";
import { describeValue } from "../../interpreter/describe.ts";
import type { Expression } from "../../interpreter/syntax/expression.ts";
import { printExpression } from "../../interpreter/syntax/print.ts";
import type { TraceNode, TypedValue } from "../../interpreter/trace.ts";
import { Failure, Missing, NotValued } from "../../values/outcome.ts";
import { isScalar } from "../../values/types.ts";
import type { Language } from "../../values/wording.ts";
import type { Outcome } from "./model.ts";

export function outcomeOf({ outcome, type }: TraceNode, language: Language): Outcome {
  if (outcome === undefined) return { state: "does_not_apply", text: "" };
  if (outcome instanceof Failure) return { state: "error", text: outcome.message[language] };
  if (outcome instanceof Missing)
    return { state: outcome instanceof NotValued ? "not_valued" : "missing", text: outcome.reason()[language] };
  const isLongList = Array.isArray(outcome) && outcome.length > 0 && type.kind === "list" && !isScalar(type.item);
  if (isLongList)
    return { state: "value", text: language === "ru" ? `список из ${outcome.length}` : `a list of ${outcome.length}` };
  return { state: "value", text: describeValue(outcome, type, language) };
}

/** Rows and records read better by their names than spelled out. */
function figureOf({ value, type }: TypedValue, language: Language): string | undefined {
  const isFigures = isScalar(type.kind === "list" ? type.item : type);
  if (!isFigures && !(value instanceof Missing)) return undefined;
  return typeof value === "string" ? `"${value}"` : describeValue(value, type, language);
}

/** The node's formula with what its names stood for. A builtin keeps its name if its arguments can be shown. */
export function withFigures(
  { formula, values }: TraceNode,
  { rules, lookups }: Definition,
  language: Language,
): string {
  const figuresOf = (expression: Expression): (string | undefined)[] | undefined =>
    values?.get(expression)?.map((each) => figureOf(each, language));
  const isOpaque = (expression: Expression): boolean => figuresOf(expression)?.includes(undefined) ?? false;
  const substitute = (expression: Expression): string | undefined => {
    const isBuiltin = expression.kind === "call" && !rules.has(expression.name) && !lookups.has(expression.name);
    const namesRule = isBuiltin && ["clause_of", "tag_of"].includes(expression.name);
    if (isOpaque(expression) || (isBuiltin && !namesRule && !expression.arguments.some(isOpaque))) return undefined;
    return figuresOf(expression)?.join(" by ");
  };
  return formula ? printExpression(formula.expression, substitute) : "";
}
