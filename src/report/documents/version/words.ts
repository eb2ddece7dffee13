import { nameClause } from "../../../values/clauses.ts";
import type { Language } from "../../../values/wording.ts";

const en = {
  subtitle: (number: number, draft: boolean): string =>
    number === 0 ? "The text as first approved" : `As amended by ${draft ? "draft " : ""}amendment ${number}`,
  inForce: "In force",
  period: (from?: string, until?: string): string =>
    [from && `from ${from}`, until && `until ${until}`].filter(Boolean).join(" "),
  notInForce: "A draft: not in force",
  identifier: "Identifier",
  calendar: "Working-day calendar",
  contents: "Clauses",
  general: "General provisions",
  valuationDays: "A day is a valuation day if {0}.",
  everyDay: "Every day is a valuation day.",
  tags: "Kinds of value, strongest first: {0}.",
  needs: "Data that must be supplied: {0}.",
  or: " or ",
  clause: (clause: string): string => (/^\d/.test(clause) ? `Clause ${clause}` : clause),
  noClause: "Provisions with no clause",
  appliedIn: "Applied in: ",
  history: "Amendment history: ",
  events: { changed: "changed", added: "added", removed: "removed" },
  event: (what: string, number: number, from: string | undefined, clause: string | undefined): string =>
    `${clause ? `clause ${clause} ` : ""}${what} by amendment ${number}${from ? ` from ${from}` : " (draft)"}`,
  outputs: "Results",
  amendments: "Amendments",
  number: "No.",
  summary: "Summary",
};

const ru: typeof en = {
  subtitle: (number, draft) =>
    number === 0 ? "Первоначальная редакция" : `В редакции ${draft ? "проекта " : ""}изменений №\u00a0${number}`,
  inForce: "Срок действия",
  period: (from, until) => [from && `с ${from}`, until && `по ${until}`].filter(Boolean).join(" "),
  notInForce: "Проект, в действие не введён",
  identifier: "Идентификатор",
  calendar: "Календарь рабочих дней",
  contents: "Пункты",
  general: "Общие положения",
  valuationDays: "Оценка проводится, если {0}.",
  everyDay: "Оценка проводится ежедневно.",
  tags: "Виды оценки в порядке убывания приоритета: {0}.",
  needs: "Обязательные исходные данные: {0}.",
  or: " или ",
  clause: (clause) =>
    /^\d/.test(clause) ? `${clause.includes("–") ? "Пункты" : "Пункт"} ${clause}` : nameClause(clause, "ru"),
  noClause: "Положения без указания пункта",
  appliedIn: "Применяется в правилах: ",
  history: "История изменений: ",
  events: { changed: "изменён", added: "добавлен", removed: "исключён" },
  event: (what, number, from, clause) =>
    `${clause ? `пункт ${clause} ` : ""}${what} ${from ? `с ${from} (изменения` : "(проект изменений"} №\u00a0${number})`,
  outputs: "Результаты оценки",
  amendments: "Перечень изменений",
  number: "№",
  summary: "Содержание",
};

export const WORDS: Readonly<Record<Language, typeof en>> = { en, ru };
