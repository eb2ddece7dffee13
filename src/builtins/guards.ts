import { type Decimal, numberOf } from "../values/decimal.ts";
import { LIMITS } from "../values/limits.ts";
import { Failure, Missing } from "../values/outcome.ts";

const LONGEST_PLAIN_EXPONENT = 20;

/** A number as a message shows it: never hundreds of digits. */
export function brief(value: Decimal): string {
  const rounded = value.toSignificantDigits(15);
  return Math.abs(rounded.e) > LONGEST_PLAIN_EXPONENT ? rounded.toExponential() : rounded.toString();
}

export function arithmeticFailure(en: string, ru: string): Failure {
  return new Failure("arithmetic", { en, ru });
}

export function overflow(): Failure {
  return arithmeticFailure("a number is too large: it has over 1,000 digits", "число слишком велико: более 1000 цифр");
}

export function finite(value: Decimal): Decimal {
  if (value.isFinite()) return value;
  throw overflow();
}

/** `what` is the argument as the reference page has it, such as `round: places`. */
export function wholeNumber(value: Decimal, what: string, least: number, most: number): number {
  const whole = numberOf(value);
  if (value.isInteger() && whole >= least && whole <= most) return whole;
  throw arithmeticFailure(
    `${what} must be a whole number from ${least} to ${most}, not ${brief(value)}`,
    `${what} — нужно целое число от ${least} до ${most}, а задано ${brief(value)}`,
  );
}

export function checkSameLength(name: string, first: readonly unknown[], second: readonly unknown[]): void {
  if (first.length === second.length) return;
  throw arithmeticFailure(
    `${name} needs lists of one length, not of ${first.length} and ${second.length} items`,
    `для ${name} нужны списки одной длины, а заданы списки длиной ${first.length} и ${second.length}`,
  );
}

export function checkListLength(name: string, length: number, most: number = LIMITS.listLength): void {
  if (length <= most) return;
  throw new Failure("limit", {
    en: `${name} would give a list of more than ${most} items`,
    ru: `список, который даёт ${name}, длиннее ${most} элементов`,
  });
}

export function emptyList(name: string): Missing {
  return new Missing(() => ({ en: `${name} was given an empty list`, ru: `в ${name} передан пустой список` }));
}
