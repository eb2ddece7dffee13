import type { Element, Nature } from "../../methodology/meaning/element.ts";
import type { Wording } from "../../values/wording.ts";

/** `replaced`: the element took another form, such as a formula that became a waterfall. */
export type DifferenceKind = "changed" | "added" | "removed" | "moved" | "replaced";

/** One change between two versions. */
export interface Difference {
  /** As an amendment would name it: `parameters.floor.value`, `rules.price.first_of.floor`. */
  readonly path: string;
  /** The path, key by key: a lookup's keys may hold dots. */
  readonly keys: readonly string[];
  /** Of the element, or else of the nearest one around it that has a clause. */
  readonly clause?: string;
  readonly kind: DifferenceKind;
  readonly nature: Nature;
  /** The key within the element, such as `value` or `cells.price`. Undefined if the element is concerned as a whole. */
  readonly facet?: string;
  /** As text; for a move, the ids of the element and its neighbours, in order. Undefined where there is nothing. */
  readonly before?: Wording;
  readonly after?: Wording;
  /**
   * On each side, the elements from the top-level one (a rule, parameter, output…) down to the one concerned, each with
   * its `part` of the definition. On the side that lacks an added or removed element, only those around it.
   */
  readonly parts: { readonly before: readonly Element[]; readonly after: readonly Element[] };
  /** For an added or moved element: the next one that kept its place. Undefined at the end. */
  readonly precedes?: Element;
  /** For a moved element: one that it has passed, and on which side of that it now stands. */
  readonly passed?: { readonly element: Element; readonly now: "before" | "after" };
  /** The justification that an amendment between the two versions gives. */
  readonly why?: Wording;
  /** The ids of what depends on a change of computation, nearest first. */
  readonly affects: { readonly rules: readonly string[]; readonly outputs: readonly string[] };
}

/** The element concerned, as it is after the change if it still exists. Undefined for the methodology's own keys. */
export function elementOf({ parts: { before, after } }: Pick<Difference, "parts">): Element | undefined {
  return (after.length >= before.length ? after : before).at(-1);
}
