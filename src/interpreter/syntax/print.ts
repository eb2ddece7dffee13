import { formatScalar } from "../../values/value.ts";
import type { Language } from "../../values/wording.ts";
import type { BinaryOperator, Expression, ExpressionOf, Message, UnaryOperator } from "./expression.ts";

const BINARY_LEVELS: Readonly<Record<BinaryOperator, number>> = {
  otherwise: 1,
  or: 2,
  and: 3,
  "==": 5,
  "!=": 5,
  "<": 5,
  "<=": 5,
  ">": 5,
  ">=": 5,
  in: 5,
  "not in": 5,
  "+": 6,
  "-": 6,
  "*": 7,
  "/": 7,
  "^": 9,
};
const UNARY_LEVELS: Readonly<Record<UnaryOperator, number>> = { not: 4, "is missing": 5, "is present": 5, "-": 8 };
const COMPARISON_LEVEL = 5;
const TIGHTEST = 10;

/** How tightly an expression binds: it needs brackets where a higher level is expected. */
export function precedenceOf(expression: Expression): number {
  if (expression.kind === "binary") return BINARY_LEVELS[expression.operator];
  if (expression.kind === "unary") return UNARY_LEVELS[expression.operator];
  return expression.kind === "if" ? 0 : TIGHTEST;
}

/** Text to show in place of a part of a formula, such as the number that it stood for. */
export type Substitute = (expression: Expression) => string | undefined;

function printLiteral({ type, value }: ExpressionOf<"literal">): string {
  if (typeof value === "string") return value.includes('"') ? `'${value}'` : `"${value}"`;
  return typeof value === "object" ? value.toFixed() : formatScalar(value, type);
}

/** The one spelling of a formula: two formulas that differ only in layout, brackets or notation print alike. */
export function printExpression(root: Expression, substitute?: Substitute): string {
  const print = (expression: Expression, level = 0): string => {
    const shown = substitute?.(expression);
    if (shown !== undefined) return shown.startsWith("-") && level > BINARY_LEVELS["+"] ? `(${shown})` : shown;
    const text = spell(expression);
    return precedenceOf(expression) < level ? `(${text})` : text;
  };

  const loop = ({ item, by, variable, source, condition }: ExpressionOf<"each">): string =>
    `${print(item, 1)}${by ? ` by ${print(by, 1)}` : ""} for ${variable} in ${print(source, 1)}` +
    (condition ? ` if ${print(condition, 1)}` : "");

  const argument = (expression: Expression): string =>
    expression.kind === "each" ? (substitute?.(expression) ?? loop(expression)) : print(expression);

  const spell = (expression: Expression): string => {
    const level = precedenceOf(expression);
    switch (expression.kind) {
      case "literal":
        return printLiteral(expression);
      case "missing":
        return "missing";
      case "name":
        return expression.name;
      case "field":
        return `${print(expression.of, TIGHTEST)}.${expression.name}`;
      case "unary":
        if (level === COMPARISON_LEVEL) return `${print(expression.operand, level + 1)} ${expression.operator}`;
        return `${expression.operator === "not" ? "not " : "-"}${print(expression.operand, level)}`;
      case "binary": {
        const { operator, left, right } = expression;
        const leftLevel = operator === "^" || level === COMPARISON_LEVEL ? level + 1 : level;
        return `${print(left, leftLevel)} ${operator} ${print(right, operator === "^" ? level - 1 : level + 1)}`;
      }
      case "if":
        return `if ${print(expression.condition, 1)} then ${print(expression.whenTrue, 1)} else ${print(expression.whenFalse)}`;
      case "list":
        return `[${expression.items.map((item) => print(item)).join(", ")}]`;
      case "each":
        return `[${loop(expression)}]`;
      case "search": {
        const bounds = expression.bounds.map((bound, index) => `${["from", "to", "step"][index]} ${print(bound, 1)}`);
        return `${print(expression.body, 1)} for ${expression.variable} ${bounds.join(" ")}`;
      }
      case "call":
        return `${expression.name}(${expression.arguments.map(argument).join(", ")})`;
    }
  };

  return print(root);
}

export function printMessage(message: Message, language: Language): string {
  return message[language]
    .map((piece) => (typeof piece === "string" ? piece : `{${printExpression(piece.expression)}}`))
    .join("");
}
