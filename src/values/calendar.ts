import { type Day, formatDay, weekdayOf } from "./dates.ts";
import { Failure } from "./outcome.ts";

export interface DayRange {
  readonly from: Day;
  readonly to: Day;
}

/** Monday to Friday are working days, but for the listed exceptions. A day outside the covered ranges is unknown. */
export class Calendar {
  constructor(
    readonly name: string,
    readonly covered: readonly DayRange[],
    readonly exceptions: ReadonlyMap<Day, boolean>,
  ) {}

  covers(day: Day): boolean {
    return this.covered.some(({ from, to }) => from <= day && day <= to);
  }

  /** Throws a `Failure` for a day that is not covered. */
  isWorkingDay(day: Day): boolean {
    if (this.covers(day)) return this.exceptions.get(day) ?? weekdayOf(day) <= 5;
    const date = formatDay(day);
    throw new Failure("calendar", {
      en: `the ${this.name} working-day calendar does not cover ${date}; supply that year's days in the calendar table`,
      ru: `календарь рабочих дней ${this.name} не охватывает ${date}; добавьте дни этого года в таблицу календаря`,
    });
  }
}
