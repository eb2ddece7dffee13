import type { Version } from "../../methodology/version.ts";
import { feedsOf, tablesReadBy } from "../../valuation/input.ts";
import type { ColumnDefinition, TableDefinition } from "../../values/table.ts";
import type { Language } from "../../values/wording.ts";
import { harmless, wrap } from "../tables/terminal.ts";

const WORDS = {
  en: {
    number: "a number",
    text: "text",
    boolean: "yes or no",
    date: "a date",
    datetime: "a date and time",
    time: "a time",
    whole: "a whole number",
    percent: "in per cent",
    fraction: "as a fraction",
    minimum: "at least",
    above: "above",
    values: "one of",
    code: "a code of length",
    or: "or",
    required: "required",
    empty: "if empty",
    from: "as in",
    by: "depends on",
    otherwise: ", or else ",
    key: "One row for each",
  },
  ru: {
    number: "число",
    text: "текст",
    boolean: "да или нет",
    date: "дата",
    datetime: "дата и время",
    time: "время",
    whole: "целое число",
    percent: "в процентах",
    fraction: "в долях единицы",
    minimum: "не меньше",
    above: "больше",
    values: "одно из значений",
    code: "код длиной",
    or: "или",
    required: "обязательно",
    empty: "по умолчанию",
    from: "как в",
    by: "зависит от",
    otherwise: ", иначе ",
    key: "Ключ строки",
  },
};

function columnsReadBy(version: Version, { name, key, columns, daily }: TableDefinition): string[] {
  const fed = feedsOf(version).flatMap((feed) => (feed.table === name ? [...feed.columns.keys()] : []));
  const isRead = (column: string): boolean => version.program.reachable.has(`tables.${name}.columns.${column}`);
  const read = columns.filter((column) => column.required || isRead(column.name));
  return [
    ...key,
    ...fed,
    ...(daily ? [daily] : []),
    ...read.flatMap((column) => [column.name, column.defaultFrom ?? [], column.defaultBy?.column ?? []].flat()),
  ];
}

/** The tables that any of these versions reads, with only the columns that it reads or requires. */
export function templatesFor(versions: readonly Version[]): TableDefinition[] {
  const templates = new Map<string, TableDefinition>();
  for (const version of versions) {
    for (const name of tablesReadBy(version)) {
      const table = version.definition.tables.get(name) as TableDefinition;
      const earlier = templates.get(name)?.columns ?? [];
      const wanted = new Set([...columnsReadBy(version, table), ...earlier.map((column) => column.name)]);
      const declared = new Set(table.columns.map((column) => column.name));
      const columns = [...table.columns, ...earlier.filter((column) => !declared.has(column.name))];
      templates.set(name, { ...table, columns: columns.filter((column) => wanted.has(column.name)) });
    }
  }
  return [...templates.values()];
}

/** What a column's cells may hold, and what an empty one means. */
export function describeAllowed(column: ColumnDefinition, language: Language): string {
  const words = WORDS[language];
  const { type, whole, unit, minimum, above, values, codeLength, defaultBy, defaultFrom } = column;
  const among = [values && `${words.values}: ${values.join(", ")}`, codeLength && `${words.code} ${codeLength}`];
  const defaults = [
    defaultBy && `${words.by} ${defaultBy.column}`,
    defaultFrom && `${words.from} ${defaultFrom}`,
    column.default,
  ];
  const fallback = defaults.filter(Boolean).join(words.otherwise);
  return [
    among.filter(Boolean).join(` ${words.or} `) || words[whole ? "whole" : type],
    unit && words[unit],
    minimum && `${words.minimum} ${minimum}`,
    above && `${words.above} ${above}`,
    column.required && words.required,
    fallback && `${words.empty}: ${fallback}`,
  ]
    .filter(Boolean)
    .join("; ");
}

export function legendOf(tables: readonly TableDefinition[], language: Language, width: number): string {
  const describe = ({ name, title, key, columns }: TableDefinition): string => {
    const margin = Math.max(...columns.map((column) => column.name.length)) + 4;
    const lines = columns.flatMap((column) => {
      const meaning = `${column.title?.[language] ?? column.name} (${describeAllowed(column, language)})`;
      return wrap(harmless(meaning), width - margin).map(
        (line, at) => (at ? "" : `  ${column.name}`).padEnd(margin) + line,
      );
    });
    const heading = `${name}: ${title?.[language] ?? name}. ${WORDS[language].key}: ${key.join(", ")}.`;
    return `${[...wrap(harmless(heading), width), ...lines].join("\n")}\n`;
  };
  return tables.map(describe).join("\n");
}
