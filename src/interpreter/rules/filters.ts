import { Missing } from "../../values/outcome.ts";
import { BOOLEAN } from "../../values/types.ts";
import type { ScalarKey, Value } from "../../values/value.ts";
import type { ConditionDefinition } from "../definition.ts";
import { testFor } from "../formulas/comparison.ts";
import { compileCondition } from "../formulas/compile.ts";
import { Notes } from "../notes.ts";
import type { Frame, Scope, Variable } from "../scope.ts";
import { type ColumnTest, columnTest, compileShortlist } from "./column-tests.ts";
import type { Sieve } from "./sieve.ts";

/** Drops the rows that do not pass. It is never given an empty sieve. */
export type Filter = (sieve: Sieve, frame: Frame) => void;

/**
 * Reading a column cannot fail, and the key is evaluated just when a scan would first reach it, so the outcome is a
 * scan's, errors and notes included.
 */
function byColumn({ column, operator, key }: ColumnTest): Filter {
  const test = testFor(operator, BOOLEAN);
  return (sieve, frame) => {
    const value = key(frame);
    if (value instanceof Missing) sieve.keep([]);
    else if (!sieve.narrow(column, operator, value as ScalarKey, false)) {
      const passes = (item: Value): boolean => {
        const own = column.read(item);
        return own !== undefined && test(own, value);
      };
      sieve.keep(sieve.rows.filter(passes));
    }
  };
}

function unobserved({ condition: formula }: ConditionDefinition, row: Variable, scope: Scope): Filter {
  const { machine, diagnostics } = scope.compiler;
  const reported = diagnostics.length;
  const holds = compileCondition(formula, scope);
  const isSound = diagnostics.length === reported;
  const test = isSound && columnTest(formula.expression, row, { scope, formula });
  if (test) return byColumn(test);
  const shortlist = isSound ? compileShortlist(formula.expression, row, { scope, formula }) : undefined;
  const { slot } = row;
  return (sieve, frame) => {
    shortlist?.(sieve, frame);
    machine.spend(sieve.count);
    const passes = (item: Value): boolean => {
      frame[slot] = item;
      return holds(frame) === true;
    };
    sieve.keep(sieve.rows.filter(passes));
  };
}

export function compileFilter(definition: ConditionDefinition, row: Variable, scope: Scope): Filter {
  const { machine } = scope.compiler;
  const { tracer, reached } = machine.options;
  const { condition: formula, path } = definition;
  const filter = unobserved(definition, row, scope);
  const assumed = Notes.assumedIn(definition, scope.owner.clause);
  if (!assumed && !tracer && !reached) return filter;
  const observed: Filter = (sieve, frame) => {
    if (assumed) machine.note(assumed);
    const before = sieve.count;
    filter(sieve, frame);
    const after = sieve.count;
    if (after > 0) reached?.add(`${path}:kept`);
    if (after < before) reached?.add(`${path}:dropped`);
    if (tracer) tracer.current.counts = { before, after };
  };
  if (!tracer) return observed;
  return (sieve, frame) =>
    tracer.within({ kind: "filter", part: definition, formula, type: BOOLEAN }, () => {
      observed(sieve, frame);
      return sieve.rows;
    });
}
