import { type Day, dayOfMoment, formatDay, makeDay, makeTime, partsOf, SECONDS_PER_DAY } from "../../values/dates.ts";
import type { Characters } from "../formats/characters.ts";
import type { Spelling } from "../part.ts";
import type { StoredColumn } from "../store/columns.ts";
import { readDay, readSerial, readTime } from "./dates.ts";
import { type CellReader, type Doubt, Fault, tidy } from "./reader.ts";
import { Spellings } from "./spellings.ts";

const LONGEST = 60;
const CLOCK_LENGTH = "T11:00:00".length;
const [SPACE, COLON, LETTER_T, ZERO] = [32, 58, 84, 48];
const DAY_AND_TIME = /^(.+?)(?:T|,? +)(\d\d?:\d\d[\d:.,]*(?: ?[AaPp][Mm])?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/;
const NOT_A_DATE = new Fault("is not a date", "Write it as 2025-05-14 or 14.05.2025.");
const NOT_A_MOMENT = new Fault("is not a date and time", "Write it as 2025-05-14T11:00:00 or 14.05.2025 11:00:00.");
const ZONED = new Fault("has a time zone", "Give the exchange's local time, with no zone.");

function twoDigits(text: Uint16Array, at: number): number {
  const tens = (text[at] as number) - ZERO;
  const ones = (text[at + 1] as number) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : Number.NaN;
}

/** `T11:00:00` or ` 11:00:00`; NaN for anything else. */
function clockAt(text: Uint16Array, at: number): number {
  const first = text[at];
  if (first !== LETTER_T && first !== SPACE) return Number.NaN;
  if (text[at + 3] !== COLON || text[at + 6] !== COLON) return Number.NaN;
  return makeTime(twoDigits(text, at + 1), twoDigits(text, at + 4), twoDigits(text, at + 7)) ?? Number.NaN;
}

/** Dates, with or without a time. Takes `03/04/2025` for day first; `settle` decides when the part has been seen. */
export class MomentReader implements CellReader {
  /** The first row with a date alone where a time was due. */
  rowWithoutTime: number | undefined;
  private readonly shown = { dmy: false, mdy: false };
  private readonly doubtful: number[] = [];
  private firstDoubtful = "";
  private readonly days = new Spellings();

  constructor(
    private readonly column: StoredColumn,
    private readonly withTime: boolean,
  ) {}

  read({ text, codes }: Characters, start: number, end: number, row: number): Fault | undefined {
    const clock = end - CLOCK_LENGTH;
    let code = Number.NaN;
    if (!this.withTime) code = this.days.codeOf(codes, start, end);
    else if (clock > start) code = this.days.codeOf(codes, start, clock) * SECONDS_PER_DAY + clockAt(codes, clock);
    if (Number.isNaN(code)) return this.readSpelled(tidy(text.slice(start, end)), row);
    this.column.set(row, code);
    return undefined;
  }

  private readSpelled(text: string, row: number): Fault | undefined {
    if (text === "") return undefined;
    const unreadable = this.withTime ? NOT_A_MOMENT : NOT_A_DATE;
    if (text.length > LONGEST) return unreadable;
    const serial = readSerial(text);
    if (serial !== undefined) return void this.column.set(row, this.withTime ? serial : dayOfMoment(serial));
    const [, dayText = text, timeText, zone] = DAY_AND_TIME.exec(text) ?? [];
    const time = timeText === undefined ? 0 : readTime(timeText);
    const written = readDay(dayText);
    if (!written || time === undefined) return unreadable;
    if (zone && (this.withTime || time > 0)) return ZONED;
    if (this.withTime && timeText === undefined) this.rowWithoutTime ??= row;
    const day = "day" in written ? written.day : ((written.dmy ?? written.mdy) as Day);
    if ("day" in written) this.days.remember(dayText, day);
    else {
      if (written.dmy === undefined) this.shown.mdy = true;
      else if (written.mdy === undefined) this.shown.dmy = true;
      else if (this.doubtful.push(row) === 1) this.firstDoubtful = text;
    }
    return void this.column.set(row, this.withTime ? day * SECONDS_PER_DAY + time : day);
  }

  /** Settles the doubtful cells by this column, then by the others. Gives the first if they stay ambiguous. */
  settle(neighbours: readonly MomentReader[], spelling: Spelling): Doubt | undefined {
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
