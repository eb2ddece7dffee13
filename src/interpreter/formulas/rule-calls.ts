import { Missing } from "../../values/outcome.ts";
import { describeType, NOTHING, unify } from "../../values/types.ts";
import type { Value } from "../../values/value.ts";
import type { RuleDefinition } from "../definition.ts";
import { NO_BASIS } from "../machine.ts";
import type { CompiledRule } from "../rules/rule.ts";
import { type Compiled, type Evaluate, FAULTY, fault, type Site } from "../scope.ts";
import type { Expression, Range } from "../syntax/expression.ts";
import { compileAs, compileExpression } from "./compile.ts";
import { missingAmong } from "./expectations.ts";
import { readVariable } from "./names.ts";

function fromScope(rule: CompiledRule, position: number, range: Range, site: Site): Evaluate {
  const { id, subjects } = rule.definition;
  const name = subjects[position]?.text ?? "";
  const variable = site.scope.variables.get(name);
  const remedy = `Write ${id}(${subjects.map(({ text }) => text).join(", ")}) with its arguments.`;
  if (!variable) return fault(site, range, `"${id}" needs a ${name}, and there is none here`, remedy).evaluate;
  const expected = rule.subjectTypes[position] ?? NOTHING;
  if (unify(expected, variable.type)) return readVariable(variable).evaluate;
  const message = `"${id}" needs ${describeType(expected)}, but ${name} here is ${describeType(variable.type)}`;
  return fault(site, range, message, remedy).evaluate;
}

/** The arguments written are the rule's last; those before them are taken from the scope by name. */
export function compileRuleCall(
  definition: RuleDefinition,
  written: readonly Expression[],
  range: Range,
  site: Site,
): Compiled {
  const { scope, formula } = site;
  const { id, path, subjects } = definition;
  const { machine } = scope.compiler;
  scope.owner.uses.add(path);
  const unnamed = subjects.length - written.length;
  // A row named by a loop may differ from the caller's own, although it is passed unnamed.
  const rule = scope.compiler.rule(
    definition,
    formula.locate(range),
    written.length > 0 || (scope.repeated && unnamed > 0),
  );
  if (!rule || unnamed < 0) {
    for (const argument of written) compileExpression(argument, site);
    const takes = subjects.map(({ text }) => text).join(", ") || "no arguments";
    return rule ? fault(site, range, `"${id}" takes ${takes}, but is given ${written.length}`) : FAULTY;
  }
  const parts = subjects.map((_, position) => {
    const argument = written[position - unnamed];
    return argument
      ? compileAs(rule.subjectTypes[position] ?? NOTHING, argument, site)
      : fromScope(rule, position, range, site);
  });
  scope.owner.cost += rule.costOfCall;
  const { owner } = rule;
  const count = parts.length;
  const only = count === 1 ? parts[0] : undefined;
  if (count === 0) return { type: rule.type, isRule: true, evaluate: () => rule.invokeAlone() };
  return {
    type: rule.type,
    isRule: true,
    evaluate: (frame) => {
      if (only) {
        const value = only(frame);
        if (!(value instanceof Missing)) return rule.invokeWith(value);
        machine.basis = NO_BASIS;
        return value;
      }
      const values: Value[] = new Array(owner.slots);
      let complete = true;
      for (let position = 0; position < count; position++) {
        const value = (parts[position] as Evaluate)(frame);
        if (value instanceof Missing) complete = false;
        values[position] = value;
      }
      if (complete) return rule.invoke(values);
      machine.basis = NO_BASIS;
      return missingAmong(values) as Missing;
    },
  };
}
