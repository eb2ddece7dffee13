import { Failure, Missing, NotValued } from "../../values/outcome.ts";
import { suggest } from "../../values/spelling.ts";
import { describeType, NOTHING, type Type, unify } from "../../values/types.ts";
import type { Value } from "../../values/value.ts";
import { inBothLanguages, type Wording } from "../../values/wording.ts";
import type { Choice, RuleDefinition, StepDefinition } from "../definition.ts";
import { compileCondition } from "../formulas/compile.ts";
import { joinReasons } from "../formulas/expectations.ts";
import { compileMessage } from "../formulas/messages.ts";
import { Notes } from "../notes.ts";
import type { Compiled, Frame, Scope } from "../scope.ts";
import { compileComputation, withBasis } from "./computation.ts";
import { raiseWarning, withCause } from "./conditions.ts";
import { warnOfUnreachableSteps } from "./reachability.ts";

interface CompiledStep {
  readonly definition: StepDefinition;
  readonly type: Type;
  /** Undefined if the step does not apply. */
  attempt(frame: Frame): Value | undefined;
}

function compileResult({ result, clause }: StepDefinition, scope: Scope): Compiled {
  if (result.kind === "value" || result.kind === "record") return compileComputation(result, scope);
  const say = compileMessage(result.message, scope);
  return {
    type: NOTHING,
    evaluate: (frame) => {
      if (result.kind === "error") throw new Failure("check", say(frame));
      return new NotValued(() => say(frame), clause ?? scope.owner.clause);
    },
  };
}

function isPlainlyMissing(value: Value): value is Missing {
  return value instanceof Missing && !(value instanceof NotValued);
}

function compileStep(step: StepDefinition, kind: Choice["kind"], outer: Scope): CompiledStep {
  const { compiler, owner } = outer;
  const { machine, definition } = compiler;
  const { tracer, reached } = machine.options;
  const { tag, clause, path } = step;
  if (tag && !definition.tags.has(tag.text)) {
    const remedy = suggest(tag.text, definition.tags.keys()) ?? 'Declare it under "tags".';
    compiler.report("error", tag.span, `unknown tag "${tag.text}"`, remedy, clause ?? owner.clause);
  }
  const when = step.when && compileCondition(step.when, outer, { kind: "when" });
  const basis = { clause: owner.clause, tag: undefined };
  const { type, evaluate } = withBasis(compileResult(step, outer), { clause, tag: tag?.text }, basis, machine);
  const warn = step.warn && compileMessage(step.warn, outer);
  const warnIfMissing = step.warnIfMissing && compileMessage(step.warnIfMissing, outer);
  const assumed = Notes.assumedIn(step, owner.clause);
  const attempt = (frame: Frame): Value | undefined => {
    if (when && when(frame) !== true) return undefined;
    if (assumed) machine.note(assumed);
    if (step.result.kind === "error") reached?.add(path);
    const value = evaluate(frame);
    if (reached && (kind === "cases" || !isPlainlyMissing(value))) reached.add(path);
    if (warn && !isPlainlyMissing(value)) raiseWarning(machine, step, warn(frame), owner.clause);
    if (warnIfMissing && isPlainlyMissing(value)) {
      raiseWarning(machine, step, withCause(warnIfMissing(frame), value.reason()), owner.clause);
    }
    return value;
  };
  return {
    definition: step,
    type,
    attempt: tracer ? (frame) => tracer.within({ kind: "step", part: step, type }, () => attempt(frame)) : attempt,
  };
}

function labelled(step: StepDefinition, missing: Missing): Wording {
  const reason = missing.reason();
  return step.clause ? inBothLanguages((language) => `${step.clause}: ${reason[language]}`) : reason;
}

function nothingApplies({ id, title }: RuleDefinition, what: Wording): Wording {
  return {
    en: `no ${what.en} of "${title?.en ?? id}" applies`,
    ru: `не подходит ни один ${what.ru} правила «${title?.ru ?? id}»`,
  };
}

function waterfall(steps: readonly CompiledStep[], rule: RuleDefinition): Compiled["evaluate"] {
  const noneApplies = new Missing(() => nothingApplies(rule, { en: "step", ru: "шаг" }));
  return (frame) => {
    let lacking: [StepDefinition, Missing][] | undefined;
    for (const step of steps) {
      const value = step.attempt(frame);
      if (value === undefined) continue;
      if (!isPlainlyMissing(value)) return value;
      lacking ??= [];
      lacking.push([step.definition, value]);
    }
    if (!lacking) return noneApplies;
    const tried = lacking;
    let reason: Wording | undefined;
    return new Missing(() => {
      reason ??= joinReasons(tried.map(([step, missing]) => labelled(step, missing)));
      return reason;
    });
  };
}

function classification(steps: readonly CompiledStep[], rule: RuleDefinition): Compiled["evaluate"] {
  return (frame) => {
    for (const step of steps) {
      const value = step.attempt(frame);
      if (value !== undefined) return value;
    }
    throw new Failure("no_case", nothingApplies(rule, { en: "case", ru: "вариант" }));
  };
}

export function compileChoice(choice: Choice, rule: RuleDefinition, scope: Scope): Compiled {
  const steps = choice.steps.map((step) => compileStep(step, choice.kind, scope));
  let type: Type = NOTHING;
  for (const step of steps) {
    const both = unify(type, step.type);
    const { id, span, clause } = step.definition;
    const message = (): string =>
      `"${id}" gives ${describeType(step.type)}, but the earlier steps give ${describeType(type)}`;
    if (both) type = both;
    else scope.compiler.report("error", span, message(), "All steps must give one type.", clause ?? rule.clause);
  }
  warnOfUnreachableSteps(choice, scope.compiler);
  return { type, evaluate: choice.kind === "first_of" ? waterfall(steps, rule) : classification(steps, rule) };
}
