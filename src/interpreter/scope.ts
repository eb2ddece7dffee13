import type { Table } from "../values/table.ts";
import type { Type } from "../values/types.ts";
import type { Value } from "../values/value.ts";
import type { Compiler } from "./compiler.ts";
import type { Formula, Range } from "./syntax/expression.ts";

/** The values of a rule's subjects, then of the rows that its formulas name, each in its slot. */
export type Frame = Value[];
export type Evaluate = (frame: Frame) => Value;

export interface Compiled {
  readonly type: Type;
  readonly evaluate: Evaluate;
  /** It is just a rule, so once it is evaluated the machine's basis is that rule's. */
  readonly isRule?: boolean;
  /** The slot that it simply reads. */
  readonly slot?: number;
  /** It is just a table. Gives today's, if that is best searched without listing its rows. */
  groupedTable?(): Table | undefined;
}

export interface Variable {
  readonly slot: number;
  readonly type: Type;
  /** How often a formula has read it, also by passing it to a rule unnamed. */
  reads: number;
}

/** A rule, an output, or the file as a whole: whatever a formula belongs to. */
export class Owner {
  /** Paths of the rules, parameters, lookups, tables and columns that it reads. */
  readonly uses = new Set<string>();
  /** A rough count of the operations in one evaluation; infinite where that depends on the data. */
  cost = 0;
  /** The slots that a frame needs for its formulas. */
  slots = 0;

  constructor(
    readonly path: string,
    readonly clause?: string,
  ) {}
}

/** The names that a formula can see. Scope is lexical: an inner row hides nothing but an outer one of its own name. */
export class Scope {
  constructor(
    readonly compiler: Compiler,
    readonly owner: Owner,
    readonly variables: ReadonlyMap<string, Variable> = new Map(),
    readonly slots = 0,
    /** Evaluated once for each item of a list, so a trace cannot show one value for it. */
    readonly repeated = false,
  ) {}

  with(name: string, type: Type, repeated = this.repeated): [Scope, Variable] {
    const variable = { slot: this.slots, type, reads: 0 };
    this.owner.slots = Math.max(this.owner.slots, this.slots + 1);
    const variables = new Map(this.variables).set(name, variable);
    return [new Scope(this.compiler, this.owner, variables, this.slots + 1, repeated), variable];
  }
}

/** A scope, with the formula whose parts are being compiled. */
export interface Site {
  readonly scope: Scope;
  readonly formula: Formula;
}

/** Stands in for a formula with an error. It fits everywhere, so one mistake is reported once. */
export const FAULTY: Compiled = {
  type: { kind: "nothing" },
  evaluate: () => {
    throw new Error("a methodology with errors was run");
  },
};

export function fault({ scope, formula }: Site, range: Range, message: string, remedy?: string): Compiled {
  scope.compiler.report("error", formula.locate(range), message, remedy, scope.owner.clause);
  return FAULTY;
}
