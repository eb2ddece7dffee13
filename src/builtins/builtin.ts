import type { Calendar } from "../values/calendar.ts";
import type { Day, Moment, TimeOfDay } from "../values/dates.ts";
import type { Decimal } from "../values/decimal.ts";
import type { Numeric } from "../values/symbolic.ts";
import { BOOLEAN, DATE, DATETIME, listOf, NOTHING, NUMBER, oneOf, TEXT, TIME, type Type } from "../values/types.ts";
import type { Value } from "../values/value.ts";
import type { Wording } from "../values/wording.ts";

/** `T` is what `evaluate` receives. A `type` of `nothing` takes any value. */
export interface Parameter<T = unknown> {
  readonly name: string;
  readonly type: Type;
  /** Narrows a `nothing`, or a list of it, to these kinds. */
  readonly kinds?: readonly Type["kind"][];
  /** It, or its items, may depend on the unknown of a search. Otherwise the interpreter fails such a call. */
  readonly symbolic?: boolean;
  readonly received?: T;
}

export interface Meter {
  /** Charges a long computation to the run's allowance, in steps of about a microsecond. It throws once that is spent. */
  spend(steps: number): void;
}

export interface BuiltinContext extends Meter {
  readonly calendar: Calendar;
}

interface Signature {
  readonly name: string;
  readonly group: "numbers" | "lists" | "text" | "dates" | "curves" | "searches";
  readonly help: Wording;
  readonly result: Type | ((argumentTypes: readonly Type[]) => Type);
  /**
   * `items`: its one parameter is a list, which a call may also spell out as in `max(a, b)`.
   * `texts`: any number of scalars, which arrive as one list of their written forms.
   * `search`: called as `name(formula for x from a to b [step s])`, which arrive in that order.
   */
  readonly form?: "items" | "texts" | "search";
  /** Without this, a missing argument or list item makes the call missing, and `evaluate` never sees one. */
  readonly seesMissing?: "items";
}

/** Everything about one function: the checker, the evaluator, the reference page and completions all read this. */
export interface Builtin extends Signature {
  readonly parameters: readonly Parameter[];
  /** Throws a `Failure` where there is no right answer. */
  evaluate(values: readonly unknown[], context: BuiltinContext): Value;
}

type Received<P extends readonly Parameter[]> = { [K in keyof P]: P[K] extends Parameter<infer T> ? T : never };

export function builtin<const P extends readonly Parameter[]>(
  definition: Signature & { readonly parameters: P; evaluate(values: Received<P>, context: BuiltinContext): Value },
): Builtin {
  return definition as Builtin;
}

/** Parameters by what they take. */
export const takes = {
  number: (name: string): Parameter<Decimal> => ({ name, type: NUMBER }),
  numeric: (name: string): Parameter<Numeric> => ({ name, type: NUMBER, symbolic: true }),
  text: (name: string): Parameter<string> => ({ name, type: TEXT }),
  oneOf: <T extends string>(name: string, values: readonly T[]): Parameter<T> => ({ name, type: oneOf(values) }),
  boolean: (name: string): Parameter<boolean> => ({ name, type: BOOLEAN }),
  date: (name: string): Parameter<Day> => ({ name, type: DATE }),
  datetime: (name: string): Parameter<Moment> => ({ name, type: DATETIME }),
  time: (name: string): Parameter<TimeOfDay> => ({ name, type: TIME }),
  any: <T = Value>(name: string, kinds?: readonly Type["kind"][]): Parameter<T> => ({ name, type: NOTHING, kinds }),
  list: <T>(item: Parameter<T>): Parameter<readonly T[]> => ({ ...item, type: listOf(item.type), received: undefined }),
};

/** The type of a list's items, for a builtin whose result follows its argument. */
export function itemType(list: Type | undefined): Type {
  return list?.kind === "list" ? list.item : NOTHING;
}
