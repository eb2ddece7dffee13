import {
  type Day,
  dayOfMoment,
  daysInMonth,
  formatDay,
  isDay,
  makeDay,
  partsOf,
  SECONDS_PER_DAY,
  weekdayOf,
} from "../values/dates.ts";
import { decimalOf, dividedBy } from "../values/decimal.ts";
import { DATE, DATETIME, NUMBER } from "../values/types.ts";
import type { Wording } from "../values/wording.ts";
import { type Builtin, builtin, takes } from "./builtin.ts";
import { arithmeticFailure, wholeNumber } from "./guards.ts";

const SECONDS_PER_MINUTE = decimalOf(60);
const MOST_MONTHS = 120_000;

function inRange(moved: Day | undefined, from: Day): Day {
  if (moved !== undefined && isDay(moved)) return moved;
  throw arithmeticFailure(
    `${formatDay(from)} would be moved outside the years 1000 to 9999`,
    `при сдвиге даты ${formatDay(from)} год выходит за пределы от 1000 до 9999`,
  );
}

function monthEnd(date: Day): Day {
  const { year, month, day } = partsOf(date);
  return date + daysInMonth(year, month) - day;
}

/** Excel's EDATE. */
function addMonths(date: Day, months: number): Day {
  const parts = partsOf(date);
  const sinceYearZero = parts.year * 12 + parts.month - 1 + months;
  const year = Math.floor(sinceYearZero / 12);
  const month = sinceYearZero - year * 12 + 1;
  return inRange(makeDay(year, month, Math.min(parts.day, daysInMonth(year, month))), date);
}

function landmark(name: string, find: (date: Day) => Day, help: Wording): Builtin {
  const parameters = [takes.date("date")] as const;
  return builtin({ name, group: "dates", help, parameters, result: DATE, evaluate: ([date]) => find(date) });
}

export const DATES: readonly Builtin[] = [
  builtin({
    name: "day",
    group: "dates",
    help: { en: "The date of a date and time.", ru: "Дата без времени." },
    parameters: [takes.datetime("datetime")],
    result: DATE,
    evaluate: ([moment]) => dayOfMoment(moment),
  }),
  builtin({
    name: "at",
    group: "dates",
    help: { en: "That time of day on that date.", ru: "Соединяет дату и время суток." },
    parameters: [takes.date("date"), takes.time("time")],
    result: DATETIME,
    evaluate: ([date, time]) => date * SECONDS_PER_DAY + time,
  }),
  builtin({
    name: "minutes_between",
    group: "dates",
    help: {
      en: "The minutes from one moment to another, with their fraction.",
      ru: "Число минут между двумя моментами, с дробной частью.",
    },
    parameters: [takes.datetime("from"), takes.datetime("to")],
    result: NUMBER,
    evaluate: ([from, to]) => dividedBy(decimalOf(to - from), SECONDS_PER_MINUTE),
  }),
  landmark("week_start", (date) => inRange(date - weekdayOf(date) + 1, date), {
    en: "The Monday of the date's week.",
    ru: "Понедельник недели, на которую приходится дата.",
  }),
  landmark("month_start", (date) => date - partsOf(date).day + 1, {
    en: "The first day of the date's month.",
    ru: "Первый день месяца.",
  }),
  landmark("month_end", monthEnd, { en: "The last day of the date's month.", ru: "Последний день месяца." }),
  builtin({
    name: "year",
    group: "dates",
    help: { en: "The date's year, as a number.", ru: "Год даты в виде числа." },
    parameters: [takes.date("date")],
    result: NUMBER,
    evaluate: ([date]) => decimalOf(partsOf(date).year),
  }),
  builtin({
    name: "add_months",
    group: "dates",
    help: {
      en: "The same day n months later (earlier, for a negative n), or that month's last day if it has no such day.",
      ru: "То же число через n месяцев (при отрицательном n — назад); если такого числа нет — последний день месяца.",
    },
    parameters: [takes.date("date"), takes.number("n")],
    result: DATE,
    evaluate: ([date, n]) => addMonths(date, wholeNumber(n, "add_months: n", -MOST_MONTHS, MOST_MONTHS)),
  }),
];
