// Each function as a phrase. One that is typeset as mathematics, such as `exp`, needs none.
import type { Wording } from "../../../values/wording.ts";

const PHRASES: Readonly<Record<string, readonly [en: string, ru: string]>> = {
  required: ["{0} (an error if there is none)", "{0} (отсутствие значения — ошибка)"],
  clause_of: ["the clause that gave {0}", "пункт, по которому определено значение {0}"],
  tag_of: ["the kind of {0}", "вид значения {0}"],
  mod: ["the remainder of {0} divided by {1}", "остаток от деления {0} на {1}"],
  round: ["{0} rounded {2} (decimal places: {1})", "{0} с округлением {2} (знаков после запятой: {1})"],
  sum: ["the sum of {0}", "сумма значений {0}"],
  product: ["the product of {0}", "произведение значений {0}"],
  mean: ["the mean of {0}", "среднее арифметическое значений {0}"],
  median: ["the median of {0}", "медиана значений {0}"],
  weighted_mean: ["the mean of {0} weighted by {1}", "среднее значений {0} с весами {1}"],
  min: ["the least of {0}", "наименьшее из значений {0}"],
  max: ["the greatest of {0}", "наибольшее из значений {0}"],
  present: ["{0}, as far as they have a value", "{0} (из числа имеющихся)"],
  count: ["the number of items in {0}", "число элементов в перечне {0}"],
  first: ["the first of {0}", "первый элемент перечня {0}"],
  last: ["the last of {0}", "последний элемент перечня {0}"],
  any: ["at least one of {0} holds", "выполняется хотя бы одно из условий {0}"],
  all: ["all of {0} hold", "выполняются все условия {0}"],
  distinct: ["{0} without repeats", "{0} без повторов"],
  sorted: ["{0} in ascending order", "{0} по возрастанию"],
  flatten: ["the lists {0} joined", "объединение перечней {0}"],
  position: ["the place of {0} in {1}", "номер значения {0} в перечне {1}"],
  range: ["the whole numbers from {0} to {1}", "целые числа от {0} до {1}"],
  text: ["the text made of {0}", "текст, составленный из {0}"],
  latin: ["{0} in Latin letters", "{0} латинскими буквами"],
  day: ["the day of {0}", "{0} без учёта времени"],
  at: ["{0} at {1}", "{0}, время {1}"],
  minutes_between: ["the minutes from {0} to {1}", "число минут от {0} до {1}"],
  week_start: ["the Monday of the week of {0}", "понедельник недели, на которую приходится {0}"],
  month_start: ["the first day of the month of {0}", "первый день месяца, на который приходится {0}"],
  month_end: ["the last day of the month of {0}", "последний день месяца, на который приходится {0}"],
  year: ["the year of {0}", "год, на который приходится {0}"],
  add_months: ["{0} moved by {1} months", "{0} со сдвигом на {1} мес."],
  is_working_day: ["{0} is a working day", "{0} — рабочий день"],
  working_days: ["the working days from {0} to {1}", "рабочие дни периода (начало — {0}, конец — {1})"],
  working_days_before: ["{1} working days before {0}", "{0} минус {1} раб. дн."],
  working_days_after: ["{1} working days after {0}", "{0} плюс {1} раб. дн."],
  day_count: ["the days from {0} to {1} under {2}", "срок в днях (начало — {0}, конец — {1}, база — {2})"],
  year_days: ["the days in a year under {0}", "число дней в году по базе {0}"],
  year_fraction: ["the years from {0} to {1} under {2}", "срок в годах (начало — {0}, конец — {1}, база — {2})"],
  interpolate: [
    "the linear interpolation of {0} over {1} at {2}",
    "линейная интерполяция значений {0} по узлам {1} в точке {2}",
  ],
  nelson_siegel: [
    "the Nelson-Siegel curve at the term {0}, with the parameters {1}, {2}, {3} and {4}",
    "значение кривой Нельсона — Сигеля для срока {0} с параметрами {1}, {2}, {3} и {4}",
  ],
  polynomial: [
    "the polynomial with the coefficients {0} at {1}",
    "значение многочлена с коэффициентами {0} в точке {1}",
  ],
  polynomial_fit: [
    "the least-squares polynomial of degree {2} of {0} on {1}",
    "многочлен степени {2}, приближающий {0} по {1} методом наименьших квадратов",
  ],
  trimmed_fit: [
    "the least-squares polynomial of degree {2} of {0} on {1}, the farthest points dropped until R² reaches {3}",
    "многочлен степени {2}, приближающий {0} по {1} методом наименьших квадратов, с исключением самых далёких точек, пока R² не достигнет {3}",
  ],
  nelson_siegel_fit: [
    "the Nelson-Siegel curve fitted to {0} on {1} with the weights {2}, and tau from {3}",
    "кривая Нельсона — Сигеля, приближающая {0} по {1} с весами {2}, где tau выбирается из {3}",
  ],
  nelson_siegel_anchored_fit: [
    "the Nelson-Siegel curve fitted to {0} on {1} with the weights {2}, and tau from {3}, starting at {4}",
    "кривая Нельсона — Сигеля, приближающая {0} по {1} с весами {2}, где tau выбирается из {3}, а начальная ставка равна {4}",
  ],
  root: ["the {1} at which {0} is zero", "значение {1}, при котором выражение {0} равно нулю"],
  grid_minimum: ["the {1} at which {0} is least", "значение {1}, при котором выражение {0} минимально"],
};

export const ROUNDINGS: ReadonlyMap<unknown, Wording> = new Map([
  ["half_up", { en: "with a half going away from zero", ru: "по правилам математического округления" }],
  ["half_even", { en: "with a half going to the even digit", ru: "по правилам банковского округления" }],
  ["up", { en: "away from zero", ru: "в большую по модулю сторону" }],
  ["down", { en: "towards zero", ru: "в меньшую по модулю сторону" }],
  ["floor", { en: "downwards", ru: "в меньшую сторону" }],
  ["ceiling", { en: "upwards", ru: "в большую сторону" }],
]);

export function functionPhrase(name: string): Wording | undefined {
  const phrase = Object.hasOwn(PHRASES, name) ? PHRASES[name] : undefined;
  return phrase && { en: phrase[0], ru: phrase[1] };
}
