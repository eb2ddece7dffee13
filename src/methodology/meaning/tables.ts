import type { ColumnDefinition, TableDefinition } from "../../values/table.ts";
import type { ScalarKind } from "../../values/types.ts";
import { parseScalar } from "../../values/value.ts";
import type { Version } from "../version.ts";
import { type Element, type Facets, inAnyOrder, type Term } from "./element.ts";
import { flag, list, set, text, words } from "./facets.ts";
import { spellScalar } from "./terms.ts";

/** What holds formulas, by the names that `Program.uses` has for it. */
type Owners = ReadonlyMap<string, readonly Element[]>;

function respelled(written: string | undefined, type: ScalarKind): string | undefined {
  const value = written === undefined ? undefined : parseScalar(written, type);
  return value === undefined ? written : spellScalar(value, type);
}

function facetsOf(definition: ColumnDefinition): Facets {
  const { type, defaultBy, valueAliases } = definition;
  const defaults = [...(defaultBy?.values ?? [])].map(
    ([key, value]) => `${defaultBy?.column} = ${key}: ${respelled(value, type)}`,
  );
  return {
    type: text(type),
    required: flag(definition.required),
    values: set(definition.values),
    code_length: text(definition.codeLength),
    unit: text(definition.unit),
    whole: flag(definition.whole),
    minimum: text(respelled(definition.minimum, type)),
    above: text(respelled(definition.above, type)),
    default: text(respelled(definition.default, type)),
    default_from: text(definition.defaultFrom),
    default_by: set(defaults),
    title: words(definition.title),
    aliases: set(definition.aliases, "wording"),
    value_aliases: set(
      [...valueAliases].map(([alias, value]) => `${alias} = ${value}`),
      "wording",
    ),
  };
}

/** Most columns are unread, and a fingerprint never asks for their facets. */
class Column implements Element {
  readonly kind = "table_column";
  private known: Facets | undefined;

  constructor(
    readonly id: string,
    private readonly definition: ColumnDefinition,
    readonly unread: boolean,
  ) {}

  get facets(): Facets {
    this.known ??= facetsOf(this.definition);
    return this.known;
  }
}

function wordsOf({ facets, groups }: Element, found: Set<string>): Set<string> {
  const add = (term: Term): void => (typeof term === "string" ? void found.add(term) : term.forEach(add));
  for (const name in facets) if (facets[name]?.nature === "computation") add(facets[name].term());
  for (const name in groups) groups[name]?.elements.reduce((all, member) => wordsOf(member, all), found);
  return found;
}

/** The paths of the tables and columns that formulas and feeds use, and that the language itself does. */
function pathsRead({ definition, program }: Version, owners: Owners): Set<string> {
  const read = new Set(definition.needs.flat().map((name) => `tables.${name}`));
  const add = (table: string, columns: Iterable<string>): void => {
    read.add(`tables.${table}`);
    for (const name of columns) read.add(`tables.${table}.columns.${name}`);
  };
  for (const [owner, paths] of program.uses) {
    let words: Set<string> | undefined;
    for (const path of paths) {
      if (!path.startsWith("tables.") || read.has(path)) continue;
      const [, table = "", , column] = path.split(".");
      // What only a message mentions is wording.
      words ??= (owners.get(owner) ?? []).reduce((found, element) => wordsOf(element, found), new Set<string>());
      if (words.has(column ?? table)) add(table, column === undefined ? [] : [column]);
    }
  }
  for (const { feeds } of definition.outputs.values()) if (feeds) add(feeds.table, feeds.columns.keys());
  if (definition.calendar) add("calendar", ["date", "working"]);
  return read;
}

function table(definition: TableDefinition, read: ReadonlySet<string>): Element {
  const { name, key, columns } = definition;
  const used = columns.filter((each) => read.has(`tables.${name}.columns.${each.name}`) || key.includes(each.name));
  const needed = new Set(used.flatMap((each) => [each.name, each.defaultFrom, each.defaultBy?.column]));
  return {
    kind: "table",
    id: name,
    unread: !read.has(`tables.${name}`),
    facets: {
      key: list(key),
      reference: text(definition.reference),
      daily: text(definition.daily, "wording"),
      title: words(definition.title),
      aliases: set(definition.aliases, "wording"),
    },
    groups: { columns: inAnyOrder(columns.map((each) => new Column(each.name, each, !needed.has(each.name)))) },
  };
}

export function tablesOf(version: Version, owners: Owners): Element[] {
  const read = pathsRead(version, owners);
  return [...version.definition.tables.values()].map((definition) => table(definition, read));
}
