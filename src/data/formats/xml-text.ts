const ESCAPES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** Undoes XML's own escapes. An entity that a file defines for itself is left as written. */
export function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#x([\da-fA-F]{1,5})|#(\d{1,6})|([a-z]+));/g, (whole, hex, decimal, name) => {
    if (name) return ESCAPES.get(name) ?? whole;
    return String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal));
  });
}
