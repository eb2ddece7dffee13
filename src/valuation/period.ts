import { type Day, formatDay, parseDay } from "../values/dates.ts";
import { refusal } from "../values/diagnostics.ts";
import { LIMITS } from "../values/limits.ts";

/** As the user gave it: one date, or both ends of a range. */
export interface WrittenPeriod {
  readonly date?: string;
  readonly from?: string;
  readonly to?: string;
}

export interface Period {
  readonly from: Day;
  readonly to: Day;
  /** One date, which must itself be a valuation day. */
  readonly single: boolean;
}

export function readDay(text: string, name: string): Day {
  const day = parseDay(text.replace(/^(\d\d)\.(\d\d)\.(\d{4})$/, "$3-$2-$1"));
  if (day === undefined)
    throw refusal(`${name} "${text}" is not a date`, { remedy: "Write it as 2025-05-14 or 14.05.2025." });
  return day;
}

export function readPeriod({ date, from, to }: WrittenPeriod): Period {
  if (date !== undefined && from === undefined && to === undefined) {
    const day = readDay(date, "--date");
    return { from: day, to: day, single: true };
  }
  if (date !== undefined || from === undefined || to === undefined) {
    throw refusal("the valuation date is not clear", { remedy: "Give either --date, or both --from and --to." });
  }
  const period = { from: readDay(from, "--from"), to: readDay(to, "--to"), single: false };
  if (period.from > period.to) {
    throw refusal(`--from ${formatDay(period.from)} is after --to ${formatDay(period.to)}`, { remedy: "Swap them." });
  }
  if (period.to - period.from >= LIMITS.rangeDays) {
    throw refusal(`a range may have ${LIMITS.rangeDays} days`, {
      remedy: "Run it in parts, handing each the results of the earlier ones.",
    });
  }
  return period;
}

export function daysOf({ from, to }: Period): Day[] {
  return Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
}
