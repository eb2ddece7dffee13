// Apostrophes already there are guarded too, so that undoing the guard gives back exactly the text that was written.
const NEEDS_GUARD = /^'*[=+\-@\t\r]/;

/** Keeps a spreadsheet from taking a CSV cell for a formula. Only for text: a negative number is written as it is. */
export function guardText(text: string): string {
  return NEEDS_GUARD.test(text) ? `'${text}` : text;
}

export function unguardText(text: string): string {
  return text.startsWith("'") && NEEDS_GUARD.test(text) ? text.slice(1) : text;
}
