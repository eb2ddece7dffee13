import { Failure, Missing, NotValued } from "../../values/outcome.ts";
import { oneOf, TEXT } from "../../values/types.ts";
import type { Wording } from "../../values/wording.ts";
import { type Compiled, fault, type Site } from "../scope.ts";
import type { Expression } from "../syntax/expression.ts";

/** A function of one argument that needs more than its value, so it cannot be a builtin. */
export interface SpecialForm {
  readonly parameter: string;
  readonly help: Wording;
  compile(argument: Compiled, expression: Expression, site: Site): Compiled;
}

const NO_CLAUSE = new Missing(() => ({ en: "no clause", ru: "пункт не указан" }));
const NO_TAG = new Missing(() => ({ en: "no tag", ru: "признак цены не указан" }));

function expectRule({ isRule, type }: Compiled, expression: Expression, site: Site): void {
  if (!isRule && type.kind !== "nothing")
    fault(site, expression, "expected a rule: only a rule has a clause and a tag");
}

export const SPECIAL_FORMS: ReadonlyMap<string, SpecialForm> = new Map(
  Object.entries({
    required: {
      parameter: "value",
      help: {
        en: "The value; if it is missing, an error with the reason.",
        ru: "Само значение; если его нет — ошибка с указанием причины.",
      },
      compile: ({ type, evaluate, isRule }) => ({
        type,
        isRule,
        evaluate: (frame) => {
          const value = evaluate(frame);
          if (value instanceof Missing && !(value instanceof NotValued)) throw new Failure("required", value.reason());
          return value;
        },
      }),
    },
    clause_of: {
      parameter: "rule",
      help: {
        en: "The clause of the step that gave the rule's value, or that said not to value.",
        ru: "Пункт, по которому получено значение правила или отказано в оценке.",
      },
      compile: (rule, expression, site) => {
        expectRule(rule, expression, site);
        const { machine } = site.scope.compiler;
        return {
          type: TEXT,
          evaluate: (frame) => {
            const value = rule.evaluate(frame);
            if (value instanceof NotValued) return value.clause ?? NO_CLAUSE;
            return value instanceof Missing ? value : (machine.basis.clause ?? NO_CLAUSE);
          },
        };
      },
    },
    tag_of: {
      parameter: "rule",
      help: {
        en: "The tag of the step that gave the rule's value.",
        ru: "Признак цены, заданный на шаге, который дал значение правила.",
      },
      compile: (rule, expression, site) => {
        expectRule(rule, expression, site);
        const { machine, definition } = site.scope.compiler;
        return {
          type: oneOf([...definition.tags.keys()]),
          evaluate: (frame) => {
            const value = rule.evaluate(frame);
            return value instanceof Missing ? value : (machine.basis.tag ?? NO_TAG);
          },
        };
      },
    },
  } satisfies Record<string, SpecialForm>),
);
