import { BUILTINS } from "../../builtins/index.ts";
import { suggest } from "../../values/spelling.ts";
import { type Compiled, FAULTY, fault, type Site } from "../scope.ts";
import type { ExpressionOf } from "../syntax/expression.ts";
import { compileBuiltinCall } from "./builtin-calls.ts";
import { compileExpression } from "./compile.ts";
import { compileLookupCall } from "./lookups.ts";
import { compileRuleCall } from "./rule-calls.ts";
import { compileSearch } from "./search.ts";
import { SPECIAL_FORMS } from "./special-forms.ts";

export function compileCall(call: ExpressionOf<"call">, site: Site): Compiled {
  const { name, start } = call;
  const { compiler } = site.scope;
  const { rules, lookups, unreadable } = compiler.definition;
  const rule = rules.get(name);
  if (rule) return compileRuleCall(rule, call.arguments, call, site);
  const lookup = lookups.get(name);
  if (lookup) return compileLookupCall(lookup, call, site);
  const builtin = BUILTINS.get(name);
  if (builtin)
    return builtin.form === "search" ? compileSearch(builtin, call, site) : compileBuiltinCall(builtin, call, site);
  const form = SPECIAL_FORMS.get(name);
  const [argument, ...extra] = call.arguments;
  if (form && argument && extra.length === 0) return form.compile(compileExpression(argument, site), argument, site);
  if (form) return fault(site, call, `"${name}" takes one argument`, `Write ${name}(${form.parameter}).`);
  if (unreadable.has(name)) return FAULTY;
  const range = { start, end: start + name.length };
  const meaning = compiler.meaningOf(name);
  if (meaning) return fault(site, range, `"${name}" is ${meaning}, and takes no arguments`);
  const names = [...rules.keys(), ...lookups.keys(), ...BUILTINS.keys(), ...SPECIAL_FORMS.keys()];
  return fault(site, range, `unknown rule or function "${name}"`, suggest(name, names));
}
