import { type Day, formatDay, formatMoment, formatTime, parseDay, parseMoment, parseTime } from "./dates.ts";
import { compare, type Decimal, formatDecimal, isSmallWhole, numberOf, parseDecimal } from "./decimal.ts";
import type { Missing } from "./outcome.ts";
import type { Symbolic } from "./symbolic.ts";
import type { Row } from "./table.ts";
import type { ScalarKind, Type } from "./types.ts";
import { compareText } from "./wording.ts";

/** A JavaScript number is always a date, a date and time, or a time of day; the static type says which. */
export type Scalar = Decimal | string | boolean | Day;

export type Value = Scalar | Missing | Row | Fields | Symbolic | readonly Value[];

/** A record. Records made by one formula share their `names`. */
export class Fields {
  constructor(
    readonly names: readonly string[],
    readonly values: readonly Value[],
  ) {}

  static of(fields: Readonly<Record<string, Value>>): Fields {
    return new Fields(Object.keys(fields), Object.values(fields));
  }

  get(name: string): Value | undefined {
    return this.values[this.names.indexOf(name)];
  }
}

/** Both must be of one kind. */
export function compareScalars(a: Scalar, b: Scalar): number {
  if (typeof a === "string") return compareText(a, b as string);
  return typeof a === "object" ? compare(a, b as Decimal) : Number(a) - Number(b);
}

export type ScalarKey = string | number | boolean;

/** Equal scalars of one kind have the same key in a `Map`. */
export function scalarKey(value: Scalar): ScalarKey {
  if (typeof value !== "object") return value;
  return isSmallWhole(value) ? numberOf(value) : value.toString();
}

/** Reads the one clean spelling of each kind, as methodology files and results have it. */
export function parseScalar(text: string, kind: ScalarKind): Scalar | undefined {
  switch (kind) {
    case "number":
      return parseDecimal(text);
    case "date":
      return parseDay(text);
    case "datetime":
      return parseMoment(text);
    case "time":
      return parseTime(text);
    case "boolean":
      return text === "true" || text === "false" ? text === "true" : undefined;
    case "text":
      return text;
  }
}

export function formatScalar(value: Scalar, kind: Type["kind"]): string {
  if (typeof value === "object") return formatDecimal(value);
  if (typeof value !== "number") return String(value);
  if (kind === "datetime") return formatMoment(value);
  return kind === "time" ? formatTime(value) : formatDay(value);
}
