import type { Part, RuleDefinition } from "../../../interpreter/definition.ts";
import type { Methodology } from "../../../methodology/methodology.ts";
import type { Version } from "../../../methodology/version.ts";
import { compareClauses, nameClause } from "../../../values/clauses.ts";
import type { Language } from "../../../values/wording.ts";
import { fingerprintCell } from "../common.ts";
import { showDay } from "../locale.ts";
import { type Block, type Document, form, heading, joined, paragraph, type Section, strong } from "../model.ts";
import { type Context, contextOf, titleOf } from "../rules/context.ts";
import { describeLookup, describeOutput, describeParameter } from "../rules/parts.ts";
import { describeRule } from "../rules/rule.ts";
import { term } from "../rules/terms.ts";
import { COMMON } from "../words.ts";
import { generalProvisions } from "./general.ts";
import { amendmentTable, type ClauseEvent, clauseEvents, historyOf } from "./history.ts";
import { WORDS } from "./words.ts";

const anchorOf = (clause: string): string => `clause-${clause.replace(/\s+/g, "_")}`;

function sectionsOf<T extends Part>(
  parts: ReadonlyMap<string, T>,
  describe: (part: T, context: Context) => Block[],
  context: Context,
): Section[] {
  return [...parts.values()].map((part) => ({
    kind: "section",
    anchor: part.path,
    clause: part.clause,
    blocks: [heading(2, titleOf(part, context.language)), ...describe(part, context)],
  }));
}

/** The clauses of a rule's steps and filters, where they are not its own. */
function innerClauses({ body, clause: own }: RuleDefinition): string[] {
  const inner = "steps" in body ? body.steps : "where" in body ? body.where : [];
  return inner.flatMap(({ clause }) => (clause === undefined || clause === own ? [] : [clause]));
}

function byClause(context: Context, events: readonly ClauseEvent[]): Section[] {
  const { definition, language } = context;
  const words = WORDS[language];
  const rules = [...definition.rules.values()];
  const parts = [
    ...sectionsOf(definition.parameters, describeParameter, context),
    ...sectionsOf(definition.lookups, describeLookup, context),
    ...sectionsOf(definition.rules, describeRule, context),
  ];
  const clauses = new Set([...parts.flatMap(({ clause }) => clause ?? []), ...rules.flatMap(innerClauses)]);
  const numbered = [...clauses].sort(compareClauses).map((clause): Section => {
    const users = rules
      .filter((rule) => innerClauses(rule).includes(clause))
      .map((rule) => [
        term(titleOf(rule, language), language, rule.path),
        ...(rule.clause ? [` (${rule.clause})`] : []),
      ]);
    const blocks = [
      heading(1, words.clause(clause)),
      ...historyOf(clause, events, language),
      ...(users.length > 0 ? [paragraph([words.appliedIn, ...joined(users, ", "), "."], "note")] : []),
      ...parts.filter((part) => part.clause === clause),
    ];
    return { kind: "section", anchor: anchorOf(clause), clause, blocks };
  });
  const others = parts.filter(({ clause }) => clause === undefined);
  if (others.length === 0) return numbered;
  return [...numbered, { kind: "section", anchor: "no-clause", blocks: [heading(1, words.noClause), ...others] }];
}

/** A whole version, clause by clause. A part's anchor is its path, and a clause's is `clause-19.2`. */
export function versionDocument(methodology: Methodology, version: Version, language: Language): Document {
  const { definition, entry, number } = version;
  const [words, common] = [WORDS[language], COMMON[language]];
  const context = contextOf(definition, language);
  const title = definition.title?.[language] ?? definition.id;
  const subtitle = words.subtitle(number, entry.draft);
  const amendments = methodology.entries.slice(1).filter((each) => each.number <= number);
  const clauses = byClause(context, clauseEvents(methodology, amendments));
  const links = clauses.flatMap(({ clause, anchor }) =>
    clause ? [[{ text: nameClause(clause, language), link: anchor }]] : [],
  );
  const [from, until] = [entry.effective, entry.until].map((day) => (day === undefined ? day : showDay(day, language)));
  const outputs = sectionsOf(definition.outputs, describeOutput, context);
  const blocks: Block[] = [
    paragraph(title, "title"),
    paragraph(subtitle, "subtitle"),
    form([
      [words.identifier, `${definition.id}@${number}`],
      [words.inForce, entry.draft ? [paragraph([strong(words.notInForce)])] : words.period(from, until)],
      [words.calendar, definition.calendar?.text],
      [common.fingerprint, fingerprintCell(version)],
      [words.contents, links.length > 0 ? [paragraph(joined(links, " · "))] : undefined],
    ]),
    paragraph(common.fingerprintNote, "note"),
    { kind: "section", anchor: "general", blocks: [heading(1, words.general), ...generalProvisions(context)] },
    ...clauses,
    { kind: "section", anchor: "outputs", blocks: [heading(1, words.outputs), ...outputs] },
    ...amendmentTable(amendments, language),
  ];
  return { language, title: `${title}. ${subtitle}`, blocks };
}
