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
  /** The input rows whose cells it read, other than to filter or sort them. */
  read?: Set<Row>;
}

type Heading = Pick<TraceNode, "kind" | "type" | "part" | "name" | "formula" | "subjects">;

export class Tracer {
  current: TraceNode = { kind: "row", type: { kind: "nothing" }, children: new Set() };
  private sifting = false;

  /** Records what `evaluate` does under a new node, which is added to the current one unless `detached`. */
  within<T extends Value | undefined>(heading: Heading, evaluate: (node: TraceNode) => T, detached = false): T {
    const { current: parent, sifting } = this;
    this.sifting = heading.kind === "filter";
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
      this.sifting = sifting;
    }
  }

  /** Rows that `evaluate` reads are only being looked over, so they do not count as used. */
  whileSifting<T>(evaluate: () => T): T {
    const { sifting } = this;
    this.sifting = true;
    try {
      return evaluate();
    } finally {
      this.sifting = sifting;
    }
  }

  noteRead(row: Row): void {
    if (this.sifting) return;
    this.current.read ??= new Set();
    this.current.read.add(row);
  }

  noteValues(expression: Expression, values: readonly TypedValue[]): void {
    this.current.values ??= new Map();
    this.current.values.set(expression, values);
  }
}
