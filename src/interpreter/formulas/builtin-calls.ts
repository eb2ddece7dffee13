import type { Builtin, Parameter } from "../../builtins/builtin.ts";
import { Missing } from "../../values/outcome.ts";
import { Symbolic } from "../../values/symbolic.ts";
import { describeType, listOf, NOTHING, TEXT, type Type } from "../../values/types.ts";
import { formatScalar, type Scalar, type Value } from "../../values/value.ts";
import { costOfScanning } from "../allowances.ts";
import { type Compiled, type Evaluate, type Frame, fault, type Site } from "../scope.ts";
import type { Expression, ExpressionOf } from "../syntax/expression.ts";
import { compileExpression } from "./compile.ts";
import { dependsOnUnknown, expectScalar, expectType, missingAmong } from "./expectations.ts";
import { compileList, compileLoop } from "./lists.ts";

/** One written argument. With `by` it fills two parameters, and `evaluate` gives the pair. */
interface Argument {
  readonly expression: Expression;
  readonly types: readonly Type[];
  readonly evaluate: Evaluate;
}

const COSTS: Readonly<Partial<Record<Builtin["group"], number>>> = { curves: 500, numbers: 20 };

function single(expression: Expression, { type, evaluate }: Compiled): Argument {
  return { expression, types: [type], evaluate };
}

function compileArgument(expression: Expression, site: Site): Argument {
  if (expression.kind !== "each" || !expression.by) return single(expression, compileExpression(expression, site));
  const { types, evaluate } = compileLoop(expression, site);
  return {
    expression,
    types,
    evaluate: (frame) => {
      const lists = evaluate(frame);
      return lists instanceof Missing ? [lists, lists] : lists;
    },
  };
}

function writtenForms(call: ExpressionOf<"call">, site: Site): Compiled {
  const pieces = call.arguments.map((expression) => {
    const piece = compileExpression(expression, site);
    expectScalar(piece.type, expression, site);
    return piece;
  });
  const write = (value: Value, type: Type): Value => {
    if (value instanceof Symbolic) throw dependsOnUnknown();
    return value instanceof Missing ? value : formatScalar(value as Scalar, type.kind);
  };
  return { type: listOf(TEXT), evaluate: (frame) => pieces.map(({ type, evaluate }) => write(evaluate(frame), type)) };
}

function compileArguments(builtin: Builtin, call: ExpressionOf<"call">, site: Site): Argument[] {
  if (builtin.form === "texts") return [single(call, writtenForms(call, site))];
  if (builtin.form === "items" && call.arguments.length > 1)
    return [single(call, compileList({ items: call.arguments }, site))];
  return call.arguments.map((expression) => compileArgument(expression, site));
}

/** Evaluates the arguments in turn, into one value for each parameter. */
function gatherer(written: readonly Argument[]): (frame: Frame) => Value[] {
  if (written.some(({ types }) => types.length > 1)) {
    return (frame) => {
      const values: Value[] = [];
      for (const { types, evaluate } of written) {
        const value = evaluate(frame);
        if (types.length > 1) values.push(...(value as readonly Value[]));
        else values.push(value);
      }
      return values;
    };
  }
  const [first, second] = written.map(({ evaluate }) => evaluate);
  if (first && !second) return (frame) => [first(frame)];
  if (first && second && written.length === 2) return (frame) => [first(frame), second(frame)];
  return (frame) => written.map(({ evaluate }) => evaluate(frame));
}

function checkArgument(parameter: Parameter, type: Type, expression: Expression, site: Site): void {
  expectType(parameter.type, type, expression, site);
  const item = parameter.type.kind === "list" && type.kind === "list" ? type.item : type;
  if (parameter.kinds && item.kind !== "nothing" && !parameter.kinds.includes(item.kind)) {
    fault(
      site,
      expression,
      `${parameter.name} cannot be ${describeType(type)}`,
      `Expected: ${parameter.kinds.join(", ")}.`,
    );
  }
}

/** Where a builtin takes any value and any list, as `position` does, the value must be one that the list can hold. */
function checkRelated(builtin: Builtin, given: readonly { type: Type; expression: Expression }[], site: Site): void {
  const isOpen = (type: Type): boolean => type.kind === "nothing";
  const value = given[builtin.parameters.findIndex(({ type }) => isOpen(type))];
  const list = given[builtin.parameters.findIndex(({ type }) => type.kind === "list" && isOpen(type.item))];
  if (value && list?.type.kind === "list") expectType(listOf(value.type), list.type, list.expression, site);
}

export function signatureOf({ name, parameters, form }: Builtin): string {
  const names = parameters.map((parameter) => parameter.name);
  if (form !== "search") return `${name}(${names.join(", ")}${form === "texts" ? ", …" : ""})`;
  return `${name}(${names[0]} for x from a to b${names.length > 3 ? " step s" : ""})`;
}

export function resultOf({ result }: Builtin, types: readonly Type[]): Type {
  return typeof result === "function" ? result(types) : result;
}

/** Applies the rules for missing values and unknowns that every builtin shares. */
export function applier(builtin: Builtin, site: Site): (values: readonly Value[]) => Value {
  const { machine } = site.scope.compiler;
  const { parameters, seesMissing } = builtin;
  const scansItems = parameters.map(({ type }) => type.kind === "list" && !seesMissing);
  const symbolic = parameters.map((parameter) => parameter.symbolic === true);
  return (values) => {
    let missing: Missing | undefined;
    for (let position = 0; position < values.length; position++) {
      const value = values[position] as Value;
      if (typeof value !== "object") continue;
      if (value instanceof Missing) return missingAmong(values) as Missing;
      if (value instanceof Symbolic && !symbolic[position]) throw dependsOnUnknown();
      if (!scansItems[position]) continue;
      machine.spend((value as readonly Value[]).length);
      for (const item of value as readonly Value[]) {
        if (item instanceof Missing) missing ??= missingAmong(value as readonly Value[]);
        else if (item instanceof Symbolic && !symbolic[position]) throw dependsOnUnknown();
      }
    }
    if (missing) return missing;
    const result = builtin.evaluate(values, machine);
    if (Array.isArray(result)) machine.spend(result.length);
    else if (typeof result === "string") machine.spend(costOfScanning(result.length));
    return result;
  };
}

export function compileBuiltinCall(builtin: Builtin, call: ExpressionOf<"call">, site: Site): Compiled {
  const written = compileArguments(builtin, call, site);
  const given = written.flatMap(({ types, expression }) => types.map((type) => ({ type, expression })));
  if (given.length !== builtin.parameters.length) {
    return fault(
      site,
      call,
      `"${builtin.name}" cannot take ${given.length} arguments`,
      `Write ${signatureOf(builtin)}.`,
    );
  }
  builtin.parameters.forEach((parameter, position) => {
    const { type = NOTHING, expression = call } = given[position] ?? {};
    checkArgument(parameter, type, expression, site);
  });
  checkRelated(builtin, given, site);
  site.scope.owner.cost += COSTS[builtin.group] ?? 3;
  const apply = applier(builtin, site);
  const gather = gatherer(written);
  return {
    type: resultOf(
      builtin,
      given.map(({ type }) => type),
    ),
    evaluate: (frame) => apply(gather(frame)),
  };
}
