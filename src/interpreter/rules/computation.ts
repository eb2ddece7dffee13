import { shared } from "../../values/text.ts";
import type { Type } from "../../values/types.ts";
import { Fields, type Value } from "../../values/value.ts";
import type { Computation } from "../definition.ts";
import { compileFormula } from "../formulas/compile.ts";
import type { Basis, Machine } from "../machine.ts";
import type { Compiled, Evaluate, Scope } from "../scope.ts";

export function compileComputation(computation: Computation, scope: Scope): Compiled {
  if (computation.kind === "value") return compileFormula(computation.formula, scope, { kind: "value" });
  const names = [...computation.fields.keys()];
  const types = new Map<string, Type>();
  const fields = [...computation.fields].map(([name, formula]) => {
    const { type, evaluate } = compileFormula(formula, scope, { kind: "field", name });
    types.set(name, type);
    return evaluate;
  });
  return {
    type: { kind: "record", fields: types },
    evaluate: (frame) => {
      const values = new Array<Value>(fields.length);
      for (let at = 0; at < fields.length; at++) values[at] = (fields[at] as Evaluate)(frame);
      return new Fields(names, values);
    },
  };
}

const compact = (text: string | undefined): string | undefined => text && shared(text);

/** Leaves the machine's basis as: what is `own`; else, where the value is just a rule, that rule's; else `fallback`. */
export function withBasis(
  { type, evaluate, isRule }: Compiled,
  own: Basis,
  fallback: Basis,
  machine: Machine,
): Compiled {
  const over = (inner: Basis): Basis => ({
    clause: compact(own.clause ?? inner.clause ?? fallback.clause),
    tag: compact(own.tag ?? inner.tag),
  });
  const fixed = over(fallback);
  const inherited = new Map<Basis, Basis>();
  const inherit = (inner: Basis): Basis => {
    const known = inherited.get(inner);
    if (known) return known;
    const basis = over(inner);
    inherited.set(inner, basis);
    return basis;
  };
  const passesOn = own.clause === undefined && own.tag === undefined;
  return {
    type,
    evaluate: (frame) => {
      const value = evaluate(frame);
      if (!isRule) machine.basis = fixed;
      else if (!passesOn || machine.basis.clause === undefined) machine.basis = inherit(machine.basis);
      return value;
    },
  };
}
