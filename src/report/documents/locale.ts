// Numbers and dates as each language writes them. Intl is not used, since its data differ between machines.
import { compareClauses } from "../../values/clauses.ts";
import { type Day, formatDay } from "../../values/dates.ts";
import type { ScalarKind } from "../../values/types.ts";
import { formatScalar, type Scalar } from "../../values/value.ts";
import type { Language } from "../../values/wording.ts";

const MARKS = { en: { thousands: ",", point: "." }, ru: { thousands: "\u00a0", point: "," } } as const;

export const NO_VALUE = "—";

/** `plain` is in plain decimal notation, and keeps all its digits. */
export function showNumber(plain: string | number, language: Language): string {
  const [whole = "", fraction] = String(plain).split(".");
  const { thousands, point } = MARKS[language];
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, thousands).replace("-", "−");
  return fraction === undefined ? grouped : `${grouped}${point}${fraction}`;
}

export function showSigned(plain: string, language: Language): string {
  return `${/^[\d.]*[1-9]/.test(plain) ? "+" : ""}${showNumber(plain, language)}`;
}

/** A result's cell. */
export function showCell(text: string | null | undefined, type: ScalarKind, language: Language): string {
  if (text === null || text === undefined || text === "") return NO_VALUE;
  if (type === "number") return showNumber(text, language);
  if (type === "boolean") return { en: ["no", "yes"], ru: ["нет", "да"] }[language][Number(text === "true")] as string;
  if (type === "text") return text;
  const moment = text.replace("T", " ").replace(/(\d\d:\d\d):00$/, "$1");
  return language === "ru" ? moment.replace(/^(\d{4})-(\d\d)-(\d\d)/, "$3.$2.$1") : moment;
}

export function showScalar(value: Scalar | undefined, type: ScalarKind, language: Language): string {
  if (value === undefined) return NO_VALUE;
  return showCell(typeof value === "object" ? value.toFixed() : formatScalar(value, type), type, language);
}

export function showDay(day: Day, language: Language): string {
  return showCell(formatDay(day), "date", language);
}

export function showPeriod(from: Day, to: Day, language: Language): string {
  return from === to ? showDay(from, language) : `${showDay(from, language)} – ${showDay(to, language)}`;
}

/** A rule's message, with its dates and percentages in the language's form. Other numbers may be clauses or codes. */
export function showMessage(text: string, language: Language): string {
  return text
    .replace(/(?<![\w-])\d{4}-\d\d-\d\d(?![\w-])/g, (day) => showCell(day, "date", language))
    .replace(/(?<=^|\s)(-?\d+(?:\.\d+)?) %/g, (_, figure: string) => `${showNumber(figure, language)}\u00a0%`);
}

export function quoted(text: string, language: Language): string {
  return language === "ru" ? `«${text.replaceAll("«", "„").replaceAll("»", "“")}»` : `“${text}”`;
}

export function listClauses(clauses: Iterable<string>): string {
  return [...new Set(clauses)].sort(compareClauses).join(", ");
}
