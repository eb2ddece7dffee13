import { ImportedXmlComponent } from "docx";
import { printable } from "../model.ts";

export type Element = ImportedXmlComponent;

/** XML that the library has no class for. Strings are text, and the library escapes them. */
export function element(
  name: string,
  attributes?: Readonly<Record<string, string | number>>,
  ...children: readonly (Element | string)[]
): Element {
  const made = new ImportedXmlComponent(name, attributes);
  for (const child of children) made.push(typeof child === "string" ? printable(child) : child);
  return made;
}

export function group(name: string, ...children: readonly Element[]): Element {
  return element(name, undefined, ...children);
}
