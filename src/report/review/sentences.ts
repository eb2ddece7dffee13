// Russian sentences keep to the present tense, whose verbs do not change with the gender of what they speak of.

import type { ParameterDefinition } from "../../interpreter/definition.ts";
import type { Element } from "../../methodology/meaning/element.ts";
import type { Difference } from "../../review/diff/difference.ts";
import { citeClause } from "../../values/clauses.ts";
import { Decimal } from "../../values/decimal.ts";
import type { Language, Wording } from "../../values/wording.ts";
import { BEFORE, dateInProse, FACETS, inProse, inQuotes, NOUNS, PLACES, say } from "./words.ts";

const LONGEST_INLINE = 24;

function nameOf({ id, part }: Element, language: Language): string {
  return inQuotes(part?.title?.[language].replace(/\s+/g, " ") ?? id, language);
}

function named(element: Element, language: Language): string {
  return `${NOUNS[element.kind][language]} ${nameOf(element, language)}`;
}

function placeOf([outer, ...inner]: readonly Element[], language: Language): string {
  if (!outer) return say("in the methodology, ", "в методике ")[language];
  const within = inner.length > 0 ? ` (${inner.map((element) => named(element, language)).join(", ")})` : "";
  return `${PLACES[outer.kind]?.[language]} ${nameOf(outer, language)}${within}${language === "en" ? "," : ""} `;
}

function quantityOf({ type, unit, isList, value }: ParameterDefinition, language: Language, withUnit = true): string {
  const items = [value ?? []].flat().map((item) => (typeof item === "object" ? item.toFixed() : item));
  const shown = items.map((item) => (type === "number" ? inProse(String(item), language) : String(item)));
  const listed = isList ? `[${shown.join(language === "ru" && type === "number" ? "; " : ", ")}]` : shown.join();
  return withUnit && unit ? `${listed} ${unit[language]}` : listed;
}

/** The commonest amendment: a threshold moves. */
function parameterSentence({ parts, ...shown }: Difference, language: Language): string {
  const [earlier, later] = [parts.before[0], parts.after[0]] as [Element, Element];
  const [before, after] = [earlier.part, later.part] as [ParameterDefinition, ParameterDefinition];
  const sameUnit = before.unit?.[language] === after.unit?.[language];
  const isWritten = after.type === "number" || after.type === "text";
  const [from, to] = isWritten
    ? [quantityOf(before, language, !sameUnit), quantityOf(after, language)]
    : [shown.before, shown.after].map((text) => dateInProse(text?.en ?? "", language));
  const name = nameOf(later, language);
  if (!(before.value instanceof Decimal && after.value instanceof Decimal) || !sameUnit)
    return say(`${name} changes from ${from} to ${to}`, `значение параметра ${name} меняется с ${from} на ${to}`)[
      language
    ];
  const verb = after.value.gt(before.value) ? say("rises", "повышается") : say("falls", "снижается");
  return say(`${name} ${verb.en} from ${from} to ${to}`, `значение параметра ${name} ${verb.ru} с ${from} до ${to}`)[
    language
  ];
}

function facetName(facet: string, { kind }: Pick<Element, "kind">, language: Language): string {
  if (kind === "lookup_row") return `${say("the value of", "значение")[language]} ${facet}`;
  if (facet === "") return (FACETS[kind === "tag" ? "title" : "type"] as Wording)[language];
  if (kind === "parameter" && facet === "value") return say("the value", "значение")[language];
  const [head, ...rest] = facet.split(".");
  const known = FACETS[rest.length > 0 ? `${head}.*` : facet];
  return known ? [known[language], ...rest].join(" ") : `${say("the setting", "настройка")[language]} ${facet}`;
}

function predicate({ kind }: Difference, subject: string, language: Language): string {
  if (kind === "added") return say(`${subject} is added`, `добавляется ${subject}`)[language];
  if (kind === "removed") return say(`${subject} is removed`, `исключается ${subject}`)[language];
  if (kind === "replaced") return say(`${subject} is rewritten`, `${subject} излагается в новой редакции`)[language];
  return say(`${subject} changes`, `меняется ${subject}`)[language];
}

function isParameterValue({ kind, facet, parts }: Difference): boolean {
  return kind === "changed" && facet === "value" && parts.after[0]?.kind === "parameter";
}

/** The two texts in this language, or in the other if only that was changed. */
export function textsOf({ before, after }: Difference, language: Language): [string | undefined, string | undefined] {
  const chosen = before?.[language] === after?.[language] ? ({ en: "ru", ru: "en" } as const)[language] : language;
  return [before?.[chosen], after?.[chosen]];
}

/** Whether the sentence itself gives what stood before and what stands after. */
export function isSaidInFull(change: Difference, language: Language): boolean {
  if (isParameterValue(change) || change.kind === "moved") return true;
  return change.kind === "changed" && textsOf(change, language).every((text = "") => text.length <= LONGEST_INLINE);
}

function statementOf(change: Difference, language: Language): string {
  if (isParameterValue(change)) return parameterSentence(change, language);
  const { parts, facet, passed, precedes, kind } = change;
  const chain = parts.after.length >= parts.before.length ? parts.after : parts.before;
  const element = chain.at(-1);
  if (facet !== undefined || !element) {
    const subject = facetName(facet ?? "", element ?? { kind: "methodology" }, language);
    const [from, to] = textsOf(change, language).map((text = "") => inQuotes(text, language));
    const values = isSaidInFull(change, language)
      ? say(` from ${from} to ${to}`, `: было ${from}, стало ${to}`)
      : say("", "");
    return placeOf(chain, language) + predicate(change, subject, language) + values[language];
  }
  const place = chain.length > 1 ? placeOf(chain.slice(0, -1), language) : "";
  const subject = named(element, language);
  if (passed) {
    const order =
      passed.now === "before"
        ? say("now comes before", "теперь стоит раньше, чем")
        : say("now comes after", "теперь стоит позже, чем");
    return `${place}${subject} ${order[language]} ${nameOf(passed.element, language)}`;
  }
  const lead = kind === "added" ? BEFORE[element.kind] : undefined;
  const position = lead && precedes ? `${lead[language]} ${nameOf(precedes, language)}` : "";
  return place + predicate(change, subject, language) + position;
}

/** One change as a sentence, led by its clause: `31.2: “Least order” falls from 3,000 to 2,000 MRP.` */
export function sentenceOf(change: Difference, language: Language): string {
  const statement = statementOf(change, language).replace(/\.?$/, ".");
  if (change.clause === undefined) return `${statement.charAt(0).toUpperCase()}${statement.slice(1)}`;
  const clause = language === "ru" ? citeClause(change.clause, language).replace(/^п/, "П") : change.clause;
  return `${clause}: ${statement}`;
}
