// Dates are typed as text: a browser's own date field follows the browser's locale, where 04/03 may be 3 April.

/** 14.05.2025 as 2025-05-14. Anything else stays as it is typed. */
export const inIso = (typed: string): string => typed.trim().replace(/^(\d\d)\.(\d\d)\.(\d{4})$/, "$3-$2-$1");

export const isWholeDate = (text = ""): boolean => /^\d{4}-\d\d-\d\d$/.test(text);
