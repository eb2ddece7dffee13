import { Missing } from "../../values/outcome.ts";
import { suggest } from "../../values/spelling.ts";
import type { Table, TableDefinition } from "../../values/table.ts";
import { DATE, listOf, type Type } from "../../values/types.ts";
import type { Value } from "../../values/value.ts";
import { isFunction } from "../compiler.ts";
import type { ParameterDefinition } from "../definition.ts";
import { Notes } from "../notes.ts";
import { type Compiled, FAULTY, fault, type Site, type Variable } from "../scope.ts";
import type { ExpressionOf } from "../syntax/expression.ts";
import { compileLookupRows } from "./lookups.ts";
import { compileRuleCall } from "./rule-calls.ts";

export function readVariable(variable: Variable): Compiled {
  const { slot, type } = variable;
  variable.reads++;
  return { type, slot, evaluate: (frame) => frame[slot] as Value };
}

function typeOfParameter({ type, isList, value, values }: ParameterDefinition): Type {
  const texts = [value ?? []].flat().filter((item) => typeof item === "string");
  const written = texts.length > 0 ? { values: texts, written: true } : {};
  const item: Type = type === "text" ? { kind: type, ...(values ? { values } : written) } : { kind: type };
  return isList ? listOf(item) : item;
}

function compileParameter(parameter: ParameterDefinition, { scope }: Site): Compiled {
  const { id, path } = parameter;
  const { machine } = scope.compiler;
  const assumed = Notes.assumedIn(parameter);
  const unset = new Missing(() => ({ en: `the parameter ${id} is not set`, ru: `параметр ${id} не задан` }));
  let value: Value = unset;
  machine.onEachDay(({ parameters }) => {
    value = parameters.get(id) ?? parameter.value ?? unset;
  });
  scope.owner.uses.add(path);
  return {
    type: typeOfParameter(parameter),
    evaluate: () => {
      if (assumed) machine.note(assumed);
      return value;
    },
  };
}

function compileTable(definition: TableDefinition, { scope }: Site): Compiled {
  const { machine } = scope.compiler;
  const { tracer, plain } = machine.options;
  let grouped: Table | undefined;
  let rows: readonly Value[] = [];
  machine.onEachDay(({ tables }) => {
    const table = tables.get(definition.name);
    // A trace needs each row to be one object.
    grouped = table?.grouping && !tracer && !plain ? table : undefined;
    rows = grouped || !table ? [] : table.rows;
  });
  scope.owner.uses.add(`tables.${definition.name}`);
  return {
    type: listOf({ kind: "row", table: definition }),
    evaluate: () => grouped?.rows ?? rows,
    groupedTable: () => grouped,
  };
}

function unknownName(expression: ExpressionOf<"name">, site: Site): Compiled {
  const { name } = expression;
  const { variables, compiler } = site.scope;
  const { rules, parameters, lookups, tables, subjects } = compiler.definition;
  if (isFunction(name)) return fault(site, expression, `"${name}" is a function`, `Write ${name}(…).`);
  if (subjects.has(name)) {
    return fault(site, expression, `there is no "${name}" here`, `Add it to the rule's "for", if it is meant.`);
  }
  const holder = [...variables].find(
    ([, { type }]) => type.kind === "row" && type.table.columns.some((column) => column.name === name),
  );
  const names = [
    "date",
    ...variables.keys(),
    ...rules.keys(),
    ...parameters.keys(),
    ...lookups.keys(),
    ...tables.keys(),
  ];
  const remedy = holder ? `Did you mean "${holder[0]}.${name}"?` : suggest(name, names);
  return fault(site, expression, `unknown name "${name}"`, remedy ?? "Text is written within quotes.");
}

export function compileName(expression: ExpressionOf<"name">, site: Site): Compiled {
  const { name } = expression;
  const { definition, machine } = site.scope.compiler;
  const variable = site.scope.variables.get(name);
  if (variable) return readVariable(variable);
  if (name === "date") return { type: DATE, evaluate: () => machine.date };
  const rule = definition.rules.get(name);
  if (rule) return compileRuleCall(rule, [], expression, site);
  const parameter = definition.parameters.get(name);
  if (parameter) return compileParameter(parameter, site);
  const lookup = definition.lookups.get(name);
  if (lookup) return compileLookupRows(lookup, site);
  const table = definition.tables.get(name);
  if (table) return compileTable(table, site);
  return definition.unreadable.has(name) ? FAULTY : unknownName(expression, site);
}
