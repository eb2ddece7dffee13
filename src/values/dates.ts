/** Days since 1970-01-01. No time zone is involved anywhere. */
export type Day = number;
/** Seconds since 1970-01-01T00:00:00, in the local time of the data. */
export type Moment = number;
/** Seconds since midnight. */
export type TimeOfDay = number;

export const SECONDS_PER_DAY = 86_400;
const MILLISECONDS_PER_DAY = 86_400_000;

export interface DayParts {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Undefined for a date that does not exist, or lies outside the years 1000 to 9999. */
export function makeDay(year: number, month: number, day: number): Day | undefined {
  if (!(year >= 1000 && year <= 9999 && month >= 1 && month <= 12)) return undefined;
  if (!(day >= 1 && day <= daysInMonth(year, month))) return undefined;
  return Date.UTC(year, month - 1, day) / MILLISECONDS_PER_DAY;
}

const FIRST_DAY: Day = Date.UTC(1000, 0, 1) / MILLISECONDS_PER_DAY;
const LAST_DAY: Day = Date.UTC(9999, 11, 31) / MILLISECONDS_PER_DAY;

export function isDay(day: number): boolean {
  return Number.isInteger(day) && day >= FIRST_DAY && day <= LAST_DAY;
}

export function partsOf(day: Day): DayParts {
  const date = new Date(day * MILLISECONDS_PER_DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: Day): number {
  return ((((day + 3) % 7) + 7) % 7) + 1;
}

export function dayOfMoment(moment: Moment): Day {
  return Math.floor(moment / SECONDS_PER_DAY);
}

export function makeTime(hours: number, minutes: number, seconds: number): TimeOfDay | undefined {
  return hours < 24 && minutes < 60 && seconds < 60 ? hours * 3600 + minutes * 60 + seconds : undefined;
}

/** `2025-05-14` */
export function parseDay(text: string): Day | undefined {
  const match = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  return match ? makeDay(Number(match[1]), Number(match[2]), Number(match[3])) : undefined;
}

/** `09:00` or `09:00:00` */
export function parseTime(text: string): TimeOfDay | undefined {
  const match = /^(\d\d):(\d\d)(?::(\d\d))?$/.exec(text);
  return match ? makeTime(Number(match[1]), Number(match[2]), Number(match[3] ?? 0)) : undefined;
}

/** `2025-05-14T11:00:00` */
export function parseMoment(text: string): Moment | undefined {
  const day = parseDay(text.slice(0, 10));
  const time = text[10] === "T" ? parseTime(text.slice(11)) : undefined;
  return day === undefined || time === undefined ? undefined : day * SECONDS_PER_DAY + time;
}

const DAYS_KEPT = 10_000;
const writtenDays = new Map<Day, string>();

/** A result repeats a few dates on every row, so each is written once. */
export function formatDay(day: Day): string {
  let text = writtenDays.get(day);
  if (text === undefined) {
    if (writtenDays.size === DAYS_KEPT) writtenDays.clear();
    text = formatMoment(day * SECONDS_PER_DAY).slice(0, 10);
    writtenDays.set(day, text);
  }
  return text;
}

export function formatTime(time: TimeOfDay): string {
  return formatMoment(time).slice(11);
}

export function formatMoment(moment: Moment): string {
  return new Date(moment * 1000).toISOString().slice(0, 19);
}
