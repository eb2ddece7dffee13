import { dayOfMoment } from "../../values/dates.ts";
import { Missing } from "../../values/outcome.ts";
import { Symbolic } from "../../values/symbolic.ts";
import { BOOLEAN, type Type } from "../../values/types.ts";
import type { ScalarKey, Value } from "../../values/value.ts";
import type { ConditionDefinition } from "../definition.ts";
import { testFor } from "../formulas/comparison.ts";
import { compileCondition, compileExpression } from "../formulas/compile.ts";
import { fieldReader } from "../formulas/fields.ts";
import { Notes } from "../notes.ts";
import { type Frame, Scope, type Site, type Variable } from "../scope.ts";
import type { Comparison, Expression } from "../syntax/expression.ts";
import { type KeyColumn, rowsEqualTo, rowsWithin } from "./indexes.ts";

type Rows = readonly Value[];

/** Keeps the rows that pass, in their order. It is never given an empty list. */
export type Filter = (rows: Rows, frame: Frame) => Rows;

const MIRRORED: Readonly<Partial<Record<string, Comparison>>> = {
  "==": "==",
  "!=": "!=",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};
const KEY_KINDS: readonly Type["kind"][] = ["text", "boolean", "date", "datetime", "time"];
const FAR = Number.POSITIVE_INFINITY;

/** `row.column`, or `day(row.column)`. */
function keyColumn(expression: Expression, row: Variable, site: Site): KeyColumn | undefined {
  if (expression.kind === "call" && expression.name === "day" && expression.arguments[0]?.kind === "field") {
    const moment = keyColumn(expression.arguments[0], row, site);
    const read = (item: Value): ScalarKey | undefined => {
      const value = moment?.read(item);
      return value === undefined ? undefined : dayOfMoment(value as number);
    };
    return moment && { name: `day(${moment.name})`, read };
  }
  if (expression.kind !== "field" || expression.of.kind !== "name") return undefined;
  const reader =
    site.scope.variables.get(expression.of.name) === row ? fieldReader(row.type, expression.name, site) : undefined;
  if (!reader || !KEY_KINDS.includes(reader.type.kind)) return undefined;
  return {
    name: expression.name,
    read: (item) => {
      const value = item instanceof Missing ? undefined : reader.read(item);
      return typeof value === "object" ? undefined : value;
    },
  };
}

function fromIndex(rows: Rows, column: KeyColumn, operator: Comparison, key: ScalarKey): Rows | undefined {
  if (operator === "==") return rowsEqualTo(rows, column, key);
  if (operator === "!=" || typeof key !== "number") return undefined;
  const edge = operator === "<=" || operator === ">" ? key + 1 : key;
  return operator.startsWith("<") ? rowsWithin(rows, column, -FAR, edge) : rowsWithin(rows, column, edge, FAR);
}

/**
 * A column compared with something that is the same for every row. Reading a column cannot fail, and the other side
 * is evaluated just when a scan would first reach it, so the outcome is a scan's, errors and notes included.
 */
function indexedFilter(
  side: Expression,
  operator: Comparison,
  other: Expression,
  row: Variable,
  site: Site,
): Filter | undefined {
  const column = keyColumn(side, row, site);
  if (!column) return undefined;
  const { compiler, owner, variables, slots } = site.scope;
  const { reads } = row;
  const { evaluate } = compileExpression(other, { ...site, scope: new Scope(compiler, owner, variables, slots) });
  if (row.reads > reads) return undefined;
  const test = testFor(operator, BOOLEAN);
  return (rows, frame) => {
    const key = evaluate(frame);
    if (key instanceof Missing || key instanceof Symbolic) return [];
    const found = fromIndex(rows, column, operator, key as ScalarKey);
    if (found) return found;
    const kept: Value[] = [];
    for (const item of rows) {
      const own = column.read(item);
      if (own !== undefined && test(own, key)) kept.push(item);
    }
    return kept;
  };
}

function fastFilter({ condition }: ConditionDefinition, row: Variable, scope: Scope): Filter | undefined {
  const { expression } = condition;
  const mirrored = expression.kind === "binary" ? MIRRORED[expression.operator] : undefined;
  if (expression.kind !== "binary" || !mirrored || scope.compiler.machine.options.plain) return undefined;
  const { left, operator, right } = expression;
  const site = { scope, formula: condition };
  return (
    indexedFilter(left, operator as Comparison, right, row, site) ?? indexedFilter(right, mirrored, left, row, site)
  );
}

export function compileFilter(definition: ConditionDefinition, row: Variable, scope: Scope): Filter {
  const { machine, diagnostics } = scope.compiler;
  const { tracer, reached } = machine.options;
  const { condition: formula, path } = definition;
  const reported = diagnostics.length;
  const holds = compileCondition(formula, scope);
  const { slot } = row;
  const scan: Filter = (rows, frame) => {
    machine.spend(rows.length);
    const kept: Value[] = [];
    for (const item of rows) {
      frame[slot] = item;
      if (holds(frame) === true) kept.push(item);
    }
    return kept;
  };
  const filter = (diagnostics.length === reported && fastFilter(definition, row, scope)) || scan;
  const assumed = Notes.assumedIn(definition, scope.owner.clause);
  if (!assumed && !tracer && !reached) return filter;
  const observed: Filter = (rows, frame) => {
    if (assumed) machine.note(assumed);
    const kept = filter(rows, frame);
    if (kept.length > 0) reached?.add(`${path}:kept`);
    if (kept.length < rows.length) reached?.add(`${path}:dropped`);
    if (tracer) tracer.current.counts = { before: rows.length, after: kept.length };
    return kept;
  };
  if (!tracer) return observed;
  return (rows, frame) =>
    tracer.within({ kind: "filter", part: definition, formula, type: BOOLEAN }, () => observed(rows, frame));
}
