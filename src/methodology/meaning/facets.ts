import type { Binding, Part } from "../../interpreter/definition.ts";
import type { Expression, Formula, Message } from "../../interpreter/syntax/expression.ts";
import { printExpression, printMessage } from "../../interpreter/syntax/print.ts";
import { compareText, type Language, type Wording } from "../../values/wording.ts";
import type { Facet, Facets, Nature, Term } from "./element.ts";
import { termOf } from "./terms.ts";

/** How a kind of value becomes a term, and how it is shown. */
interface Spelling<T> {
  term(value: T): Term;
  shown(value: T, language: Language): string;
}

/** Every start of a sealed methodology makes thousands of these and reads few, so nothing is spelled until asked for. */
class Spelled<T> implements Facet {
  private known: Term | undefined = undefined;

  constructor(
    readonly nature: Nature,
    private readonly value: T,
    private readonly spelling: Spelling<T>,
  ) {}

  term(): Term {
    this.known ??= this.spelling.term(this.value);
    return this.known;
  }

  shown(language: Language): string {
    return this.spelling.shown(this.value, language);
  }
}

const distinct = (items: readonly string[]): string[] => [...new Set(items)].sort(compareText);

const AS_TEXT: Spelling<string | number> = { term: String, shown: String };
const AS_LIST: Spelling<readonly string[]> = { term: (items) => items, shown: (items) => items.join(", ") };
const AS_SET: Spelling<readonly string[]> = { term: distinct, shown: (items) => distinct(items).join(", ") };
const AS_FORMULA: Spelling<Expression> = { term: termOf, shown: (expression) => printExpression(expression) };

export function computed(term: Term, shown: () => string): Facet {
  return { nature: "computation", term: () => term, shown };
}

export function text(value: string | number | undefined, nature: Nature = "computation"): Facet | undefined {
  return value === undefined ? undefined : new Spelled(nature, value, AS_TEXT);
}

export function flag(value: boolean): Facet | undefined {
  return value ? text("true") : undefined;
}

export function list(items: readonly string[] | undefined, nature: Nature = "computation"): Facet | undefined {
  return items?.length ? new Spelled(nature, items, AS_LIST) : undefined;
}

/** A list whose order means nothing. */
export function set(items: readonly string[] | undefined, nature: Nature = "computation"): Facet | undefined {
  return items?.length ? new Spelled(nature, items, AS_SET) : undefined;
}

export function formula(written: Formula | undefined): Facet | undefined {
  return written && new Spelled("computation", written.expression, AS_FORMULA);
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
function spoken<T>(say: (value: T, language: Language) => string): Spelling<T> {
  const shown = (value: T, language: Language): string =>
    say(value, language)
      .replace(/[ \t\n]+/g, " ")
      .trim();
  return { term: (value) => [shown(value, "en"), shown(value, "ru")], shown };
}

const AS_WORDS = spoken((wording: Wording, language) => wording[language]);
const AS_MESSAGE = spoken(printMessage);

export function words(wording: Wording | undefined): Facet | undefined {
  return wording && new Spelled("wording", wording, AS_WORDS);
}

export function message(written: Message | undefined): Facet | undefined {
  return written && new Spelled("wording", written, AS_MESSAGE);
}

/** Only the clause of a rule or a step can reach a result's `clause` column. */
export function notesOf({ clause, title, reading, assumed }: Part, clauseIs: Nature = "wording"): Facets {
  return { clause: text(clause, clauseIs), title: words(title), reading: words(reading), assumed: words(assumed) };
}
