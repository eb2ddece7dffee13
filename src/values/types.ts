import type { TableDefinition } from "./table.ts";

export type ScalarKind = "number" | "text" | "boolean" | "date" | "datetime" | "time";

export interface TextType {
  readonly kind: "text";
  /** The only values it can have, unless `codeLength` admits more. */
  readonly values?: readonly string[];
  /** Any code of this many capital letters and digits is a value too. */
  readonly codeLength?: number;
  /** The values are written in the methodology, so each must be one that the other side can have. */
  readonly written?: boolean;
}

export interface ListType {
  readonly kind: "list";
  readonly item: Type;
  /** In a group: the fields that all its items share, which can be read from the group itself. */
  readonly shared?: readonly string[];
}

export interface RecordType {
  readonly kind: "record";
  readonly fields: ReadonlyMap<string, Type>;
}

export interface RowType {
  readonly kind: "row";
  readonly table: TableDefinition;
}

/** `nothing` is the type of `missing`, of an empty list's items and of a faulty formula: it fits everywhere. */
export type Type =
  { readonly kind: Exclude<ScalarKind, "text"> | "nothing" } | TextType | ListType | RecordType | RowType;

export const NUMBER: Type = { kind: "number" };
export const TEXT: Type = { kind: "text" };
export const BOOLEAN: Type = { kind: "boolean" };
export const DATE: Type = { kind: "date" };
export const DATETIME: Type = { kind: "datetime" };
export const TIME: Type = { kind: "time" };
export const NOTHING: Type = { kind: "nothing" };

export function listOf(item: Type): ListType {
  return { kind: "list", item };
}

export function recordOf(fields: Readonly<Record<string, Type>>): RecordType {
  return { kind: "record", fields: new Map(Object.entries(fields)) };
}

export function oneOf(values: readonly string[]): TextType {
  return { kind: "text", values };
}

export function isScalar(type: Type): boolean {
  return type.kind !== "list" && type.kind !== "record" && type.kind !== "row";
}

export function admitsText(type: TextType, text: string): boolean {
  if (!type.values && !type.codeLength) return true;
  return (type.values?.includes(text) ?? false) || (text.length === type.codeLength && /^[A-Z0-9]+$/.test(text));
}

function unifyText(a: TextType, b: TextType): Type {
  if (!a.values || !b.values || a.codeLength || b.codeLength) return TEXT;
  return { kind: "text", values: [...new Set([...a.values, ...b.values])], written: a.written && b.written };
}

function unifyRecords(a: RecordType, b: RecordType): Type | undefined {
  const fields = new Map(a.fields);
  for (const [name, type] of b.fields) {
    const both = unify(fields.get(name) ?? NOTHING, type);
    if (!both) return undefined;
    fields.set(name, both);
  }
  return { kind: "record", fields };
}

/** The type of a value that is either an `a` or a `b`. A field that only one of two records has is missing in the other. */
export function unify(a: Type, b: Type): Type | undefined {
  if (a === b || b.kind === "nothing") return a;
  if (a.kind === "nothing") return b;
  if (a.kind === "text" && b.kind === "text") return unifyText(a, b);
  if (a.kind === "record" && b.kind === "record") return unifyRecords(a, b);
  if (a.kind === "row" && b.kind === "row") return a.table.name === b.table.name ? a : undefined;
  if (a.kind === "list" && b.kind === "list") {
    const item = unify(a.item, b.item);
    return item && { kind: "list", item, shared: a.shared?.filter((field) => b.shared?.includes(field)) };
  }
  return a.kind === b.kind ? a : undefined;
}

const SCALAR_NAMES = {
  number: "a number",
  text: "text",
  boolean: "a yes/no value",
  date: "a date",
  datetime: "a date and time",
  time: "a time of day",
  nothing: "a value",
} as const;

export function describeType(type: Type): string {
  if (type.kind === "list")
    return type.item.kind === "nothing" ? "a list" : `a list (each item ${describeType(type.item)})`;
  if (type.kind === "record") return `a record of ${[...type.fields.keys()].join(", ")}`;
  return type.kind === "row" ? `a row of ${type.table.name}` : SCALAR_NAMES[type.kind];
}
