import { Failure } from "../values/outcome.ts";
import type { Row } from "../values/table.ts";
import type { Type } from "../values/types.ts";
import type { Value } from "../values/value.ts";
import type { Part } from "./definition.ts";
import type { Expression, Formula } from "./syntax/expression.ts";

export interface TypedValue {
  readonly value: Value;
  readonly type: Type;
}

export type TraceKind = "row" | "cell" | "rule" | "check" | "step" | "filter" | "when" | "value" | "field" | "take";

/** A rule that is used twice is computed once, so a trace is a graph in which that node appears twice. */
export interface TraceNode {
  readonly kind: TraceKind;
  readonly type: Type;
  /** The rule, step, filter or check. */
  readonly part?: Part;
  /** A cell's column or a record's field. */
  readonly name?: string;
  readonly formula?: Formula;
  readonly children: Set<TraceNode>;
  /** Undefined for a step that did not apply. */
  outcome?: Value | Failure;
  subjects?: ReadonlyMap<string, TypedValue>;
  basis?: { readonly clause?: string; readonly tag?: string };
  /** What the names, columns, calls and lists of `formula` stood for; for a list with `by`, both its lists. */
  values?: Map<Expression, readonly TypedValue[]>;
  /** For a filter, and for a selection as a whole. */
  counts?: { readonly before: number; readonly after: number };
  /** The input rows that a selection kept. */
  rows?: readonly Row[];
}

type Heading = Pick<TraceNode, "kind" | "type" | "part" | "name" | "formula" | "subjects">;

export class Tracer {
  current: TraceNode = { kind: "row", type: { kind: "nothing" }, children: new Set() };

  /** Records what `evaluate` does under a new node, which is added to the current one unless `detached`. */
  within<T extends Value | undefined>(heading: Heading, evaluate: (node: TraceNode) => T, detached = false): T {
    const parent = this.current;
    const node: TraceNode = { ...heading, children: new Set() };
    if (!detached) parent.children.add(node);
    this.current = node;
    try {
      const value = evaluate(node);
      node.outcome = value;
      return value;
    } catch (thrown) {
      if (thrown instanceof Failure) node.outcome = thrown;
      throw thrown;
    } finally {
      this.current = parent;
    }
  }

  noteValues(expression: Expression, values: readonly TypedValue[]): void {
    this.current.values ??= new Map();
    this.current.values.set(expression, values);
  }
}
