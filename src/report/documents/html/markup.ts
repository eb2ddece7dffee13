import { printable } from "../model.ts";

export function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** `inner` is markup; the attributes are text. */
export function tag(name: string, attributes: Attributes, inner = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    return ` ${key}="${typeof value === "number" ? Number(value.toFixed(1)) : escaped(value)}"`;
  });
  return `<${name}${written.join("")}>${inner}</${name}>`;
}
