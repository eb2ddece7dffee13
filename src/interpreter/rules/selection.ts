import { type Decimal, numberOf } from "../../values/decimal.ts";
import { Failure, Missing } from "../../values/outcome.ts";
import { Symbolic } from "../../values/symbolic.ts";
import { Row } from "../../values/table.ts";
import { listOf, NUMBER, type Type } from "../../values/types.ts";
import type { Value } from "../../values/value.ts";
import type { Wording } from "../../values/wording.ts";
import type { ConditionDefinition, RuleDefinition, Selection } from "../definition.ts";
import { compileFormula } from "../formulas/compile.ts";
import { dependsOnUnknown, expectList } from "../formulas/expectations.ts";
import type { Compiled, Frame, Scope } from "../scope.ts";
import { printExpression } from "../syntax/print.ts";
import { compileComputation } from "./computation.ts";
import { compileFilter, type Filter } from "./filters.ts";
import { Ordering } from "./ordering.ts";
import { Sieve } from "./sieve.ts";

type Rows = readonly Value[];

function nothingFound({ source }: Selection, lastFilter: ConditionDefinition | undefined): Missing {
  return new Missing(() => {
    const from = printExpression(source.expression);
    if (!lastFilter) return { en: `no rows in ${from}`, ru: `нет строк в ${from}` };
    const { id, title } = lastFilter;
    return {
      en: `no row of ${from} passes "${title?.en ?? id}"`,
      ru: `ни одна строка ${from} не отвечает условию «${title?.ru ?? id}»`,
    };
  });
}

function ambiguous({ id }: RuleDefinition, count: number): Wording {
  return {
    en: `${count} rows match ${id}, which takes one and has no order_by`,
    ru: `правилу ${id} отвечает несколько строк (${count}), а порядок order_by не задан`,
  };
}

function countToTake(value: Value): number {
  if (value instanceof Symbolic) throw dependsOnUnknown();
  const count = value as Decimal;
  if (count.isInteger() && !count.isNegative()) return numberOf(count);
  throw new Failure("arithmetic", { en: `cannot take ${count} rows`, ru: `нельзя отобрать строк: ${count}` });
}

/** The columns that a group's rows share, being what it was grouped by. */
function sharedColumns({ groupBy, variable }: Selection): string[] {
  return groupBy.flatMap(({ expression }) =>
    expression.kind === "field" && expression.of.kind === "name" && expression.of.name === variable.text
      ? [expression.name]
      : [],
  );
}

function resultType(selection: Selection, item: Type): Type {
  const grouped = selection.groupBy.length > 0;
  if (selection.kind === "find") return grouped ? listOf(item) : item;
  return listOf(grouped ? { kind: "list", item, shared: sharedColumns(selection) } : item);
}

export function compileSelection(selection: Selection, rule: RuleDefinition, scope: Scope): Compiled {
  const { kind, variable, where, groupBy, orderBy } = selection;
  const { machine } = scope.compiler;
  const { tracer } = machine.options;
  const source = compileFormula(selection.source, scope);
  const rowType = expectList(source.type, selection.source.expression, { scope, formula: selection.source });
  scope.compiler.checkVariable(variable);
  scope.owner.cost = Number.POSITIVE_INFINITY;
  const [eachRow, row] = scope.with(variable.text, rowType, true);
  const { slot } = row;
  const filters = where.map((filter) => compileFilter(filter, row, eachRow));
  const reasons = [undefined, ...where].map((lastFilter) => nothingFound(selection, lastFilter));
  const grouping =
    groupBy.length > 0 &&
    new Ordering(
      groupBy.map((formula) => ({ formula, descending: false })),
      row,
      eachRow,
    );
  const ordering = new Ordering(orderBy, row, eachRow);
  const take = selection.take && compileFormula(selection.take, scope, { kind: "take" }, NUMBER).evaluate;
  const findsOne = kind === "find" && !grouping;
  const result =
    selection.result &&
    compileComputation(selection.result, findsOne ? scope.with(variable.text, rowType)[0] : eachRow);

  const best = (rows: Rows, frame: Frame): Value => {
    if (rows.length > 1 && orderBy.length === 0) throw new Failure("ambiguous", ambiguous(rule, rows.length));
    return ordering.first(rows, frame) as Value;
  };

  /** The rows to keep, or their groups. */
  const arrange = (rows: Rows, frame: Frame): Rows | Missing => {
    if (kind === "find")
      return grouping ? grouping.groups(rows, frame).map((group) => best(group, frame)) : [best(rows, frame)];
    const limit = take?.(frame);
    if (limit instanceof Missing) return limit;
    const count = limit === undefined ? undefined : countToTake(limit);
    const cut = (group: Rows): Rows => ordering.sorted(group, frame, count);
    if (!grouping) return cut(rows);
    return count === 0 ? [] : grouping.groups(rows, frame).map(cut);
  };

  const arranged: typeof arrange = tracer ? (rows, frame) => tracer.whileSifting(() => arrange(rows, frame)) : arrange;

  const evaluate = (frame: Frame): Value => {
    const sieve = Sieve.over(source, frame);
    if (sieve instanceof Missing) return sieve;
    const before = sieve.count;
    let applied = 0;
    while (applied < filters.length && sieve.count > 0) (filters[applied++] as Filter)(sieve, frame);
    const { rows } = sieve;
    const kept = rows.length === 0 ? rows : arranged(rows, frame);
    if (kept instanceof Missing) return kept;
    if (tracer) {
      const flat = grouping && kind === "select" ? (kept as readonly Rows[]).flat() : kept;
      tracer.current.counts = { before, after: flat.length };
      tracer.current.rows = flat.filter((item) => item instanceof Row);
    }
    if (!result) return findsOne ? (kept[0] ?? (reasons[applied] as Missing)) : kept;
    machine.spend(kept.length);
    const results = kept.map((item) => {
      frame[slot] = item;
      return result.evaluate(frame);
    });
    return findsOne ? (results[0] ?? (reasons[applied] as Missing)) : results;
  };

  return { type: resultType(selection, result?.type ?? rowType), evaluate };
}
