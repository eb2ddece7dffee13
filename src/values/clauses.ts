import { compareText, type Language } from "./wording.ts";

/** As a text numbers them: 2, 2.9, 2.10, 2-1, 3, and annexes last. */
export function compareClauses(a: string, b: string): number {
  const padded = (clause: string): string => clause.replace(/\d+/g, (n) => n.padStart(8, "0")).replaceAll("-", "/");
  return compareText(padded(a), padded(b));
}

/** A clause has one spelling, which results carry; only an annex's is a word that prose must translate. */
export function nameClause(clause: string, language: Language): string {
  return language === "ru" ? clause.replace(/^Annex\b/, "Приложение") : clause;
}

/** `clause 12`, `п. 12`, `Annex 1` */
export function citeClause(clause: string, language: Language): string {
  return /^Annex\b/.test(clause) ? nameClause(clause, language) : `${language === "ru" ? "п." : "clause"} ${clause}`;
}
