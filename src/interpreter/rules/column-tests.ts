import { dayOfMoment } from "../../values/dates.ts";
import { Missing } from "../../values/outcome.ts";
import type { Type } from "../../values/types.ts";
import type { ScalarKey } from "../../values/value.ts";
import { compileExpression } from "../formulas/compile.ts";
import { type FieldReader, fieldReader } from "../formulas/fields.ts";
import { type Evaluate, type Frame, Scope, type Site, type Variable } from "../scope.ts";
import type { Comparison, Expression } from "../syntax/expression.ts";
import type { KeyColumn } from "./indexes.ts";
import type { Sieve } from "./sieve.ts";

/** A row's column compared with something that is the same for every row: what an index can answer. */
export interface ColumnTest {
  readonly column: KeyColumn;
  readonly operator: Comparison;
  readonly key: Evaluate;
}

const MIRRORED: Readonly<Partial<Record<string, Comparison>>> = {
  "==": "==",
  "!=": "!=",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};
const KEY_KINDS: readonly Type["kind"][] = ["text", "boolean", "date", "datetime", "time"];

/** For an expression that is just `row.column`. */
export function columnOf(expression: Expression, row: Variable, site: Site): FieldReader | undefined {
  if (expression.kind !== "field" || expression.of.kind !== "name") return undefined;
  const isOwn = site.scope.variables.get(expression.of.name) === row;
  return isOwn ? fieldReader(row.type, expression.name, site) : undefined;
}

/** `row.column`, or `day(row.column)`. */
function keyColumn(expression: Expression, row: Variable, site: Site): KeyColumn | undefined {
  const isDay = expression.kind === "call" && expression.name === "day";
  const field = isDay ? expression.arguments[0] : expression;
  const reader = field && columnOf(field, row, site);
  if (field?.kind !== "field" || !reader || !KEY_KINDS.includes(reader.type.kind)) return undefined;
  return {
    name: isDay ? `day(${field.name})` : field.name,
    isText: reader.type.kind === "text",
    read: (item) => {
      const value = item instanceof Missing ? undefined : reader.read(item);
      if (value === undefined || typeof value === "object") return undefined;
      return isDay ? dayOfMoment(value as number) : value;
    },
  };
}

/** A key is compiled a second time, which in loops within loops would double the work at each level. */
function hasNoLoop(expression: Expression): boolean {
  switch (expression.kind) {
    case "field":
      return hasNoLoop(expression.of);
    case "unary":
      return hasNoLoop(expression.operand);
    case "binary":
      return hasNoLoop(expression.left) && hasNoLoop(expression.right);
    case "if":
      return [expression.condition, expression.whenTrue, expression.whenFalse].every(hasNoLoop);
    case "list":
      return expression.items.every(hasNoLoop);
    case "call":
      return expression.arguments.every(hasNoLoop);
    default:
      return expression.kind !== "each" && expression.kind !== "search";
  }
}

/** The condition must already have been compiled without a fault. */
export function columnTest(condition: Expression, row: Variable, site: Site): ColumnTest | undefined {
  const { compiler, owner, variables, slots } = site.scope;
  if (compiler.machine.options.plain) return undefined;
  if (condition.kind !== "binary") {
    const flag = keyColumn(condition, row, site);
    return flag && { column: flag, operator: "==", key: () => true };
  }
  const comparing = (side: Expression, operator: Comparison, other: Expression): ColumnTest | undefined => {
    const column = keyColumn(side, row, site);
    if (!column) return undefined;
    const { reads } = row;
    const { evaluate } = compileExpression(other, { ...site, scope: new Scope(compiler, owner, variables, slots) });
    if (row.reads > reads) return undefined;
    if (operator === "==" && column.isText) compiler.searches.note(row, column.name);
    return { column, operator, key: evaluate };
  };
  const { left, operator, right } = condition;
  const mirrored = MIRRORED[operator];
  return mirrored && (comparing(left, operator as Comparison, right) ?? comparing(right, mirrored, left));
}

function conjuncts(condition: Expression): Expression[] {
  return condition.kind === "binary" && condition.operator === "and"
    ? [...conjuncts(condition.left), ...conjuncts(condition.right)]
    : [condition];
}

/**
 * Drops the rows for which a leading part of `a and b and …` is plainly false; the whole condition must still be tried
 * on the others. A scan would compute nothing else for the rows dropped, and would reach each key just when this does.
 * A part that is missing does not stop `and`, so an empty cell or a missing key ends the shortcut.
 */
export function compileShortlist(
  condition: Expression,
  row: Variable,
  site: Site,
): ((sieve: Sieve, frame: Frame) => Sieve) | undefined {
  const tests: ColumnTest[] = [];
  for (const part of site.scope.compiler.machine.options.tracer ? [] : conjuncts(condition)) {
    const test = hasNoLoop(part) && columnTest(part, row, site);
    if (!test) break;
    tests.push(test);
  }
  if (tests.length === 0) return undefined;
  return (sieve, frame) => {
    for (const { column, operator, key } of tests) {
      const value = sieve.count > 0 ? key(frame) : undefined;
      if (value === undefined || value instanceof Missing) break;
      if (!sieve.narrow(column, operator, value as ScalarKey, true)) break;
    }
    return sieve;
  };
}
