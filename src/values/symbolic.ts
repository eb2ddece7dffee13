import type { Decimal } from "./decimal.ts";

/** `positive_power` is undefined unless its base is above zero, even for a whole exponent. */
export type BinaryOperation = "+" | "-" | "*" | "/" | "^" | "positive_power" | "min" | "max";
export type UnaryOperation = "negate" | "abs" | "exp" | "ln";

export type Numeric = Decimal | Symbolic;

/**
 * A number that depends on the unknown of a search. A formula is evaluated once with the unknown standing in, which
 * leaves this graph of arithmetic over constants; a search can then estimate, bound and evaluate it at will.
 */
export class Symbolic {
  constructor(
    readonly operation: "unknown" | UnaryOperation | BinaryOperation,
    readonly left?: Numeric,
    readonly right?: Numeric,
  ) {}
}
