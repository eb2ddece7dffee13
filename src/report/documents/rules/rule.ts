import { itemType } from "../../../builtins/builtin.ts";
import type {
  Binding,
  Choice,
  ConditionDefinition,
  RuleDefinition,
  Selection,
  StepDefinition,
} from "../../../interpreter/definition.ts";
import { type Block, joined, muted, type Phrase, paragraph, type Section, strong } from "../model.ts";
import { type Context, subjectLabel, titleOf, typeOf, withSubjects, withVariable } from "./context.ts";
import { Passage, remarksOn } from "./passage.ts";
import { fill, WORDS } from "./words.ts";

export function withRow(context: Context, { variable, source }: Binding): Context {
  const row = itemType(typeOf(source.expression, context));
  return { ...withVariable(context, variable.text, row), main: variable.text };
}

function describeStep(step: StepDefinition, kind: Choice["kind"], context: Context, ruleClause?: string): Section {
  const { definition, language } = context;
  const { path, clause, when, tag, result, warn, warnIfMissing } = step;
  const words = WORDS[language];
  const passage = new Passage(context);
  if (when) passage.add(fill(words.when, passage.condition(when)));
  else if (kind === "cases") passage.add([words.otherCases]);
  if ("message" in result) passage.add(fill(words[result.kind], passage.message(result.message)));
  else passage.computation(result);
  if (warn) passage.add(fill(words.warn, passage.message(warn)), "note");
  if (warnIfMissing) passage.add(fill(words.warnIfMissing, passage.message(warnIfMissing)), "note");
  const marks = [clause && words.clause(clause), tag && definition.tags.get(tag.text)?.[language]].filter(Boolean);
  const title = paragraph([
    strong(titleOf(step, language)),
    ...(marks.length > 0 ? [muted(` · ${marks.join(" · ")}`)] : []),
  ]);
  const blocks = [title, ...passage.blocks, ...remarksOn(step, context)];
  return { kind: "section", anchor: path, clause: clause ?? ruleClause, blocks };
}

function describeSelection(selection: Selection, outer: Context): Block[] {
  const { kind, source, where, groupBy, orderBy, take, result } = selection;
  const { language } = outer;
  const words = WORDS[language];
  const opening = new Passage(outer);
  opening.add([
    ...fill(words[kind], opening.speaker.operand(source.expression)),
    where.length > 0 ? words.filtered : ".",
  ]);
  const passage = new Passage({ ...withRow(outer, selection), rule: undefined });
  passage.items(
    where.map(({ title, clause, condition }) => [
      ...(title ? [`${title[language]}: `] : []),
      ...passage.condition(condition),
      ...(clause ? [muted(` (${words.clause(clause)})`)] : []),
    ]),
  );
  const inTurn = (template: string, phrases: readonly Phrase[]): void => {
    if (phrases.length > 0) passage.add(fill(template, joined(phrases, "; ")));
  };
  inTurn(
    words.groupBy,
    groupBy.map((formula) => passage.say(formula)),
  );
  inTurn(
    words.orderBy,
    orderBy.map(({ formula, descending }) =>
      fill(words[descending ? "descending" : "ascending"], passage.say(formula)),
    ),
  );
  if (take) passage.add(fill(words.take, passage.speaker.operand(take.expression)));
  if (kind === "find" && orderBy.length > 0) passage.add([words.firstRow]);
  if (result) passage.computation(result);
  return [...opening.blocks, ...passage.blocks, ...where.flatMap((filter) => remarksOn(filter, outer))];
}

export function describeConditions(
  conditions: readonly ConditionDefinition[],
  kind: "check" | "warning" | "attention",
  context: Context,
): Block[] {
  return conditions.flatMap((each) => {
    const passage = new Passage(context);
    const condition = passage.condition(each.condition);
    const message = kind === "warning" ? passage.message(each.message) : [];
    passage.add(fill(WORDS[context.language][kind], condition, message), "note");
    return [...passage.blocks, ...remarksOn(each, context)];
  });
}

function describeBody({ body, clause }: RuleDefinition, context: Context): Block[] {
  if ("where" in body) return describeSelection(body, context);
  if (!("steps" in body)) return new Passage(context).computation(body).blocks;
  const steps = body.steps.map((step) => describeStep(step, body.kind, context, clause));
  return [paragraph(WORDS[context.language][body.kind], "lead"), { kind: "ladder", steps }];
}

/** All but its title. */
export function describeRule(rule: RuleDefinition, outer: Context): Block[] {
  const context = { ...withSubjects(outer, rule.subjects), rule: rule.id };
  const subjects = rule.subjects.map(({ text }) => subjectLabel(text, context)).join(", ");
  return [
    ...(subjects ? [paragraph(fill(WORDS[context.language].subjects, [subjects]), "note")] : []),
    ...describeBody(rule, context),
    ...describeConditions(rule.checks, "check", context),
    ...describeConditions(rule.warnings, "warning", context),
    ...remarksOn(rule, context),
  ];
}
