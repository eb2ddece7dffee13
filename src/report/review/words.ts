import type { ElementKind } from "../../methodology/meaning/element.ts";
import type { Language, Wording } from "../../values/wording.ts";

export const say = (en: string, ru: string): Wording => ({ en, ru });

export const NOUNS: Readonly<Record<ElementKind, Wording>> = {
  methodology: say("the methodology", "методика"),
  tag: say("the tag", "метка"),
  subject: say("the subject", "аргумент"),
  parameter: say("the parameter", "параметр"),
  lookup: say("the lookup", "справочник"),
  lookup_row: say("the row", "строка"),
  rule: say("the rule", "правило"),
  step: say("the step", "шаг"),
  case: say("the case", "случай"),
  filter: say("the filter", "условие отбора"),
  check: say("the check", "проверка"),
  warning: say("the warning", "предупреждение"),
  attention: say("the point of attention", "замечание"),
  output: say("the output", "отчёт"),
  column: say("the column", "графа"),
  row_kind: say("the kind of row", "вид строк"),
  table: say("the table", "таблица"),
  table_column: say("the column", "графа"),
};

/** For the kinds that stand at the top of a file. */
export const PLACES: Readonly<Partial<Record<ElementKind, Wording>>> = {
  tag: say("in the tag", "у метки"),
  subject: say("in the subject", "у аргумента"),
  parameter: say("in the parameter", "у параметра"),
  lookup: say("in the lookup", "в справочнике"),
  rule: say("in the rule", "в правиле"),
  warning: say("in the warning", "в предупреждении"),
  output: say("in the output", "в отчёте"),
  table: say("in the table", "в таблице"),
};

/** For the kinds whose place among their neighbours matters. */
export const BEFORE: Readonly<Partial<Record<ElementKind, Wording>>> = {
  step: say(", before", " перед шагом"),
  case: say(", before", " перед случаем"),
  filter: say(", before", " перед условием"),
  check: say(", before", " перед проверкой"),
  lookup_row: say(", before", " перед строкой"),
};

/** By YAML key. A key with `.*` takes the name after it; a key that is not here is shown as it is written. */
export const FACETS: Readonly<Record<string, Wording>> = {
  id: say("the id", "идентификатор"),
  title: say("the title", "наименование"),
  clause: say("the clause number", "номер пункта"),
  reading: say("the reading", "толкование"),
  assumed: say("the assumption", "допущение"),
  calendar: say("the working-day calendar", "календарь рабочих дней"),
  valuation_days: say("the condition for valuation days", "условие выбора дат оценки"),
  needs: say("the list of required tables", "перечень обязательных таблиц"),
  value: say("the formula", "формула"),
  values: say("the list of allowed values", "перечень допустимых значений"),
  unit: say("the unit", "единица измерения"),
  when: say("the condition", "условие"),
  holds: say("the condition", "условие"),
  tag: say("the tag", "метка"),
  for: say("the list of arguments", "перечень аргументов"),
  gives: say("the type of the result", "тип результата"),
  select: say("the source of rows", "источник строк"),
  find: say("the source of rows", "источник строк"),
  each: say("the source of rows", "источник строк"),
  group_by: say("the grouping", "группировка"),
  order_by: say("the sorting", "порядок сортировки"),
  take: say("the number of rows taken", "число отбираемых строк"),
  message: say("the message", "текст сообщения"),
  error: say("the error message", "текст сообщения об ошибке"),
  not_valued: say("the reason for not valuing", "причина, по которой оценка не проводится"),
  missing: say("the reason for having no value", "пояснение об отсутствии значения"),
  warn: say("the warning", "предупреждение"),
  warn_if_missing: say("the warning of a missing value", "предупреждение об отсутствии значения"),
  key: say("the key", "ключ"),
  result: say("the result column", "графа результата"),
  places: say("the number of decimal places", "число знаков после запятой"),
  type: say("the type", "тип"),
  default: say("the default", "значение по умолчанию"),
  aliases: say("the list of other names", "перечень других наименований"),
  value_aliases: say("the list of other spellings", "перечень других написаний"),
  "record.*": say("the formula of the field", "формула поля"),
  "cells.*": say("the formula of the column", "формула графы"),
  "columns.*": say("the column", "графа"),
};

export function inQuotes(text: string, language: Language): string {
  return language === "ru" ? `«${text}»` : `“${text}”`;
}

/** A number in clean spelling, as each language prints it in prose: 3,000.5 or 3 000,5. */
export function inProse(number: string, language: Language): string {
  const [whole = "", fraction] = number.split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, language === "ru" ? "\u00a0" : ",");
  return fraction === undefined ? grouped : `${grouped}${language === "ru" ? "," : "."}${fraction}`;
}

export function dateInProse(date: string, language: Language): string {
  return language === "ru" ? date.replace(/^(\d{4})-(\d\d)-(\d\d)/, "$3.$2.$1") : date;
}
