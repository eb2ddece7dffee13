import { Missing } from "../../values/outcome.ts";
import { BOOLEAN, listOf, NOTHING, type Type } from "../../values/types.ts";
import type { Value } from "../../values/value.ts";
import { compileShortlist } from "../rules/column-tests.ts";
import { Sieve } from "../rules/sieve.ts";
import { type Compiled, type Evaluate, type Frame, fault, type Site } from "../scope.ts";
import type { ExpressionOf } from "../syntax/expression.ts";
import { compileAs, compileExpression } from "./compile.ts";
import { expectAlike, expectList } from "./expectations.ts";

export function compileList(expression: Pick<ExpressionOf<"list">, "items">, site: Site): Compiled {
  let itemType: Type = NOTHING;
  const items = expression.items.map((item) => {
    const { type, evaluate } = compileExpression(item, site);
    itemType = expectAlike(itemType, type, item, site);
    return evaluate;
  });
  const type = listOf(itemType);
  const evaluate: Evaluate = (frame) => items.map((item) => item(frame));
  if (!expression.items.every((item) => item.kind === "literal")) return { type, evaluate };
  const constant = evaluate([]);
  return { type, evaluate: () => constant };
}

export interface CompiledLoop {
  /** One list's type, or two where the loop has a `by`. */
  readonly types: readonly Type[];
  /** The list; with a `by`, the two as a pair. */
  evaluate(frame: Frame): readonly Value[] | Missing;
}

export function compileLoop(expression: ExpressionOf<"each">, site: Site): CompiledLoop {
  const { scope, formula } = site;
  const { machine } = scope.compiler;
  const source = compileExpression(expression.source, site);
  scope.compiler.checkVariable({ text: expression.variable, span: formula.locate(expression) });
  scope.owner.cost = Number.POSITIVE_INFINITY;
  const [inner, variable] = scope.with(expression.variable, expectList(source.type, expression.source, site), true);
  const { slot } = variable;
  const within = { scope: inner, formula };
  const reported = scope.compiler.diagnostics.length;
  const holds = expression.condition && compileAs(BOOLEAN, expression.condition, within);
  const isSound = scope.compiler.diagnostics.length === reported;
  const shortlist = expression.condition && isSound && compileShortlist(expression.condition, variable, within);
  const candidates: Evaluate = shortlist
    ? (frame) => {
        const sieve = Sieve.over(source, frame);
        return sieve instanceof Missing ? sieve : shortlist(sieve, frame).rows;
      }
    : source.evaluate;
  const sifter = machine.options.tracer;
  const condition: Evaluate | undefined = holds && sifter ? (frame) => sifter.whileSifting(() => holds(frame)) : holds;
  const { type: itemType, evaluate: item } = compileExpression(expression.item, within);
  const by = expression.by && compileExpression(expression.by, within);
  const types = by ? [listOf(itemType), listOf(by.type)] : [listOf(itemType)];
  const tracer = scope.repeated ? undefined : machine.options.tracer;
  const noted = (lists: readonly Value[]): { value: Value; type: Type }[] =>
    lists.map((value, index) => ({ value, type: types[index] ?? NOTHING }));
  return {
    types,
    evaluate: (frame) => {
      const rows = candidates(frame) as readonly Value[] | Missing;
      if (rows instanceof Missing) return rows;
      machine.spend(rows.length);
      // Without a condition the length is known, and a list that grows takes room for seventeen items at once.
      const items: Value[] = condition ? [] : new Array(rows.length);
      const weights: Value[] | undefined = by && [];
      let count = 0;
      for (let at = 0; at < rows.length; at++) {
        frame[slot] = rows[at] as Value;
        if (condition && condition(frame) !== true) continue;
        items[count++] = item(frame);
        weights?.push((by as Compiled).evaluate(frame));
      }
      if (tracer) tracer.noteValues(expression, noted(weights ? [items, weights] : [items]));
      return weights ? [items, weights] : items;
    },
  };
}

export function compileEach(expression: ExpressionOf<"each">, site: Site): Compiled {
  if (expression.by) return fault(site, expression.by, '"by" belongs in a function that takes two lists');
  const { types, evaluate } = compileLoop(expression, site);
  return { type: types[0] ?? NOTHING, evaluate };
}
