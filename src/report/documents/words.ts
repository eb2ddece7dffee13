// Words that several documents share.
import type { Status } from "../../interpreter/outputs/rows.ts";
import type { Language } from "../../values/wording.ts";
import { showNumber } from "./locale.ts";

const en = {
  methodology: "Methodology",
  version: "Version",
  clause: "Clause",
  date: "Date",
  fingerprint: "Fingerprint",
  fingerprintNote:
    "A fingerprint (SHA-256) identifies what a version computes: it changes with any rule or figure, and not with layout or wording.",
  overridden: "Parameters set for this run",
  dataFiles: "Data",
  warnings: "Warnings",
  assumed: "What is assumed",
  subject: "Provision",
  assumption: "Assumption",
  draft: "draft",
  decided: "Decided",
  agreed: "Agreed with the regulator",
  effective: "In force from",
  touched: { changed: "Clauses changed", added: "Clauses added", removed: "Clauses removed" },
  statuses: {
    ok: "valued",
    not_valued: "not valued",
    unpriced: "no price",
    error: "error",
    incomplete: "incomplete",
  } satisfies Record<Status, string>,
  shown: (shown: number, all: number): string => `Rows shown: ${showNumber(shown, "en")} of ${showNumber(all, "en")}.`,
  andMore: (count: number): string => `and ${count} more`,
  signature: "signature",
  name: "name",
  position: "position",
  blankDate: "____ __________ 20___",
};

const ru: typeof en = {
  methodology: "Методика",
  version: "Редакция",
  clause: "Пункт",
  date: "Дата",
  fingerprint: "Контрольная сумма",
  fingerprintNote:
    "Контрольная сумма (SHA-256) однозначно определяет порядок расчёта: она меняется при изменении любого правила или значения и не зависит от оформления и формулировок.",
  overridden: "Параметры, заданные при расчёте",
  dataFiles: "Исходные данные",
  warnings: "Предупреждения",
  assumed: "Принятые допущения",
  subject: "Положение",
  assumption: "Допущение",
  draft: "проект",
  decided: "Дата решения",
  agreed: "Дата согласования",
  effective: "Дата введения в действие",
  touched: { changed: "Изменены пункты", added: "Добавлены пункты", removed: "Исключены пункты" },
  statuses: {
    ok: "оценено",
    not_valued: "не оценивается",
    unpriced: "нет цены",
    error: "ошибка",
    incomplete: "расчёт не завершён",
  },
  shown: (shown, all) => `Показано строк: ${showNumber(shown, "ru")} из ${showNumber(all, "ru")}.`,
  andMore: (count) => `и ещё ${count}`,
  signature: "подпись",
  name: "фамилия, инициалы",
  position: "должность",
  blankDate: "«___» __________ 20___ г.",
};

export const COMMON: Readonly<Record<Language, typeof en>> = { en, ru };
