import { Missing } from "../../values/outcome.ts";
import { listOf, TEXT, type Type } from "../../values/types.ts";
import { Fields, type Value } from "../../values/value.ts";
import type { LookupDefinition } from "../definition.ts";
import { Notes } from "../notes.ts";
import { type Compiled, fault, type Site } from "../scope.ts";
import type { ExpressionOf } from "../syntax/expression.ts";
import { compileAs } from "./compile.ts";

interface PreparedLookup {
  readonly type: Type;
  readonly rows: readonly Fields[];
  consult(): void;
}

function prepare(lookup: LookupDefinition, { scope }: Site): PreparedLookup {
  const { id, path, columns } = lookup;
  const names = columns.map(({ name }) => name);
  const typeOf = (position: number, kind: Type["kind"]): Type => {
    const values = lookup.rows.map((row) => row[position]).filter((cell) => typeof cell === "string");
    return kind === "text" ? { kind, values: [...new Set(values)], written: true } : ({ kind } as Type);
  };
  const empty = (key: unknown, name: string): Missing =>
    new Missing(() => ({
      en: `${id} has no ${name} for ${key}`,
      ru: `в справочнике ${id} нет поля ${name} для ${key}`,
    }));
  const assumed = Notes.assumedIn(lookup);
  scope.owner.uses.add(path);
  return {
    type: {
      kind: "record",
      fields: new Map(columns.map(({ name, type }, position) => [name, typeOf(position, type)])),
    },
    rows: lookup.rows.map(
      (row) =>
        new Fields(
          names,
          names.map((name, position) => row[position] ?? empty(row[0], name)),
        ),
    ),
    consult: () => assumed && scope.compiler.machine.note(assumed),
  };
}

export function compileLookupRows(lookup: LookupDefinition, site: Site): Compiled {
  const { type, rows, consult } = prepare(lookup, site);
  return {
    type: listOf(type),
    evaluate: () => {
      consult();
      return rows;
    },
  };
}

export function compileLookupCall(lookup: LookupDefinition, call: ExpressionOf<"call">, site: Site): Compiled {
  const { type, rows, consult } = prepare(lookup, site);
  const [argument, ...extra] = call.arguments;
  if (!argument || extra.length > 0) return fault(site, call, `"${lookup.id}" is looked up by one key`);
  const key = compileAs(TEXT, argument, site);
  const byKey = new Map<Value | undefined, Fields>(rows.map((row) => [row.values[0], row]));
  return {
    type,
    evaluate: (frame) => {
      const wanted = key(frame);
      if (wanted instanceof Missing) return wanted;
      consult();
      return (
        byKey.get(wanted) ??
        new Missing(() => ({
          en: `"${wanted}" is not in ${lookup.id}`,
          ru: `«${wanted}» нет в справочнике ${lookup.id}`,
        }))
      );
    },
  };
}
