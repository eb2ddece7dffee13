import { type Day, dayOfMoment, formatDay, makeDay, makeTime, partsOf, SECONDS_PER_DAY } from "../../values/dates.ts";
import type { Spelling } from "../part.ts";
import type { StoredColumn } from "../store/columns.ts";
import { readDay, readSerial, readTime, type WrittenDay } from "./dates.ts";
import { type CellReader, Fault, tidy } from "./reader.ts";

const LONGEST = 60;
const CLEAN_MOMENT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d$/;
const DAY_AND_TIME = /^(.+?)(?:T|,? +)(\d\d?:\d\d[\d:.,]*(?: ?[AaPp][Mm])?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/;
const NOT_A_DATE = new Fault("is not a date", "Write it as 2025-05-14 or 14.05.2025.");
const NOT_A_MOMENT = new Fault("is not a date and time", "Write it as 2025-05-14T11:00:00 or 14.05.2025 11:00:00.");
const ZONED = new Fault("has a time zone", "Give the exchange's local time, with no zone.");

function twoDigits(text: string, at: number): number {
  return text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 48 * 11;
}

/** Dates, with or without a time. Takes `03/04/2025` for day first; `settle` decides when the part has been seen. */
export class MomentReader implements CellReader {
  /** The first row with a date alone where a time was due. */
  rowWithoutTime: number | undefined;
  private readonly shown = { dmy: false, mdy: false };
  private readonly doubtful: number[] = [];
  private firstDoubtful = "";
  private readonly days = new Map<string, WrittenDay | undefined>();
  private lastDigits = 0;
  private lastDay: Day | undefined;

  constructor(
    private readonly column: StoredColumn,
    private readonly withTime: boolean,
  ) {}

  read(text: string, row: number): Fault | undefined {
    if (!this.withTime) {
      const known = this.days.get(text);
      if (known && "day" in known) return void this.column.set(row, known.day);
    } else if (CLEAN_MOMENT.test(text)) {
      const day = this.cleanDay(text);
      const time = makeTime(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17));
      if (day === undefined || time === undefined) return NOT_A_MOMENT;
      return void this.column.set(row, day * SECONDS_PER_DAY + time);
    }
    return this.readSpelled(tidy(text), row);
  }

  private cleanDay(text: string): Day | undefined {
    const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
    const digits = year * 10_000 + twoDigits(text, 5) * 100 + twoDigits(text, 8);
    if (digits !== this.lastDigits) this.lastDay = makeDay(year, twoDigits(text, 5), twoDigits(text, 8));
    this.lastDigits = digits;
    return this.lastDay;
  }

  private readSpelled(text: string, row: number): Fault | undefined {
    if (text === "") return undefined;
    const unreadable = this.withTime ? NOT_A_MOMENT : NOT_A_DATE;
    if (text.length > LONGEST) return unreadable;
    const serial = readSerial(text);
    if (serial !== undefined) return void this.column.set(row, this.withTime ? serial : dayOfMoment(serial));
    const [, dayText = text, timeText, zone] = DAY_AND_TIME.exec(text) ?? [];
    const time = timeText === undefined ? 0 : readTime(timeText);
    if (!this.days.has(dayText)) this.days.set(dayText, readDay(dayText));
    const written = this.days.get(dayText);
    if (!written || time === undefined) return unreadable;
    if (zone && (this.withTime || time > 0)) return ZONED;
    if (this.withTime && timeText === undefined) this.rowWithoutTime ??= row;
    const day = "day" in written ? written.day : ((written.dmy ?? written.mdy) as Day);
    if ("dmy" in written) {
      if (written.dmy === undefined) this.shown.mdy = true;
      else if (written.mdy === undefined) this.shown.dmy = true;
      else if (this.doubtful.push(row) === 1) this.firstDoubtful = text;
    }
    return void this.column.set(row, this.withTime ? day * SECONDS_PER_DAY + time : day);
  }

  /** Settles the doubtful cells by this column, then by the others. Gives the first if they stay ambiguous. */
  settle(
    neighbours: readonly MomentReader[],
    spelling: Spelling,
  ): { row: number; text: string; fault: Fault } | undefined {
    const [row] = this.doubtful;
    if (row === undefined) return undefined;
    const orderIn = (readers: readonly MomentReader[]): Spelling["dateOrder"] => {
      const [dmy, mdy] = [readers.some(({ shown }) => shown.dmy), readers.some(({ shown }) => shown.mdy)];
      return dmy === mdy ? undefined : dmy ? "dmy" : "mdy";
    };
    const order = spelling.stated?.dateOrder ?? orderIn([this]) ?? orderIn(neighbours) ?? spelling.dateOrder;
    const unit = this.withTime ? SECONDS_PER_DAY : 1;
    const readings = (at: number): [Day, Day] => {
      const dmy = Math.floor(this.column.code(at) / unit);
      const { year, month, day } = partsOf(dmy);
      return [dmy, makeDay(year, day, month) as Day];
    };
    if (!order) {
      const cause = `may be ${readings(row).map(formatDay).join(" or ")}, and nothing else in the column decides`;
      const remedy = "Add --date-order dmy for the first, or --date-order mdy for the second.";
      return { row, text: this.firstDoubtful, fault: new Fault(cause, remedy) };
    }
    for (const at of order === "mdy" ? this.doubtful : []) {
      const [dmy, mdy] = readings(at);
      this.column.set(at, this.column.code(at) + (mdy - dmy) * unit);
    }
    return undefined;
  }
}
