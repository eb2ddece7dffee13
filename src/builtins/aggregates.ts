import type { Day } from "../values/dates.ts";
import { compare, type Decimal, decimalOf, dividedBy, ONE, times, ZERO } from "../values/decimal.ts";
import type { Numeric } from "../values/symbolic.ts";
import { NUMBER } from "../values/types.ts";
import type { Wording } from "../values/wording.ts";
import { add, BINARY, binary, multiply } from "./arithmetic.ts";
import { type Builtin, builtin, itemType, takes } from "./builtin.ts";
import { arithmeticFailure, checkSameLength, emptyList, finite } from "./guards.ts";

function total(values: readonly Decimal[]): Decimal {
  return values.reduce(BINARY["+"], ZERO);
}

function mean(values: readonly Decimal[]): Decimal {
  return dividedBy(total(values), decimalOf(values.length));
}

/** The middle value, or the mean of the two middle values. */
function median(values: readonly Decimal[]): Decimal {
  const ascending = values.toSorted(compare);
  return mean(ascending.slice((values.length - 1) >> 1, (values.length >> 1) + 1));
}

/** Σ value × weight / Σ weight: with prices and volumes, the VWAP. */
function weightedMean(values: readonly Decimal[], weights: readonly Decimal[]): Decimal {
  const weight = total(weights);
  if (weight.isZero()) throw arithmeticFailure("the weights add up to zero", "сумма весов равна нулю");
  return finite(dividedBy(total(values.map((value, index) => times(value, weights[index] as Decimal))), weight));
}

function fold(name: string, help: Wording, combine: (a: Numeric, b: Numeric) => Numeric, ofNone: Decimal): Builtin {
  return builtin({
    name,
    group: "lists",
    form: "items",
    help,
    parameters: [takes.list(takes.numeric("values"))],
    result: NUMBER,
    evaluate: ([values]) => (values.length > 0 ? values.reduce(combine) : ofNone),
  });
}

function average(name: string, help: Wording, compute: (values: readonly Decimal[]) => Decimal): Builtin {
  return builtin({
    name,
    group: "lists",
    form: "items",
    help,
    parameters: [takes.list(takes.number("values"))],
    result: NUMBER,
    evaluate: ([values]) => (values.length > 0 ? compute(values) : emptyList(name)),
  });
}

function extreme(name: "min" | "max", help: Wording): Builtin {
  const ofNumbers = binary(name);
  const choose = (a: Numeric | Day, b: Numeric | Day): Numeric | Day =>
    typeof a === "number" ? Math[name](a, b as Day) : ofNumbers(a, b as Numeric);
  const item = takes.any<Numeric | Day>("values", ["number", "date", "datetime", "time"]);
  return builtin({
    name,
    group: "lists",
    form: "items",
    help,
    parameters: [takes.list({ ...item, symbolic: true })],
    result: ([list]) => itemType(list),
    evaluate: ([values]) => (values.length > 0 ? values.reduce(choose) : emptyList(name)),
  });
}

export const AGGREGATES: readonly Builtin[] = [
  fold("sum", { en: "The sum; 0 for an empty list.", ru: "Сумма; для пустого списка — 0." }, add, ZERO),
  fold(
    "product",
    { en: "The product; 1 for an empty list.", ru: "Произведение; для пустого списка — 1." },
    multiply,
    ONE,
  ),
  average(
    "mean",
    {
      en: "The arithmetic mean; missing for an empty list.",
      ru: "Среднее арифметическое; для пустого списка значения нет.",
    },
    mean,
  ),
  average(
    "median",
    {
      en: "The middle value, or the mean of the two middle values; missing for an empty list.",
      ru: "Медиана (при чётном числе значений — среднее двух центральных); для пустого списка значения нет.",
    },
    median,
  ),
  builtin({
    name: "weighted_mean",
    group: "lists",
    help: {
      en: "Σ value × weight / Σ weight; missing for an empty list, an error if the weights add up to zero.",
      ru: "Средневзвешенное значение; для пустого списка значения нет, нулевая сумма весов — ошибка.",
    },
    parameters: [takes.list(takes.number("values")), takes.list(takes.number("weights"))],
    result: NUMBER,
    evaluate: ([values, weights]) => {
      checkSameLength("weighted_mean", values, weights);
      return values.length > 0 ? weightedMean(values, weights) : emptyList("weighted_mean");
    },
  }),
  extreme("min", {
    en: "The least number, or the earliest date or time; missing for an empty list.",
    ru: "Наименьшее число, самая ранняя дата или время; для пустого списка значения нет.",
  }),
  extreme("max", {
    en: "The greatest number, or the latest date or time; missing for an empty list.",
    ru: "Наибольшее число, самая поздняя дата или время; для пустого списка значения нет.",
  }),
];
