import { citeClause } from "../../values/clauses.ts";
import type { Language } from "../../values/wording.ts";

const en = {
  version: "version",
  clause: (clause: string): string => citeClause(clause, "en"),
  missing: "no value",
  not_valued: "not valued",
  error: "error",
  does_not_apply: "does not apply",
  notApplying: "do not apply",
  because: "since",
  check: "check",
  from: "from",
  drops: "drops",
  kept: "kept",
  reading: "our reading",
  assumed: "assumed",
  assumedClauses: "Rests on assumed clauses",
  warnings: "Warnings",
  reason: "Reason",
  sources: "Rows used",
  otherRows: "Other rows (add a key, or --output, to explain one)",
  more: (count: number): string => `${count} more rules: add --depth 3, --depth all or --rule <id>.`,
};

const ru: typeof en = {
  version: "редакция",
  clause: (clause) => citeClause(clause, "ru"),
  missing: "нет значения",
  not_valued: "не оценивается",
  error: "ошибка",
  does_not_apply: "не применяется",
  notApplying: "не применяются",
  because: "так как",
  check: "проверка",
  from: "из",
  drops: "отсеяно",
  kept: "отобрано",
  reading: "наше толкование",
  assumed: "допущение",
  assumedClauses: "Допущения по пунктам",
  warnings: "Предупреждения",
  reason: "Причина",
  sources: "Использованные строки",
  otherRows: "Другие строки (чтобы разобрать одну из них, добавьте её ключ или --output)",
  more: (count) => `Не показано правил: ${count}. Добавьте --depth 3, --depth all или --rule <id>.`,
};

export type Words = typeof en;

export const WORDS: Readonly<Record<Language, Words>> = { en, ru };
