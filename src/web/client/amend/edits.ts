// The form reads the editor's text and changes it in place, so the two can never disagree and comments stay.
import { parseYaml } from "../../../methodology/yaml/parse.ts";
import {
  child,
  type Entry,
  entriesOf,
  itemsOf,
  type MapNode,
  type Node,
  textAt,
} from "../../../methodology/yaml/tree.ts";
import { Refusal } from "../../../values/diagnostics.ts";

import { inIso, isWholeDate } from "../shared/dates.ts";

export type ValueKind = "number" | "boolean" | "date" | "text" | "list";

const NUMBER = /^-?\d+(\.\d+)?$/;
const SELF_EVIDENT = /^(-?\d+(\.\d+)?|true|false|\d{4}-\d\d-\d\d|\d\d:\d\d(:\d\d)?)$/;
const BARE_WORD = /^[\p{L}_][\p{L}\d_-]*$/u;

export function treeOf(text: string): MapNode | undefined {
  try {
    return parseYaml({ name: "", text });
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

export function kindOf(parameter: Node): ValueKind {
  const value = child(parameter, "value");
  if (value?.kind !== "scalar") return "list";
  const declared = textAt(parameter, "type");
  if (declared) return declared === "number" || declared === "boolean" || declared === "date" ? declared : "text";
  if (value.quoted) return "text";
  if (NUMBER.test(value.text)) return "number";
  if (/^(true|false)$/.test(value.text)) return "boolean";
  return isWholeDate(value.text) ? "date" : "text";
}

/** A list's items are set apart by semicolons, since a comma may be a decimal mark. */
export function shownValue(value: Node | undefined): string {
  return itemsOf(value)
    .map((item) => (item.kind === "scalar" ? item.text : ""))
    .join("; ");
}

/** Undefined unless it is surely one number: in English, 2,000 is not 2. */
function numberOf(typed: string, commaIsDecimal: boolean): string | undefined {
  const plain = typed.replace(/(?<=\d)\s(?=\d{3}\b)/g, "").trim();
  const spelled = commaIsDecimal ? plain.replace(",", ".") : plain;
  return NUMBER.test(spelled) ? spelled : undefined;
}

/** In the manner of the value that it replaces, since quotes decide a parameter's type. */
function scalarOf(typed: string, like: Node | undefined, commaIsDecimal: boolean): string | undefined {
  const isBare = like?.kind === "scalar" && !like.quoted;
  if (isBare && NUMBER.test(like.text)) return numberOf(typed, commaIsDecimal);
  const text = like?.kind === "scalar" && isWholeDate(like.text) ? inIso(typed) : typed.trim();
  if (isBare && isWholeDate(like.text)) return isWholeDate(text) ? text : undefined;
  if (isBare && SELF_EVIDENT.test(like.text)) return SELF_EVIDENT.test(text) ? text : undefined;
  return isBare && BARE_WORD.test(text) && !SELF_EVIDENT.test(text) ? text : JSON.stringify(text);
}

/** The text with a parameter's value replaced; undefined if what was typed is not a value of its kind. */
export function withValue(
  value: Node,
  typed: string,
  commaIsDecimal: boolean,
  like: Node | undefined = itemsOf(value)[0],
): string | undefined {
  const { text } = value.file;
  const typedItems = value.kind === "list" ? typed.split(";").filter((item) => item.trim()) : [typed];
  const items = typedItems.map((item) => scalarOf(item, like, commaIsDecimal));
  if (items.includes(undefined)) return undefined;
  const written = value.kind === "list" ? `[${items.join(", ")}]` : items[0];
  const before = text.slice(0, value.start);
  // A list of dashes may start in its key's own column, where brackets may not.
  const margin = /\n *$/.test(before) && value.kind === "list" && text[value.start] === "-" ? "  " : "";
  return before + margin + written + text.slice(endOf(value));
}

function endOf({ file, start, end }: Node): number {
  return start + file.text.slice(start, end).trimEnd().length;
}

/** An entry on lines of its own takes along the comments above it and after it. */
function extentOf({ key, value }: Entry, ownLines: boolean): [number, number] {
  const { text } = key.file;
  const end = endOf(value);
  if (!ownLines) return [key.start, end];
  let start = text.lastIndexOf("\n", key.start) + 1;
  for (;;) {
    const above = text.lastIndexOf("\n", start - 2) + 1;
    if (!text.startsWith(`${" ".repeat(key.start - text.lastIndexOf("\n", key.start) - 1)}#`, above)) break;
    start = above;
  }
  return [start, `${text}\n`.indexOf("\n", end)];
}

/** The text with the step at `position` and the next one changed round. */
export function withStepsSwapped(steps: Node, position: number): string {
  const { text } = steps.file;
  const [first, second] = [...entriesOf(steps).values()]
    .slice(position)
    .map((entry) => extentOf(entry, text[steps.start] !== "{"));
  if (!first || !second) return text;
  return (
    text.slice(0, first[0]) +
    text.slice(...second) +
    text.slice(first[1], second[0]) +
    text.slice(...first) +
    text.slice(second[1])
  );
}
