import { Decimal, ROUNDING_MODES, type RoundingMode, withoutCuttingError } from "../values/decimal.ts";
import type { UnaryOperation } from "../values/symbolic.ts";
import { NUMBER } from "../values/types.ts";
import type { Wording } from "../values/wording.ts";
import { nonZero, unary } from "./arithmetic.ts";
import { type Builtin, builtin, takes } from "./builtin.ts";
import { finite, wholeNumber } from "./guards.ts";

const MOST_PLACES = 100;
const MODES = Object.keys(ROUNDING_MODES) as RoundingMode[];

function elementary(name: UnaryOperation, help: Wording): Builtin {
  const apply = unary(name);
  const parameters = [takes.numeric("x")] as const;
  return builtin({ name, group: "numbers", help, parameters, result: NUMBER, evaluate: ([x]) => apply(x) });
}

function round(computed: Decimal, places: number, mode: RoundingMode): Decimal {
  const x = withoutCuttingError(computed, places);
  const rounding = ROUNDING_MODES[mode];
  return places >= 0 ? x.toDecimalPlaces(places, rounding) : finite(x.toNearest(new Decimal(`1e${-places}`), rounding));
}

function floorRemainder(a: Decimal, b: Decimal): Decimal {
  const remainder = a.modulo(nonZero(b));
  return remainder.isZero() || remainder.isNegative() === b.isNegative() ? remainder : remainder.plus(b);
}

export const NUMBERS: readonly Builtin[] = [
  elementary("abs", { en: "The number without its sign.", ru: "Модуль числа." }),
  elementary("exp", { en: "e to the power x.", ru: "Число e в степени x." }),
  elementary("ln", {
    en: "The natural logarithm of a number above zero.",
    ru: "Натуральный логарифм числа больше нуля.",
  }),
  builtin({
    name: "floor",
    group: "numbers",
    help: { en: "The greatest whole number that is not above x.", ru: "Наибольшее целое число, не превышающее x." },
    parameters: [takes.number("x")],
    result: NUMBER,
    evaluate: ([x]) => round(x, 0, "floor"),
  }),
  builtin({
    name: "mod",
    group: "numbers",
    help: {
      en: "The remainder of a divided by b, with the sign of b, as in Excel.",
      ru: "Остаток от деления a на b со знаком b, как в Excel.",
    },
    parameters: [takes.number("a"), takes.number("b")],
    result: NUMBER,
    evaluate: ([a, b]) => floorRemainder(a, b),
  }),
  builtin({
    name: "round",
    group: "numbers",
    help: {
      en: 'x rounded to that many decimal places; "half_up" is ordinary rounding, with a half going away from zero.',
      ru: 'Округляет x до заданного числа знаков после запятой; "half_up" — по правилам математического округления.',
    },
    parameters: [takes.number("x"), takes.number("places"), takes.oneOf("mode", MODES)],
    result: NUMBER,
    evaluate: ([x, places, mode]) => round(x, wholeNumber(places, "round: places", -MOST_PLACES, MOST_PLACES), mode),
  }),
];
