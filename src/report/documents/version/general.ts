import { type Block, joined, type Phrase } from "../model.ts";
import { type Context, shortTitle } from "../rules/context.ts";
import { Passage, remarksOn } from "../rules/passage.ts";
import { describeConditions } from "../rules/rule.ts";
import { term } from "../rules/terms.ts";
import { fill } from "../rules/words.ts";
import { WORDS } from "./words.ts";

/** What holds for a version as a whole. */
export function generalProvisions(context: Context): Block[] {
  const { definition, language } = context;
  const { valuationDays, tags, needs, tables, warnings } = definition;
  const words = WORDS[language];
  const passage = new Passage(context);
  const table = (name: string): Phrase => [term(shortTitle(tables.get(name) ?? { name }, language), language)];
  const needed = needs.map((names) => joined(names.map(table), words.or));
  const kinds = [...tags.values()].map((title) => [term(title[language], language)]);
  passage.add(valuationDays ? fill(words.valuationDays, passage.condition(valuationDays)) : [words.everyDay]);
  if (kinds.length > 0) passage.add(fill(words.tags, joined(kinds, ", ")));
  if (needed.length > 0) passage.add(fill(words.needs, joined(needed, "; ")));
  return [...passage.blocks, ...describeConditions(warnings, "warning", context), ...remarksOn(definition, context)];
}
