import { Decimal } from "../../values/decimal.ts";
import type { Failure } from "../../values/outcome.ts";
import type { Value } from "../../values/value.ts";
import type { Basis } from "../machine.ts";
import type { Notes } from "../notes.ts";
import type { TraceNode } from "../trace.ts";

/** One computation of a rule. While it is under way, it has neither a value nor a failure. */
export interface Computed {
  readonly subjects: readonly Value[];
  value: Value | undefined;
  failure: Failure | undefined;
  basis: Basis;
  notes: Notes | undefined;
  trace: TraceNode | undefined;
}

function keyOf(value: Value): unknown {
  return typeof value === "object" && value instanceof Decimal ? value.toString() : value;
}

/** A rule's computations on one day, by its arguments: a tree of maps, one level for each argument. */
export class Memo {
  private readonly root = new Map<unknown, unknown>();

  constructor(private readonly arity: number) {}

  get(subjects: readonly Value[]): Computed | undefined {
    let level: unknown = this.root;
    for (let position = 0; position < this.arity && level !== undefined; position++) {
      level = (level as Map<unknown, unknown>).get(keyOf(subjects[position] as Value));
    }
    return level as Computed | undefined;
  }

  add(computed: Computed): void {
    let level = this.root;
    for (let position = 0; position < this.arity - 1; position++) {
      const key = keyOf(computed.subjects[position] as Value);
      if (!level.has(key)) level.set(key, new Map());
      level = level.get(key) as Map<unknown, unknown>;
    }
    level.set(keyOf(computed.subjects[this.arity - 1] as Value), computed);
  }
}
