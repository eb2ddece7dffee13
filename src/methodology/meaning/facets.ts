import type { Binding, Part } from "../../interpreter/definition.ts";
import type { Formula, Message } from "../../interpreter/syntax/expression.ts";
import { printExpression, printMessage } from "../../interpreter/syntax/print.ts";
import { compareText, type Language, type Wording } from "../../values/wording.ts";
import type { Facet, Facets, Nature, Term } from "./element.ts";
import { termOf } from "./terms.ts";

export function computed(term: Term, shown: () => string): Facet {
  return { nature: "computation", term: () => term, shown };
}

export function text(value: string | number | undefined, nature: Nature = "computation"): Facet | undefined {
  return value === undefined ? undefined : { nature, term: () => String(value), shown: () => String(value) };
}

export function flag(value: boolean): Facet | undefined {
  return value ? text("true") : undefined;
}

export function list(items: readonly string[] | undefined, nature: Nature = "computation"): Facet | undefined {
  return items?.length ? { nature, term: () => items, shown: () => items.join(", ") } : undefined;
}

/** A list whose order means nothing. */
export function set(items: readonly string[] | undefined, nature?: Nature): Facet | undefined {
  return items?.length ? list([...new Set(items)].sort(compareText), nature) : undefined;
}

export function formula(written: Formula | undefined): Facet | undefined {
  return written && computed(termOf(written.expression), () => printExpression(written.expression));
}

export function binding({ variable, source: { expression } }: Binding): Facet {
  return computed([variable.text, termOf(expression)], () => `${variable.text} in ${printExpression(expression)}`);
}

/** One facet for each entry, such as `cells.price`. */
export function under<T>(
  key: string,
  entries: Iterable<readonly [string, T]> | undefined,
  facetOf: (value: T) => Facet | undefined,
): Facets {
  const facets: Record<string, Facet | undefined> = {};
  for (const [name, value] of entries ?? []) facets[`${key}.${name}`] = facetOf(value);
  return facets;
}

/** Where a line breaks is layout. */
function spoken(say: (language: Language) => string): Facet {
  const shown = (language: Language): string =>
    say(language)
      .replace(/[ \t\n]+/g, " ")
      .trim();
  return { nature: "wording", term: () => [shown("en"), shown("ru")], shown };
}

export function words(wording: Wording | undefined): Facet | undefined {
  return wording && spoken((language) => wording[language]);
}

export function message(written: Message | undefined): Facet | undefined {
  return written && spoken((language) => printMessage(written, language));
}

/** Only the clause of a rule or a step can reach a result's `clause` column. */
export function notesOf({ clause, title, reading, assumed }: Part, clauseIs: Nature = "wording"): Facets {
  return { clause: text(clause, clauseIs), title: words(title), reading: words(reading), assumed: words(assumed) };
}
