import { Missing } from "../../values/outcome.ts";
import { suggest } from "../../values/spelling.ts";
import { type Column, describeOrigin, type Row, type TableDefinition } from "../../values/table.ts";
import { describeType, type Type } from "../../values/types.ts";
import type { Fields, Value } from "../../values/value.ts";
import { typeOfColumn } from "../compiler.ts";
import { type Compiled, FAULTY, fault, type Site } from "../scope.ts";
import type { ExpressionOf } from "../syntax/expression.ts";
import { compileExpression } from "./compile.ts";

export interface FieldReader {
  readonly type: Type;
  /** Undefined for an empty cell or an absent field. */
  read(holder: Value): Value | undefined;
  absent(holder: Value): Missing;
}

function columnReader(table: TableDefinition, name: string, site: Site): FieldReader | undefined {
  const position = table.columns.findIndex((column) => column.name === name);
  const definition = table.columns[position];
  if (!definition) return undefined;
  site.scope.owner.uses.add(`tables.${table.name}.columns.${name}`);
  return {
    type: typeOfColumn(definition),
    read: (holder) => ((holder as Row).table.columns[position] as Column).at((holder as Row).index),
    absent: (holder) =>
      new Missing(() => {
        const origin = describeOrigin((holder as Row).table.origin((holder as Row).index));
        return { en: `${name} is empty in ${origin}`, ru: `не заполнено поле ${name} в ${origin}` };
      }),
  };
}

function recordReader(type: Type, name: string): FieldReader {
  const absent = new Missing(() => ({ en: `no ${name}`, ru: `нет поля ${name}` }));
  let names: readonly string[] | undefined;
  let position = -1;
  return {
    type,
    read: (holder) => {
      const record = holder as Fields;
      if (record.names !== names) {
        names = record.names;
        position = names.indexOf(name);
      }
      return position < 0 ? undefined : record.values[position];
    },
    absent: () => absent,
  };
}

export function fieldReader(type: Type, name: string, site: Site): FieldReader | undefined {
  if (type.kind === "row") return columnReader(type.table, name, site);
  const fieldType = type.kind === "record" ? type.fields.get(name) : undefined;
  if (fieldType) return recordReader(fieldType, name);
  const ofItem = type.kind === "list" && type.shared?.includes(name) ? fieldReader(type.item, name, site) : undefined;
  const first = (group: Value): Value => (group as readonly Value[])[0] as Value;
  return (
    ofItem && {
      type: ofItem.type,
      read: (group) => ofItem.read(first(group)),
      absent: (group) => ofItem.absent(first(group)),
    }
  );
}

function remedyFor(type: Type, name: string): string | undefined {
  if (type.kind === "row")
    return suggest(
      name,
      type.table.columns.map((column) => column.name),
    );
  if (type.kind === "record") return suggest(name, type.fields.keys());
  return type.kind === "list" ? `Take it from each item: [item.${name} for item in …].` : undefined;
}

export function compileField(expression: ExpressionOf<"field">, site: Site): Compiled {
  const { name, end } = expression;
  const { type, evaluate: of, slot } = compileExpression(expression.of, site);
  if (type.kind === "nothing") return { ...FAULTY, evaluate: of };
  const reader = fieldReader(type, name, site);
  if (!reader) {
    const range = { start: Math.max(expression.start, end - name.length), end };
    return fault(site, range, `${describeType(type)} has no "${name}"`, remedyFor(type, name));
  }
  const { tracer } = site.scope.compiler.machine.options;
  const { absent } = reader;
  const traced = (holder: Value): Value | undefined => {
    tracer?.noteRead(holder as Row);
    return reader.read(holder);
  };
  const read = tracer && type.kind === "row" ? traced : reader.read;
  return {
    type: reader.type,
    evaluate: (frame) => {
      const holder = slot === undefined ? of(frame) : (frame[slot] as Value);
      return holder instanceof Missing ? holder : (read(holder) ?? absent(holder));
    },
  };
}
