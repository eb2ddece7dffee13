import { Decimal, EXACT_DIGITS } from "../../values/decimal.ts";
import type { ColumnDefinition } from "../../values/table.ts";
import { Characters } from "../formats/characters.ts";
import type { Spelling } from "../part.ts";
import type { NumberColumn } from "../store/columns.ts";
import { type CellReader, type Doubt, Fault, tidy } from "./reader.ts";

type Mark = "." | ",";

/** What the cells that can be read only one way show about the two marks. */
type Evidence = Record<"decimal" | "grouping", Record<Mark, boolean>>;

const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const [MINUS, COMMA, POINT, ZERO] = [45, 44, 46, 48];
const LONGEST = 120;
const LARGEST_EXPONENT = 100;
const NUMBER = /^(-?)(\d+(?:([ ',.])\d{3})(?:\3\d{3})*|\d*)(?:([.,])(\d*))?(?:e([-+]?\d{1,3}))? ?(%?)$/i;
const NOT_A_NUMBER = new Fault(
  "is not a number",
  "Write it as 1234.5, with no unit; leave the cell empty if there is no figure.",
);
const NO_PERCENT = new Fault(
  "is in per cent, and this column is not",
  "Write the figure itself, without the % sign or format.",
);
const SHORTENED = new Fault(
  "is a long number that a spreadsheet has shortened",
  "Give the column a number format, and export it again.",
);

const other = (mark: Mark): Mark => (mark === "." ? "," : ".");
const markNamed = (name: Spelling["decimal"]): Mark | undefined => name && (name === "point" ? "." : ",");

/** Takes `1,234` for a decimal at first; `settle` decides when the whole part has been seen. */
export class NumberReader implements CellReader {
  private readonly seen: Evidence = { decimal: { ".": false, ",": false }, grouping: { ".": false, ",": false } };
  private readonly doubtful: Record<Mark, number[]> = { ".": [], ",": [] };
  private readonly tidied = new Characters();

  constructor(
    private readonly column: NumberColumn,
    private readonly unit: ColumnDefinition["unit"],
  ) {}

  get hasDecimalCommas(): boolean {
    return this.seen.decimal[","];
  }

  read({ text, codes }: Characters, first: number, end: number, row: number, typed: boolean): Fault | undefined {
    const start = codes[first] === MINUS ? first + 1 : first;
    let digits = 0;
    let markAt = -1;
    let at = start;
    for (; at < end; at++) {
      const code = codes[at] as number;
      if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
      else if ((code === POINT || code === COMMA) && markAt < 0 && at > start) markAt = at;
      else break;
    }
    const count = end - start - (markAt < 0 ? 0 : 1);
    if (at < end || count <= 0 || count > EXACT_DIGITS) return this.readSpelled(text.slice(first, end), row, typed);
    const places = markAt < 0 ? 0 : end - markAt - 1;
    // Both are exact, so their quotient is the double nearest to the number written.
    const size = digits / (POWERS_OF_TEN[places] as number);
    this.column.set(row, start > first ? 0 - size : size);
    if (places === 0 || typed) return undefined;
    const mark = codes[markAt] === POINT ? "." : ",";
    if (places === 3 && markAt - start <= 3 && codes[start] !== ZERO) this.doubtful[mark].push(row);
    else if (mark === ".") this.seen.decimal["."] = true;
    else this.seen.decimal[","] = true;
    return undefined;
  }

  private readSpelled(written: string, row: number, typed: boolean): Fault | undefined {
    if (written.length > LONGEST) return written.trim() ? NOT_A_NUMBER : undefined;
    const text = tidy(written)
      .replace(/[−–]/g, "-")
      .replace(/[’ʼ`]/g, "'")
      .replace(/^\((\d.*)\)$|^(\d.*)-$/, "-$1$2")
      .replace(/^(?:\+|(-)) ?(?=\d)/, "$1");
    if (text === "") return undefined;
    if (text !== written && /^-?\d+[.,]\d{3}$/.test(text))
      return this.read(this.tidied.load(text), 0, text.length, row, typed);
    const match = NUMBER.exec(text);
    if (!match) return NOT_A_NUMBER;
    let [, sign, whole = "", group, mark, fraction = "", exponent = "0", percent] = match;
    // A lone mark before three digits is decimal here: nobody groups the thousands of a percentage or a mantissa.
    if (!mark && /^\d+[.,]\d{3}$/.test(whole)) {
      [mark, fraction, whole, group] = [group, whole.slice(-3), whole.slice(0, -4), undefined];
    }
    // Excel's format "# ##0" may set off the last thousands alone, but only with a space.
    const isGroupedOddly = group && (group === mark || (group === " " ? /^0/ : /^(0|\d{4})/).test(whole));
    if (whole + fraction === "" || isGroupedOddly) return NOT_A_NUMBER;
    if (percent && !this.unit) return NO_PERCENT;
    const power = Number(exponent);
    if (Math.abs(power) > LARGEST_EXPONENT) return NOT_A_NUMBER;
    if (!typed && power >= 11 && /^\d{3,5}$/.test(fraction)) return SHORTENED;
    if (!typed && mark && fraction) this.seen.decimal[mark as Mark] = true;
    if (group === "." || group === ",") this.seen.grouping[group] = true;
    const shift = percent && this.unit === "fraction" ? 2 : 0;
    this.column.put(row, new Decimal(`${sign}0${whole.replace(/\D/g, "")}.${fraction}0e${power - shift}`));
    return undefined;
  }

  /** Whether `mark` is decimal in a cell such as `1,234`; undefined if nothing shows. */
  private isDecimal(mark: Mark, neighbours: readonly NumberReader[], spelling: Spelling): boolean | undefined {
    const stated = markNamed(spelling.stated?.decimal);
    if (stated || spelling.ungrouped) return !stated || stated === mark;
    const shown = (kind: keyof Evidence, of: Mark): boolean => neighbours.some(({ seen }) => seen[kind][of]);
    const { decimal, grouping } = this.seen;
    const option = markNamed(spelling.decimal);
    if (decimal[mark] !== grouping[mark]) return decimal[mark];
    if (!decimal[mark]) {
      if (mark === "," && decimal["."] && spelling.writesPoints) return false;
      if (!decimal[other(mark)] && shown("decimal", mark) !== shown("grouping", mark)) return shown("decimal", mark);
      if (shown("grouping", mark) && !shown("decimal", mark)) return false;
      // A point is decimal unless something suggests otherwise: that is the clean spelling.
      if (mark === "." && !shown("decimal", ",") && (option !== "," || spelling.writesPoints)) return true;
    }
    return option && option === mark;
  }

  /** The first cell such as `96.500` whose point was taken for decimal with nothing in the file or the call to say so. */
  presumedDecimal(neighbours: readonly NumberReader[], spelling: Spelling): number | undefined {
    const isSaid = spelling.writesPoints || spelling.ungrouped || spelling.decimal || spelling.stated?.decimal;
    const isShown = neighbours.some(({ seen }) => Object.values(seen).some((marks) => marks["."] || marks[","]));
    return isSaid || isShown ? undefined : this.doubtful["."][0];
  }

  /** Settles the doubtful cells by this column, then by the others. Gives the first that stays ambiguous. */
  settle(neighbours: readonly NumberReader[], spelling: Spelling): Doubt | undefined {
    for (const mark of [",", "."] as const) {
      const rows = this.doubtful[mark];
      const [row] = rows;
      if (row === undefined) continue;
      const isDecimal = this.isDecimal(mark, neighbours, spelling);
      if (isDecimal === undefined) {
        const written = this.column.code(row).toFixed(3);
        const [asDecimal, asThousands] = mark === "," ? ["comma", "point"] : ["point", "comma"];
        const cause = `may be ${written} or ${written.replace(".", "")}, and nothing else in the column decides`;
        const remedy = `Add --decimal ${asDecimal} for the first, or --decimal ${asThousands} for the second.`;
        return { row, text: written.replace(".", mark), fault: new Fault(cause, remedy) };
      }
      if (!isDecimal) for (const each of rows) this.column.set(each, Math.round(this.column.code(each) * 1000));
    }
    return undefined;
  }
}
