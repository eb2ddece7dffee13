import { compareText } from "../../values/wording.ts";
import type { Version } from "../version.ts";
import { lookup, parameter } from "./constants.ts";
import { type Element, inAnyOrder, inOrder } from "./element.ts";
import { formula, set, text, words } from "./facets.ts";
import { output } from "./outputs.ts";
import { conditions, rule, spelledType } from "./rules.ts";
import { tablesOf } from "./tables.ts";

/** The version must have no errors. Its number and dates are not part of its meaning. */
export function meaningOf(version: Version): Element {
  const { definition } = version;
  const tags = [...definition.tags].map(([id, title]): Element => ({ kind: "tag", id, facets: { "": words(title) } }));
  const subjects = [...definition.subjects].map(
    ([id, type]): Element => ({ kind: "subject", id, facets: { "": spelledType(type.text) } }),
  );
  const rules = [...definition.rules.values()].map(rule);
  const outputs = [...definition.outputs.values()].map(output);
  const warnings = conditions("warning", definition.warnings);
  const valuationDays = formula(definition.valuationDays);
  const owners = new Map<string, readonly Element[]>([
    ...[...rules, ...outputs].map((owner) => [owner.part?.path ?? "", [owner]] as const),
    ["warnings", warnings],
    ["valuation_days", [{ kind: "methodology", id: "", facets: { valuationDays } }]],
  ]);
  return {
    kind: "methodology",
    id: definition.id,
    facets: {
      id: text(definition.id, "wording"),
      title: words(definition.title),
      reading: words(definition.reading),
      assumed: words(definition.assumed),
      calendar: text(definition.calendar?.text),
      valuation_days: valuationDays,
      needs: set(definition.needs.map((names) => names.toSorted(compareText).join(" | "))),
    },
    groups: {
      tags: inOrder(tags),
      subjects: inAnyOrder(subjects),
      parameters: inAnyOrder([...definition.parameters.values()].map(parameter)),
      lookups: inAnyOrder([...definition.lookups.values()].map(lookup)),
      rules: inAnyOrder(rules),
      outputs: inOrder(outputs),
      warnings: inAnyOrder(warnings),
      tables: inAnyOrder(tablesOf(version, owners)),
    },
  };
}
