import { Failure, Missing } from "../../values/outcome.ts";
import { inBothLanguages, type Wording } from "../../values/wording.ts";
import type { ConditionDefinition, Part } from "../definition.ts";
import { compileCondition } from "../formulas/compile.ts";
import { compileMessage, type Say } from "../formulas/messages.ts";
import type { Machine } from "../machine.ts";
import { Notes } from "../notes.ts";
import type { Frame, Scope } from "../scope.ts";
import { printExpression } from "../syntax/print.ts";

export type Effect = (frame: Frame) => void;

function inTurn(effects: readonly Effect[]): Effect | undefined {
  if (effects.length <= 1) return effects[0];
  return (frame) => {
    for (const effect of effects) effect(frame);
  };
}

export function compileSaying({ message, title, id, condition }: ConditionDefinition, scope: Scope): Say {
  if (message) return compileMessage(message, scope);
  return () => {
    const formula = printExpression(condition.expression);
    return {
      en: `the check "${title?.en ?? id}" does not hold: ${formula}`,
      ru: `не выполнена проверка «${title?.ru ?? id}»: ${formula}`,
    };
  };
}

export function compileChecks(checks: readonly ConditionDefinition[], scope: Scope): Effect | undefined {
  const { machine } = scope.compiler;
  return inTurn(
    checks.map((check) => {
      const holds = compileCondition(check.condition, scope, { kind: "check", part: check });
      const say = compileSaying(check, scope);
      const assumed = Notes.assumedIn(check, scope.owner.clause);
      return (frame) => {
        if (assumed) machine.note(assumed);
        const outcome = holds(frame);
        if (outcome === true) return;
        const cause = outcome instanceof Missing ? outcome.reason() : undefined;
        throw new Failure("check", withCause(say(frame), cause));
      };
    }),
  );
}

export function withCause(message: Wording, cause: Wording | undefined): Wording {
  return cause ? inBothLanguages((language) => `${message[language].replace(/\.$/, "")}: ${cause[language]}`) : message;
}

export function raiseWarning(machine: Machine, part: Part, text: Wording, enclosingClause?: string): void {
  machine.note(new Notes([{ kind: "warning", path: part.path, clause: part.clause ?? enclosingClause, text }]));
}

export function compileWarnings(warnings: readonly ConditionDefinition[], scope: Scope): Effect | undefined {
  const { machine } = scope.compiler;
  return inTurn(
    warnings.map((warning) => {
      const applies = compileCondition(warning.condition, scope);
      const say = compileSaying(warning, scope);
      return (frame) => {
        if (applies(frame) === true) raiseWarning(machine, warning, say(frame), scope.owner.clause);
      };
    }),
  );
}
