import type { Span } from "../../values/diagnostics.ts";
import type { ScalarKind } from "../../values/types.ts";
import type { Scalar } from "../../values/value.ts";
import type { Language } from "../../values/wording.ts";

/** Offsets into the text that a formula was read from. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export type Arithmetic = "+" | "-" | "*" | "/" | "^";
export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = Arithmetic | Comparison | "in" | "not in" | "and" | "or" | "otherwise";
export type UnaryOperator = "-" | "not" | "is missing" | "is present";

interface Shapes {
  literal: { type: ScalarKind; value: Scalar };
  missing: object;
  name: { name: string };
  field: { of: Expression; name: string };
  unary: { operator: UnaryOperator; operand: Expression };
  binary: { operator: BinaryOperator; left: Expression; right: Expression };
  if: { condition: Expression; whenTrue: Expression; whenFalse: Expression };
  list: { items: readonly Expression[] };
  /** `item by … for variable in source if condition` */
  each: { item: Expression; by?: Expression; variable: string; source: Expression; condition?: Expression };
  /** `body for variable from … to … step …`, with those two or three in `bounds` */
  search: { body: Expression; variable: string; bounds: readonly Expression[] };
  call: { name: string; arguments: readonly Expression[] };
}

export type ExpressionOf<K extends keyof Shapes> = K extends unknown
  ? Readonly<Shapes[K] & Range & { kind: K }>
  : never;
export type Expression = ExpressionOf<keyof Shapes>;

export interface Formula {
  readonly expression: Expression;
  locate(range: Range): Span;
}

/** Words with formulas among them, in each language. */
export type Message = Readonly<Record<Language, readonly (string | Formula)[]>>;

/** A formula that cannot be read. Whoever knows its place in the file turns this into a diagnostic. */
export class SyntaxProblem {
  constructor(
    readonly range: Range,
    readonly message: string,
    readonly remedy?: string,
  ) {}
}

/** `not`, folded into the operators that have a negative form, so that each meaning has one spelling. */
export function negation(operand: Expression, { start, end }: Range): Expression {
  if (operand.kind === "binary" && operand.operator === "in") return { ...operand, operator: "not in", start, end };
  if (operand.kind === "unary" && operand.operator === "is missing") {
    return { ...operand, operator: "is present", start, end };
  }
  return { kind: "unary", operator: "not", operand, start, end };
}

export function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  return { kind: "binary", operator, left, right, start: left.start, end: right.end };
}
