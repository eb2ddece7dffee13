// What a version means, free of how it is written. The fingerprint, the seals and the diff all read this one form.
import type { Part } from "../../interpreter/definition.ts";
import type { Language } from "../../values/wording.ts";

export type Term = string | readonly Term[];

/** Only computation can change a figure, clause, tag, status or column, and only it is fingerprinted. */
export type Nature = "computation" | "wording";

/** One thing that is said of an element, under the key that says it in YAML. */
export interface Facet {
  readonly nature: Nature;
  /** Equal for all spellings of one meaning. Seals store hashes of these, so a term of computation never changes. */
  term(): Term;
  shown(language: Language): string;
}

export type ElementKind =
  | "methodology"
  | "tag"
  | "subject"
  | "parameter"
  | "lookup"
  | "lookup_row"
  | "rule"
  | "step"
  | "case"
  | "filter"
  | "check"
  | "warning"
  | "attention"
  | "output"
  | "column"
  | "row_kind"
  | "table"
  | "table_column";

export interface Group {
  /** Whether the order of the elements is part of the meaning. */
  readonly ordered: boolean;
  readonly elements: readonly Element[];
}

export interface Element {
  readonly kind: ElementKind;
  readonly id: string;
  /** Its definition, where it has one: a `RuleDefinition` for a rule, a `StepDefinition` for a step, and so on. */
  readonly part?: Part;
  /** Such as the kind of a rule's body. Elements of different forms are not compared piece by piece. */
  readonly form?: string;
  /** A table or column that no formula reads. It is outside the fingerprint, so bundled tables may grow. */
  readonly unread?: boolean;
  /** What is absent is left out, so a key that a later release adds changes no earlier fingerprint. "" is the element itself. */
  readonly facets: Facets;
  readonly groups?: Readonly<Record<string, Group>>;
}

export type Facets = Readonly<Record<string, Facet | undefined>>;

export const inOrder = (elements: readonly Element[]): Group => ({ ordered: true, elements });
export const inAnyOrder = (elements: readonly Element[]): Group => ({ ordered: false, elements });
