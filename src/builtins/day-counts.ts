import { type Day, partsOf } from "../values/dates.ts";
import { Decimal, decimalOf, dividedBy } from "../values/decimal.ts";
import { NUMBER } from "../values/types.ts";
import { type Builtin, builtin, takes } from "./builtin.ts";

interface Convention {
  readonly yearDays: Decimal;
  days(from: Day, to: Day): number;
}

function actual(yearDays: number): Convention {
  return { yearDays: new Decimal(yearDays), days: (from, to) => to - from };
}

/** 360 × years + 30 × months + days, where a first day of 31 counts as 30. February's end is never moved. */
function thirty(lastDay: (first: number, last: number) => number): Convention {
  return {
    yearDays: new Decimal(360),
    days: (from, to) => {
      const start = partsOf(from);
      const end = partsOf(to);
      const first = Math.min(start.day, 30);
      return 360 * (end.year - start.year) + 30 * (end.month - start.month) + lastDay(first, end.day) - first;
    },
  };
}

const CONVENTIONS = {
  // The bond basis: a last day of 31 counts as 30 only if the first day does.
  "30/360": thirty((first, last) => (first === 30 ? Math.min(last, 30) : last)),
  // The Eurobond basis: it always does.
  "30E/360": thirty((_, last) => Math.min(last, 30)),
  "ACT/365": actual(365),
  "ACT/364": actual(364),
  "ACT/360": actual(360),
} as const;

const CONVENTION = takes.oneOf("convention", Object.keys(CONVENTIONS) as (keyof typeof CONVENTIONS)[]);
const PERIOD = [takes.date("from"), takes.date("to"), CONVENTION] as const;

export const DAY_COUNTS: readonly Builtin[] = [
  builtin({
    name: "day_count",
    group: "dates",
    help: {
      en: "The days from one date to the other under the convention; 30/360 is the bond basis.",
      ru: "Число дней между датами по заданной базе расчёта; 30/360 — облигационная база (bond basis).",
    },
    parameters: PERIOD,
    result: NUMBER,
    evaluate: ([from, to, convention]) => decimalOf(CONVENTIONS[convention].days(from, to)),
  }),
  builtin({
    name: "year_days",
    group: "dates",
    help: {
      en: "The days in the convention's year: 360, 364 or 365.",
      ru: "Число дней в году по базе расчёта: 360, 364 или 365.",
    },
    parameters: [CONVENTION],
    result: NUMBER,
    evaluate: ([convention]) => CONVENTIONS[convention].yearDays,
  }),
  builtin({
    name: "year_fraction",
    group: "dates",
    help: {
      en: "The period in years: day_count divided by year_days.",
      ru: "Срок в годах: day_count, делённое на year_days.",
    },
    parameters: PERIOD,
    result: NUMBER,
    evaluate: ([from, to, name]) => {
      const { days, yearDays } = CONVENTIONS[name];
      return dividedBy(decimalOf(days(from, to)), yearDays);
    },
  }),
];
