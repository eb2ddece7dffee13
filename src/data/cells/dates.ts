import { type Day, type Moment, makeDay, makeTime, SECONDS_PER_DAY, type TimeOfDay } from "../../values/dates.ts";

/** A day as written. With slashes, `03/04/2025` has two readings and `14/05/2025` shows which is meant. */
type WrittenDay = { readonly day: Day } | { readonly dmy: Day | undefined; readonly mdy: Day | undefined };

const EXCEL_EPOCH: Day = -25_569;
/** Two-digit years below this are in the 2000s. */
const CENTURY_PIVOT = 70;
const MONTHS = [
  /^(jan(uary)?|янв(ар[ья])?)$/,
  /^(feb(ruary)?|февр?|феврал[ья])$/,
  /^(mar(ch)?|мар(та?)?)$/,
  /^(apr(il)?|апр(ел[ья])?)$/,
  /^(may|ма[йя])$/,
  /^(june?|июн[ья]?)$/,
  /^(july?|июл[ья]?)$/,
  /^(aug(ust)?|авг(уста?)?)$/,
  /^(sept?|september|сент?|сентябр[ья])$/,
  /^(oct(ober)?|окт(ябр[ья])?)$/,
  /^(nov(ember)?|нояб?|ноябр[ья])$/,
  /^(dec(ember)?|дек(абр[ья])?)$/,
];

/** A spreadsheet's count of days, to the nearest second. */
export function momentOfSerial(serial: number): Moment {
  return Math.round(serial * SECONDS_PER_DAY) + EXCEL_EPOCH * SECONDS_PER_DAY;
}

function dayOf(year = "", month: string | number = "", day = ""): Day | undefined {
  const century = year.length > 2 ? 0 : Number(year) < CENTURY_PIVOT ? 2000 : 1900;
  return makeDay(century + Number(year), Number(month), Number(day));
}

function monthNamed(name = ""): number {
  return MONTHS.findIndex((month) => month.test(name.toLowerCase())) + 1;
}

function certainDay(text: string): Day | undefined {
  const yearFirst = /^(\d{4})([-./])(\d\d?)\2(\d\d?)$/.exec(text) ?? /^((?:19|20)\d\d)()(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return dayOf(yearFirst[1], yearFirst[3], yearFirst[4]);
  const dotted = /^(\d\d?)\.(\d\d?)\.(\d{4}|\d\d)$/.exec(text);
  if (dotted) return dayOf(dotted[3], dotted[2], dotted[1]);
  const dayFirst = /^(\d\d?)[-. ](\p{L}+)\.?[-. ](\d{4}|\d\d)$/u.exec(text);
  if (dayFirst) return dayOf(dayFirst[3], monthNamed(dayFirst[2]), dayFirst[1]);
  const monthFirst = /^(\p{L}+)\.? (\d\d?),? (\d{4})$/u.exec(text);
  return monthFirst ? dayOf(monthFirst[3], monthNamed(monthFirst[1]), monthFirst[2]) : undefined;
}

export function readDay(written: string): WrittenDay | undefined {
  const text = written.replace(/ ?(г\.?|года)$/, "");
  const day = certainDay(text);
  if (day !== undefined) return { day };
  const [, first, second, year] =
    /^(\d\d?)\/(\d\d?)\/(\d{4}|\d\d)$/.exec(text) ?? /^(\d\d?)-(\d\d?)-(\d{4})$/.exec(text) ?? [];
  const [dmy, mdy] = [dayOf(year, second, first), dayOf(year, first, second)];
  if (dmy === mdy) return dmy === undefined ? undefined : { day: dmy };
  return { dmy, mdy };
}

/** Parts of a second are dropped. */
export function readTime(text: string): TimeOfDay | undefined {
  const match = /^(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?: ?([ap])m)?$/i.exec(text);
  if (!match) return undefined;
  const [hours, half] = [Number(match[1]), match[4]?.toLowerCase()];
  if (half && (hours < 1 || hours > 12)) return undefined;
  return makeTime(half ? (hours % 12) + (half === "p" ? 12 : 0) : hours, Number(match[2]), Number(match[3] ?? 0));
}

/** A spreadsheet's date that has lost its format. Only the years 1954 to 2091 are taken for one. */
export function readSerial(text: string): Moment | undefined {
  return /^[2-6]\d{4}([.,]\d+)?$/.test(text) ? momentOfSerial(Number(text.replace(",", "."))) : undefined;
}
