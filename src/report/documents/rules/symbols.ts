// Choosing a symbol for a part of a formula.
import type { Expression } from "../../../interpreter/syntax/expression.ts";
import { printExpression } from "../../../interpreter/syntax/print.ts";
import type { Context } from "./context.ts";

/** The id that says best what the expression is. */
function idOf(expression: Expression): string {
  if (expression.kind === "call" && ["required", "day"].includes(expression.name) && expression.arguments[0])
    return idOf(expression.arguments[0]);
  if (expression.kind === "binary" && expression.operator === "otherwise") return idOf(expression.left);
  return "name" in expression ? expression.name : "x";
}

/** Best first: the text's own symbol, which a title gives in brackets; then initials. */
export function symbolsWanted(expression: Expression, { definition, language }: Context): string[] {
  const id = idOf(expression);
  if (expression.kind === "name" && id === "date") return ["T"];
  const part = expression.kind === "field" ? undefined : (definition.rules.get(id) ?? definition.parameters.get(id));
  const [, own] = /\(([A-Za-z]{1,7})\)/.exec(part?.title?.[language] ?? "") ?? [];
  const initials = id.split("_").flatMap((word) => /^\p{L}/u.exec(word)?.[0].toUpperCase() ?? []);
  return [...(own ? [own] : []), ...initials.toReversed(), "X"].slice(0, Math.max(initials.length, 1));
}

/** The letters of the loops whose rows it depends on, whether it names them or hands them to a rule unnamed. */
export function lettersIn(root: Expression, { definition, letters, scope }: Context): string[] {
  const names = new Set<string>();
  printExpression(root, (part) => {
    if (part.kind !== "name" && part.kind !== "call") return undefined;
    const subjects = scope.variables.has(part.name) ? [] : (definition.rules.get(part.name)?.subjects ?? []);
    const unnamed = subjects.slice(0, subjects.length - (part.kind === "call" ? part.arguments.length : 0));
    for (const name of [part.name, ...unnamed.map(({ text }) => text)]) names.add(name);
    return undefined;
  });
  return [...letters].filter(([name]) => names.has(name)).map(([, text]) => text);
}
