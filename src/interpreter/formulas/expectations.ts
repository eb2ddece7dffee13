import { LIMITS } from "../../values/limits.ts";
import { Failure, Missing, NotValued } from "../../values/outcome.ts";
import { suggest } from "../../values/spelling.ts";
import { admitsText, describeType, isScalar, NOTHING, type Type, unify } from "../../values/types.ts";
import type { Value } from "../../values/value.ts";
import { inBothLanguages, type Wording } from "../../values/wording.ts";
import { fault, type Site } from "../scope.ts";
import type { Expression } from "../syntax/expression.ts";

function placeOfText(expression: Expression, text: string): Expression {
  const items = expression.kind === "list" ? expression.items : [];
  return items.find((item) => item.kind === "literal" && item.value === text) ?? expression;
}

/** Reports each text of `found` that `domain` can never have, such as a misspelt source. */
export function expectPossible(domain: Type, found: Type, expression: Expression, site: Site): void {
  if (domain.kind === "list" && found.kind === "list") expectPossible(domain.item, found.item, expression, site);
  if (domain.kind !== "text" || found.kind !== "text" || domain.written || !found.values || found.codeLength) return;
  const impossible = found.values.filter((text) => !admitsText(domain, text));
  if (!found.written && impossible.length < found.values.length) return;
  const code = domain.codeLength ? `Expected a code of ${domain.codeLength} capital letters.` : undefined;
  for (const text of found.written ? impossible : impossible.slice(0, 1)) {
    const remedy = (domain.values && suggest(text, domain.values)) ?? code;
    fault(site, placeOfText(expression, text), `"${text}" is not a possible value here`, remedy);
  }
}

export function expectType(expected: Type, found: Type, expression: Expression, site: Site): void {
  if (unify(expected, found)) expectPossible(expected, found, expression, site);
  else
    fault(site, expression, `expected ${describeType(expected)}, found ${describeType(found)}`, hint(expected, found));
}

export function hint(a: Type, b: Type): string | undefined {
  const kinds = [a.kind, b.kind];
  if (kinds.includes("date") && kinds.includes("datetime")) return "Take the date with day(…).";
  if (kinds.includes("text") && (kinds.includes("number") || kinds.includes("date"))) {
    return "Numbers and dates are written without quotes, and text within them.";
  }
  return a.kind === "boolean" ? 'Compare it with something, or write "… is present".' : undefined;
}

export function expectScalar(found: Type, expression: Expression, site: Site): void {
  if (!isScalar(found)) fault(site, expression, `expected a single value, found ${describeType(found)}`);
}

/** The type of the items of what must be a list. */
export function expectList(found: Type, expression: Expression, site: Site): Type {
  if (found.kind === "list") return found.item;
  if (found.kind !== "nothing") fault(site, expression, `expected a list, found ${describeType(found)}`);
  return NOTHING;
}

/** The type of a value that comes from either of two formulas; `expression` is the second. */
export function expectAlike(earlier: Type, found: Type, expression: Expression, site: Site): Type {
  const both = unify(earlier, found);
  if (!both) fault(site, expression, `expected ${describeType(earlier)} like the others, found ${describeType(found)}`);
  return both ?? earlier;
}

const REASONS_SHOWN = 20;

export function joinReasons(reasons: readonly Wording[]): Wording {
  return inBothLanguages((language) => {
    const distinct = [...new Set(reasons.map((reason) => reason[language]))];
    const shown = [...distinct.slice(0, REASONS_SHOWN), ...(distinct.length > REASONS_SHOWN ? ["…"] : [])];
    // Reasons quote reasons, so their length can double with each rule.
    return shown.join("; ").slice(0, LIMITS.textLength);
  });
}

/** What a computation over these values gives if any is missing: `not_valued` first, or else all the reasons. */
export function missingAmong(values: readonly Value[]): Missing | undefined {
  let found: Missing[] | undefined;
  for (const value of values) {
    if (!(value instanceof Missing)) continue;
    if (value instanceof NotValued) return value;
    found ??= [];
    found.push(value);
  }
  if (!found || found.length === 1) return found?.[0];
  const all = found;
  let joined: Wording | undefined;
  return new Missing(() => {
    joined ??= joinReasons(all.map((missing) => missing.reason()));
    return joined;
  });
}

/** Of two operands, at least one of which is missing. */
export function eitherMissing(a: Value, b: Value): Value {
  return a instanceof Missing && !(b instanceof NotValued && !(a instanceof NotValued)) ? a : b;
}

export function dependsOnUnknown(): Failure {
  return new Failure("arithmetic", {
    en: "only arithmetic may depend on the unknown of a search",
    ru: "от искомой величины могут зависеть только арифметические действия",
  });
}
