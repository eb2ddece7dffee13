import type { Builtin } from "../../builtins/builtin.ts";
import { attempt, Failure, Missing } from "../../values/outcome.ts";
import { Symbolic } from "../../values/symbolic.ts";
import { NUMBER } from "../../values/types.ts";
import type { Value } from "../../values/value.ts";
import { COST } from "../allowances.ts";
import { type Compiled, type Frame, fault, type Site } from "../scope.ts";
import type { ExpressionOf } from "../syntax/expression.ts";
import { applier, resultOf, signatureOf } from "./builtin-calls.ts";
import { compileAs } from "./compile.ts";
import { dependsOnUnknown } from "./expectations.ts";

/** A search within another must not take the outer unknown for its own. The builtin refuses a graph with two. */
function anUnknownOf(graph: Symbolic): Symbolic {
  let node = graph;
  while (node.operation !== "unknown") node = node.left instanceof Symbolic ? node.left : (node.right as Symbolic);
  return node;
}

/** The formula is evaluated once, with the unknown standing in; the builtin then searches the graph that this leaves. */
export function compileSearch(builtin: Builtin, call: ExpressionOf<"call">, site: Site): Compiled {
  const { scope, formula } = site;
  const [search, ...extra] = call.arguments;
  if (search?.kind !== "search" || extra.length > 0 || search.bounds.length !== builtin.parameters.length - 1) {
    return fault(site, call, `"${builtin.name}" is a search`, `Write ${signatureOf(builtin)}.`);
  }
  scope.compiler.checkVariable({ text: search.variable, span: formula.locate(search) });
  scope.owner.cost = Number.POSITIVE_INFINITY;
  const bounds = search.bounds.map((bound) => compileAs(NUMBER, bound, site));
  const [inner, { slot }] = scope.with(search.variable, NUMBER);
  const body = compileAs(NUMBER, search.body, { scope: inner, formula });
  const apply = applier(builtin, site);
  const type = resultOf(builtin, [NUMBER]);
  const bodyAt = (frame: Frame, unknown: Value): Value => {
    const { machine } = scope.compiler;
    const outer = machine.searchMemos;
    machine.searchMemos ??= new Map();
    frame[slot] = unknown;
    try {
      return body(frame);
    } finally {
      machine.searchMemos = outer;
    }
  };
  const solve = (frame: Frame): Value => {
    scope.compiler.machine.spend(COST.search);
    const unknown = new Symbolic("unknown");
    const graph = bodyAt(frame, unknown);
    if (graph instanceof Symbolic && anUnknownOf(graph) !== unknown) throw dependsOnUnknown();
    return apply([graph, ...bounds.map((bound) => bound(frame))]);
  };
  const { tracer } = scope.compiler.machine.options;
  if (!tracer) return { type, evaluate: solve };
  return {
    type,
    // A reader learns more from the formula's numbers at the solution than from the search for it.
    evaluate: (frame) => {
      const solution = attempt(() => tracer.within({ kind: "value", type }, () => solve(frame), true));
      const unsolved = solution instanceof Missing || solution instanceof Failure;
      attempt(() => bodyAt(frame, unsolved ? new Symbolic("unknown") : solution));
      if (solution instanceof Failure) throw solution;
      return solution;
    },
  };
}
