// Arithmetic as mathematics. Whatever is not arithmetic becomes a symbol, which the caller explains in a legend.
import type { Expression, ExpressionOf } from "../../../interpreter/syntax/expression.ts";
import type { Language } from "../../../values/wording.ts";
import { showScalar } from "../locale.ts";
import type { MathNode, Maths } from "../model.ts";

/** Names a formula's parts, within one scope. */
export interface Symbols {
  readonly language: Language;
  symbolFor(expression: Expression): Maths;
  /** The loop's letter, and the symbols within it. */
  enter(loop: ExpressionOf<"each">): [string, Symbols];
}

const SIGNS: Readonly<Record<string, string>> = { "+": "+", "-": "−", "*": "×" };
const LEVELS: Readonly<Record<string, number>> = { "+": 1, "-": 1, "*": 2, "/": 3, "^": 4 };
const ATOM = 5;
const SERIES = ["sum", "product", "weighted_mean"];
const FUNCTIONS = ["abs", "floor", "exp", "ln", "discount_factor"];

const operator = (text: string): MathNode => ({ kind: "operator", text });
const fenced = (body: Maths, open = "(", close = ")"): MathNode => ({ kind: "fence", open, close, body });

function loopOf(expression: Expression): ExpressionOf<"each"> | undefined {
  if (expression.kind !== "call" || !SERIES.includes(expression.name) || expression.arguments.length > 1) return;
  const [first] = expression.arguments;
  return first?.kind === "each" ? first : undefined;
}

export function isArithmetic(expression: Expression): boolean {
  if (expression.kind === "binary" || expression.kind === "unary") return expression.operator in LEVELS;
  return expression.kind === "call" && (FUNCTIONS.includes(expression.name) || loopOf(expression) !== undefined);
}

function levelOf(expression: Expression): number {
  if (expression.kind === "literal") return String(expression.value).startsWith("-") ? 1 : ATOM;
  if (!isArithmetic(expression)) return ATOM;
  if (expression.kind === "binary") return LEVELS[expression.operator] as number;
  if (expression.kind !== "call") return 1;
  // A series is bracketed within a product, so that it is clear where it ends.
  const levels: Record<string, number> = { sum: 1.5, product: 1.5, weighted_mean: 3, abs: ATOM, floor: ATOM };
  return levels[expression.name] ?? 4;
}

function series(name: string, loop: ExpressionOf<"each">, outer: Symbols): Maths {
  const [text, symbols] = outer.enter(loop);
  const over = (body: Maths, sign: "∑" | "∏" = "∑"): Maths => [
    { kind: "series", sign, under: [{ kind: "symbol", text }], body },
  ];
  const item = operand(loop.item, symbols, 2);
  if (!loop.by) return over(item, name === "product" ? "∏" : "∑");
  const weight = operand(loop.by, symbols, 2);
  return [{ kind: "fraction", first: over([...item, operator("×"), ...weight]), second: over(weight) }];
}

function call(expression: ExpressionOf<"call">, symbols: Symbols): Maths {
  const loop = loopOf(expression);
  if (loop) return series(expression.name, loop, symbols);
  const [first, second] = expression.arguments as [Expression, Expression];
  const inner = typeset(first, symbols);
  switch (expression.name) {
    case "abs":
      return [fenced(inner, "|", "|")];
    case "floor":
      return [fenced(inner, "⌊", "⌋")];
    case "discount_factor": {
      const one: MathNode = { kind: "number", text: "1" };
      const base = fenced([one, operator("+"), ...(first.kind === "unary" ? [fenced(inner)] : inner)]);
      const power: MathNode = { kind: "power", first: [base], second: typeset(second, symbols) };
      return [{ kind: "fraction", first: [one], second: [power] }];
    }
    default:
      return [{ kind: "word", text: expression.name }, fenced(inner)];
  }
}

function operand(expression: Expression, symbols: Symbols, least: number): Maths {
  const maths = typeset(expression, symbols);
  return levelOf(expression) < least ? [fenced(maths)] : maths;
}

export function typeset(expression: Expression, symbols: Symbols): Maths {
  if (expression.kind === "literal" && expression.type === "number") {
    const text = showScalar(expression.value, "number", symbols.language);
    return text.startsWith("−") ? [operator("−"), { kind: "number", text: text.slice(1) }] : [{ kind: "number", text }];
  }
  if (!isArithmetic(expression)) return symbols.symbolFor(expression);
  if (expression.kind === "call") return call(expression, symbols);
  if (expression.kind === "unary") return [operator("−"), ...operand(expression.operand, symbols, 2)];
  const { operator: sign, left, right } = expression as ExpressionOf<"binary">;
  if (sign === "/") return [{ kind: "fraction", first: typeset(left, symbols), second: typeset(right, symbols) }];
  if (sign === "^") return [{ kind: "power", first: operand(left, symbols, ATOM), second: typeset(right, symbols) }];
  const level = LEVELS[sign] as number;
  const first = operand(left, symbols, left.kind === "unary" ? 1 : level);
  return [...first, operator(SIGNS[sign] as string), ...operand(right, symbols, level + 0.5)];
}

/** One sum, difference or product of two plain terms, which reads better with their titles than with symbols. */
export function plainSign(expression: Expression): string | undefined {
  if (expression.kind !== "binary" || isArithmetic(expression.left) || isArithmetic(expression.right)) return undefined;
  return SIGNS[expression.operator];
}
