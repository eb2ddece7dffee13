import { BUILTINS } from "../../src/builtins/index.ts";
import { Calendar } from "../../src/values/calendar.ts";
import { formatDay, parseDay } from "../../src/values/dates.ts";
import { Decimal } from "../../src/values/decimal.ts";
import { Failure } from "../../src/values/outcome.ts";
import { Symbolic } from "../../src/values/symbolic.ts";

export const d = (value) => new Decimal(value);
export const ds = (values) => values.map(d);
export const day = parseDay;
export const unknown = () => new Symbolic("unknown");

/** For separate calculations: decimal.js alone, with digits to spare. */
export const Wide = Decimal.clone({ precision: 80 });

/** 2025, with Thursday 1 May and Friday 2 May off and Saturday 17 May worked. */
const calendar = new Calendar(
  "test",
  [{ from: day("2025-01-01"), to: day("2025-12-31") }],
  new Map([
    [day("2025-05-01"), false],
    [day("2025-05-02"), false],
    [day("2025-05-17"), true],
  ]),
);

export const call = (name, ...values) => BUILTINS.get(name).evaluate(values, { calendar, spend() {} });
export const written = (name, ...values) => String(call(name, ...values));
export const dated = (name, ...values) => formatDay(call(name, ...values));

/** "kind: message" of the failure that the action throws. */
export function failureOf(action) {
  try {
    return `no failure, but ${action()}`;
  } catch (thrown) {
    if (thrown instanceof Failure) return `${thrown.kind}: ${thrown.message.en}`;
    throw thrown;
  }
}

export const failure = (name, ...values) => failureOf(() => call(name, ...values));

export const distance = (a, b) => new Wide(a).minus(b).abs().toNumber();
