// The words for a formula's names and constants.
import type { ParameterDefinition } from "../../../interpreter/definition.ts";
import type { ColumnDefinition } from "../../../values/table.ts";
import type { ScalarKind } from "../../../values/types.ts";
import type { Scalar } from "../../../values/value.ts";
import type { Language } from "../../../values/wording.ts";
import { quoted, showScalar } from "../locale.ts";
import type { Phrase, TextRun } from "../model.ts";
import { type Context, shortTitle, subjectLabel, titleOf } from "./context.ts";
import { WORDS } from "./words.ts";

export function term(title: string, language: Language, link?: string): TextRun {
  return { text: quoted(title, language), style: "term", link };
}

export function letter(text: string): Phrase {
  return [{ math: [{ kind: "symbol", text }] }];
}

/** In Russian, a column's value goes by its first Russian spelling. Codes stay codes. */
export function constant(value: Scalar, type: ScalarKind, language: Language, column?: ColumnDefinition): string {
  if (typeof value !== "string") return showScalar(value, type, language);
  const aliases = language === "ru" && /[a-z]/.test(value) ? [...(column?.valueAliases ?? [])] : [];
  return quoted(aliases.find(([alias, meant]) => meant === value && /[а-я]/i.test(alias))?.[0] ?? value, language);
}

export function parameterValue(parameter: ParameterDefinition, language: Language, column?: ColumnDefinition): string {
  const { value, type, unit } = parameter;
  if (value === undefined) return WORDS[language].givenAtRun;
  const shown = [value].flat().map((item) => constant(item, type, language, column));
  return `${shown.join("; ") || WORDS[language].emptyList}${unit ? `\u00a0${unit[language]}` : ""}`;
}

/** `column` is the one that the name is compared with. */
export function nameOf(name: string, context: Context, column?: ColumnDefinition): Phrase {
  const { definition, language, scope, letters } = context;
  const own = letters.get(name);
  if (own) return letter(own);
  if (name === context.main && !definition.subjects.has(name)) return [WORDS[language].thisRow];
  if (scope.variables.has(name)) return [term(subjectLabel(name, context), language)];
  if (name === "date") return [WORDS[language].date];
  const table = definition.tables.get(name);
  if (table) return [term(shortTitle(table, language), language)];
  const parameter = definition.parameters.get(name);
  const part = parameter ?? definition.rules.get(name) ?? definition.lookups.get(name);
  const named = term(titleOf(part ?? { id: name }, language), language, part?.path);
  return parameter ? [named, ` (${parameterValue(parameter, language, column)})`] : [named];
}
