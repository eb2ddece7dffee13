export type Language = "en" | "ru";

/** The same words in both languages of the product. */
export interface Wording {
  readonly en: string;
  readonly ru: string;
}

export function inBothLanguages(say: (language: Language) => string): Wording {
  return { en: say("en"), ru: say("ru") };
}

/** Orders by UTF-16 code unit, so that no result depends on the locale. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
