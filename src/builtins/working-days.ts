import type { Calendar } from "../values/calendar.ts";
import type { Day } from "../values/dates.ts";
import { BOOLEAN, DATE, listOf } from "../values/types.ts";
import type { Wording } from "../values/wording.ts";
import { type Builtin, builtin, takes } from "./builtin.ts";
import { wholeNumber } from "./guards.ts";

const MOST_WORKING_DAYS = 10_000;

function workingDays(from: Day, to: Day, calendar: Calendar): Day[] {
  const days: Day[] = [];
  for (let day = from; day <= to; day++) if (calendar.isWorkingDay(day)) days.push(day);
  return days;
}

/** Excel's WORKDAY. */
function stepper(name: string, direction: 1 | -1, help: Wording): Builtin {
  const argument = `${name}: n`;
  return builtin({
    name,
    group: "dates",
    help,
    parameters: [takes.date("date"), takes.number("n")],
    result: DATE,
    evaluate: ([date, n], { calendar }) => {
      let day = date;
      for (let left = wholeNumber(n, argument, 0, MOST_WORKING_DAYS); left > 0; ) {
        day += direction;
        if (calendar.isWorkingDay(day)) left--;
      }
      return day;
    },
  });
}

export const WORKING_DAYS: readonly Builtin[] = [
  builtin({
    name: "is_working_day",
    group: "dates",
    help: {
      en: "Whether the date is a working day in the methodology's calendar.",
      ru: "Является ли день рабочим по календарю методики.",
    },
    parameters: [takes.date("date")],
    result: BOOLEAN,
    evaluate: ([date], { calendar }) => calendar.isWorkingDay(date),
  }),
  builtin({
    name: "working_days",
    group: "dates",
    help: {
      en: "The list of working days from one date to the other, both included.",
      ru: "Список рабочих дней с первой даты по вторую включительно.",
    },
    parameters: [takes.date("from"), takes.date("to")],
    result: listOf(DATE),
    evaluate: ([from, to], { calendar }) => workingDays(from, to, calendar),
  }),
  stepper("working_days_before", -1, {
    en: "The nth working day before the date, which itself is not counted; for 0, the date.",
    ru: "n-й рабочий день до даты, не считая её саму; при n = 0 — сама дата.",
  }),
  stepper("working_days_after", 1, {
    en: "The nth working day after the date, which itself is not counted; for 0, the date.",
    ru: "n-й рабочий день после даты, не считая её саму; при n = 0 — сама дата.",
  }),
];
