// One version of a methodology, as the interpreter takes it: parsed, but not yet checked.
import type { Span } from "../values/diagnostics.ts";
import type { FeedDefinition, TableDefinition } from "../values/table.ts";
import type { ScalarKind } from "../values/types.ts";
import type { Scalar } from "../values/value.ts";
import type { Wording } from "../values/wording.ts";
import type { Formula, Message } from "./syntax/expression.ts";

/** Anything with an id. Traces, diffs, coverage and amendments all join on `path`. */
export interface Part {
  readonly id: string;
  /** Such as `rules.price.first_of.floor`. */
  readonly path: string;
  /** Where its id is written. */
  readonly span: Span;
  readonly clause?: string;
  readonly title?: Wording;
  readonly reading?: Wording;
  readonly assumed?: Wording;
}

/** A word of the file that refers to something else. */
export interface Reference {
  readonly text: string;
  readonly span: Span;
}

export interface ParameterDefinition extends Part {
  readonly type: ScalarKind;
  readonly isList: boolean;
  readonly value?: Scalar | readonly Scalar[];
  readonly values?: readonly string[];
  readonly unit?: Wording;
}

export interface LookupDefinition extends Part {
  /** The first is the key. */
  readonly columns: readonly { readonly name: string; readonly type: ScalarKind }[];
  readonly rows: readonly (readonly (Scalar | undefined)[])[];
}

export type Computation =
  | { readonly kind: "value"; readonly formula: Formula }
  | { readonly kind: "record"; readonly fields: ReadonlyMap<string, Formula> };

export interface Ending {
  readonly kind: "not_valued" | "error";
  readonly message: Message;
}

export interface StepDefinition extends Part {
  readonly when?: Formula;
  readonly tag?: Reference;
  readonly result: Computation | Ending;
  readonly warn?: Message;
  readonly warnIfMissing?: Message;
}

export interface Choice {
  readonly kind: "first_of" | "cases";
  readonly steps: readonly StepDefinition[];
}

/** A filter, a check, a warning or a point of attention. */
export interface ConditionDefinition extends Part {
  readonly condition: Formula;
  readonly message?: Message;
}

/** `variable in source` */
export interface Binding {
  readonly variable: Reference;
  readonly source: Formula;
}

export interface Selection extends Binding {
  readonly kind: "select" | "find";
  readonly where: readonly ConditionDefinition[];
  readonly groupBy: readonly Formula[];
  readonly orderBy: readonly { readonly formula: Formula; readonly descending: boolean }[];
  readonly take?: Formula;
  /** Computed from each row that is kept. */
  readonly result?: Computation;
}

export interface RuleDefinition extends Part {
  readonly subjects: readonly Reference[];
  readonly gives?: Reference;
  readonly checks: readonly ConditionDefinition[];
  readonly warnings: readonly ConditionDefinition[];
  readonly missing?: Message;
  readonly body: Computation | Choice | Selection;
}

export interface OutputColumnDefinition extends Part {
  readonly places?: number;
}

export interface RowKindDefinition extends Part, Binding {
  readonly cells: ReadonlyMap<string, Formula>;
  readonly attention: readonly ConditionDefinition[];
}

export interface OutputDefinition extends Part {
  readonly key: readonly string[];
  readonly result: string;
  readonly columns: readonly OutputColumnDefinition[];
  /** Empty for a total. */
  readonly rows: readonly RowKindDefinition[];
  readonly total?: { readonly of: Reference; readonly cells: ReadonlyMap<string, Formula> };
  readonly feeds?: FeedDefinition;
}

export interface Definition {
  readonly id: string;
  /** Where the id is written. */
  readonly span: Span;
  readonly title?: Wording;
  readonly reading?: Wording;
  readonly assumed?: Wording;
  readonly calendar?: Reference;
  readonly valuationDays?: Formula;
  readonly tables: ReadonlyMap<string, TableDefinition>;
  /** Of each list, at least one table must be supplied. */
  readonly needs: readonly (readonly string[])[];
  readonly tags: ReadonlyMap<string, Wording>;
  /** Each subject's type, as it is spelled. */
  readonly subjects: ReadonlyMap<string, Reference>;
  readonly parameters: ReadonlyMap<string, ParameterDefinition>;
  readonly lookups: ReadonlyMap<string, LookupDefinition>;
  readonly rules: ReadonlyMap<string, RuleDefinition>;
  readonly outputs: ReadonlyMap<string, OutputDefinition>;
  readonly warnings: readonly ConditionDefinition[];
  /** Rules and parameters that could not be read. That is already reported, so using one is no further error. */
  readonly unreadable: ReadonlySet<string>;
}
