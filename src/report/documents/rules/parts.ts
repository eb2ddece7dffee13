// The parts of a version that are not rules.
import type { LookupDefinition, OutputDefinition, ParameterDefinition } from "../../../interpreter/definition.ts";
import type { Formula } from "../../../interpreter/syntax/expression.ts";
import type { ColumnDefinition } from "../../../values/table.ts";
import { listOf, recordOf } from "../../../values/types.ts";
import { quoted, showScalar } from "../locale.ts";
import { type Block, grid, joined, type Phrase, paragraph, strong } from "../model.ts";
import { type Context, shortTitle, titleOf, withVariable } from "./context.ts";
import { Passage, remarksOn } from "./passage.ts";
import { describeConditions, withRow } from "./rule.ts";
import { parameterValue, term } from "./terms.ts";
import { fill, WORDS } from "./words.ts";

/** The column whose values a list names, so that they can be shown in Russian. */
function columnListing({ value }: ParameterDefinition, { definition }: Context): ColumnDefinition | undefined {
  const columns = [...definition.tables.values()].flatMap((table) => table.columns);
  return Array.isArray(value) ? columns.find(({ values }) => value.every((item) => values?.includes(item))) : undefined;
}

export function describeParameter(parameter: ParameterDefinition, context: Context): Block[] {
  const { language } = context;
  const words = WORDS[language];
  const allowed = parameter.values?.map((value) => quoted(value, language)).join(", ");
  return [
    paragraph([words.parameter, strong(parameterValue(parameter, language, columnListing(parameter, context)))]),
    ...(allowed ? [paragraph(fill(words.allowed, [allowed]), "note")] : []),
    ...remarksOn(parameter, context),
  ];
}

export function describeLookup(lookup: LookupDefinition, context: Context): Block[] {
  const { language } = context;
  const { columns, rows } = lookup;
  const table = grid(
    columns.map(({ name, type }) => ({ title: shortTitle({ name }, language), width: 1, numeric: type === "number" })),
    rows.map((row) => columns.map(({ type }, position) => showScalar(row[position], type, language))),
  );
  return [table, ...remarksOn(lookup, context)];
}

function describeCells(output: OutputDefinition, cells: ReadonlyMap<string, Formula>, context: Context): Block[] {
  const { language } = context;
  const passage = new Passage(context);
  const items = output.columns.flatMap((column): Phrase[] => {
    const formula = cells.get(column.id);
    const rounding = column.places === undefined ? [] : [WORDS[language].places(column.places)];
    return formula ? [[`${titleOf(column, language)}: `, ...passage.say(formula), ...rounding]] : [];
  });
  return passage.items(items).blocks;
}

function columnTerm({ columns }: OutputDefinition, id: string, { language }: Context): Phrase {
  return [term(titleOf(columns.find((column) => column.id === id) ?? { id }, language), language)];
}

function describeTotal(output: OutputDefinition, context: Context): Block[] {
  const { definition, language } = context;
  const under = output.total && definition.outputs.get(output.total.of.text);
  if (!output.total || !under) return [];
  const keys = output.key.map((id) => columnTerm(output, id, context));
  const opening = fill(
    WORDS[language].totalOf,
    [term(titleOf(under, language), language, under.path)],
    joined(keys, ", "),
  );
  return [
    paragraph(opening),
    ...describeCells(output, output.total.cells, withVariable(context, "rows", listOf(recordOf({})))),
  ];
}

function describeFeed(output: OutputDefinition, context: Context): Block[] {
  const { definition, language } = context;
  const table = output.feeds && definition.tables.get(output.feeds.table);
  if (!output.feeds || !table) return [];
  const words = WORDS[language];
  const skips = [...output.feeds.skip].map(([id, values]) =>
    fill(words.skips, columnTerm(output, id, context), [values.join(", ")]),
  );
  return [paragraph(joined([fill(words.feeds, [term(shortTitle(table, language), language)]), ...skips], " "), "note")];
}

export function describeOutput(output: OutputDefinition, context: Context): Block[] {
  const kinds = output.rows.flatMap((kind) => {
    const opening = new Passage(context);
    opening.add(fill(WORDS[context.language].rowsOf, opening.speaker.operand(kind.source.expression)));
    const inner = withRow(context, kind);
    return [
      ...opening.blocks,
      ...describeCells(output, kind.cells, inner),
      ...describeConditions(kind.attention, "attention", inner),
      ...remarksOn(kind, context),
    ];
  });
  return [...kinds, ...describeTotal(output, context), ...describeFeed(output, context), ...remarksOn(output, context)];
}
