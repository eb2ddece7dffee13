import { Compiler } from "../../../interpreter/compiler.ts";
import type { Definition, Part, Reference } from "../../../interpreter/definition.ts";
import { compileExpression } from "../../../interpreter/formulas/compile.ts";
import { Machine } from "../../../interpreter/machine.ts";
import { Scope } from "../../../interpreter/scope.ts";
import type { Expression, Formula } from "../../../interpreter/syntax/expression.ts";
import type { ColumnDefinition } from "../../../values/table.ts";
import type { Type } from "../../../values/types.ts";
import type { Language, Wording } from "../../../values/wording.ts";
import { capitalised, inWords } from "./glossary.ts";

/** Where a formula stands: what its names mean, and how its rows are spoken of. */
export interface Context {
  readonly definition: Definition;
  readonly language: Language;
  readonly scope: Scope;
  /** The row under discussion, whose columns need no qualifying. */
  readonly main?: string;
  /** The id of the rule that a formula gives the value of. */
  readonly rule?: string;
  /** The letter that stands for each loop's row, or for a search's unknown. */
  readonly letters: ReadonlyMap<string, string>;
}

export function contextOf(definition: Definition, language: Language): Context {
  const compiler = new Compiler(definition, new Machine({}));
  return { definition, language, scope: new Scope(compiler, compiler.owner("document")), letters: new Map() };
}

export function typeOf(expression: Expression, { scope, definition }: Context): Type {
  const formula: Formula = { expression, locate: () => definition.span };
  return compileExpression(expression, { scope, formula }).type;
}

export function withVariable(context: Context, name: string, type: Type, letter?: string): Context {
  const letters = letter ? new Map(context.letters).set(name, letter) : context.letters;
  // Within a loop, a bare column could be taken for one of the loop's row.
  const main = letter ? undefined : context.main;
  return { ...context, main, scope: context.scope.with(name, type)[0], letters };
}

export function withSubjects(context: Context, subjects: readonly Reference[]): Context {
  const { compiler, owner } = context.scope;
  const inner = subjects.reduce(
    (outer, each) => withVariable(outer, each.text, compiler.subjectType(each, owner)),
    context,
  );
  const rows = [...inner.scope.variables].filter(([, { type }]) => type.kind === "row");
  return { ...inner, main: rows.length === 1 ? rows[0]?.[0] : undefined };
}

/** The column of a table that the expression reads, if it reads one. */
export function columnOf(expression: Expression, context: Context): ColumnDefinition | undefined {
  if (expression.kind === "name") return subjectColumn(expression.name, context);
  if (expression.kind !== "field") return undefined;
  const holder = typeOf(expression.of, context);
  const row = holder.kind === "list" ? holder.item : holder;
  return row.kind === "row" ? row.table.columns.find(({ name }) => name === expression.name) : undefined;
}

export function titleOf({ id, title }: Pick<Part, "id" | "title">, language: Language): string {
  return title?.[language] ?? capitalised(inWords(id, language));
}

/** A table's or column's title may go on to explain it, after a colon or a semicolon. */
export function shortTitle({ name, title }: { name: string; title?: Wording }, language: Language): string {
  return titleOf({ id: name, title }, language).replace(/[:;] .*|, one row .*/s, "");
}

/** The column whose values a rule's argument takes, if it is declared so. */
export function subjectColumn(name: string, { definition }: Context): ColumnDefinition | undefined {
  const [table = "", field] = definition.subjects.get(name)?.text.split(".") ?? [];
  return definition.tables.get(table)?.columns.find((column) => column.name === field);
}

/** What a rule's argument is called. The id of a list, or of another rule's result, seldom says what it is. */
export function subjectLabel(name: string, context: Context): string {
  const { definition, language } = context;
  const spelled = definition.subjects.get(name)?.text ?? "";
  const source = spelled.replace(/^list of /, "");
  const declared = subjectColumn(name, context) ?? definition.tables.get(source);
  const title = declared ? shortTitle(declared, language) : definition.rules.get(source)?.title?.[language];
  const lowered = title?.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());
  const isVague = language === "en" && !name.includes("_") && (source !== spelled || !declared);
  return (isVague && lowered) || inWords(name, language, lowered);
}
