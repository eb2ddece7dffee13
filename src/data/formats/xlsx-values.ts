import { formatMoment, formatTime, SECONDS_PER_DAY } from "../../values/dates.ts";
import { Decimal } from "../../values/decimal.ts";
import { momentOfSerial } from "../cells/dates.ts";
import { type Cell, Figure } from "./sheet.ts";

/** What a cell's format says about its number. A count is the width to which it is padded with zeros. */
export type NumberStyle = "plain" | "percent" | "date" | "datetime" | number;

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;

export function styleOf(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    if (id === 9 || id === 10) return "percent";
    if ((id >= 18 && id <= 22) || (id >= 45 && id <= 47)) return "datetime";
    return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : "plain";
  }
  const signs = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/[hs]/i.test(signs)) return "datetime";
  if (/[dmy]/i.test(signs)) return "date";
  if (/^0{2,20}$/.test(signs)) return signs.length;
  return signs.includes("%") ? "percent" : "plain";
}

function dateCell(serial: number, style: NumberStyle, from1904: boolean): string {
  if (serial < 1) return formatTime(Math.round(serial * SECONDS_PER_DAY));
  const written = formatMoment(momentOfSerial(serial + (from1904 ? DAYS_FROM_1900_TO_1904 : 0)));
  return style === "date" ? written.replace("T00:00:00", "") : written;
}

/** A number as a spreadsheet holds it. Its last digits may be the noise of binary arithmetic. */
export class BinaryFigure extends Figure {
  constructor(
    text: string,
    /** With every digit, for a file whose writer is known to have done no arithmetic. */
    readonly unrounded: string,
  ) {
    super(text);
  }
}

/** Dates and times come out in their clean spelling; numbers to the 15 digits that Excel shows. */
export function numberCell(written: string, style: NumberStyle, from1904: boolean): Cell {
  const value = Number(written);
  if (!Number.isFinite(value)) return written;
  const isDate = style === "date" || style === "datetime";
  if (isDate && value >= 0 && value < LAST_SERIAL - DAYS_FROM_1900_TO_1904) return dateCell(value, style, from1904);
  if (/^\d+$/.test(written) && style !== "percent") {
    return new Figure(typeof style === "number" ? written.padStart(style, "0") : written);
  }
  const shown = String(written.length > 15 ? Number(value.toPrecision(15)) : value);
  if (style === "percent") return new Figure(`${new Decimal(shown).times(100).toFixed()}%`);
  return new BinaryFigure(shown, String(value));
}
