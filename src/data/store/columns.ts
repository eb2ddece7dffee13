import { Decimal, decimalOf, EXACT_DIGITS, numberOf } from "../../values/decimal.ts";
import type { Column } from "../../values/table.ts";
import { shared } from "../../values/text.ts";
import type { ScalarKind } from "../../values/types.ts";
import type { Scalar } from "../../values/value.ts";
import { compareText } from "../../values/wording.ts";

type Codes = Float64Array<ArrayBuffer> | Float32Array<ArrayBuffer>;

function gather(codes: Codes, rows: Int32Array, into: Float64Array): void {
  for (let at = 0; at < rows.length; at++) into[at] = codes[rows[at] as number] as number;
}

/** One number, its code, for each row; NaN for an empty cell. A date or a time is its own code. */
export class StoredColumn implements Column {
  /**
   * As long as the last filled row needs, so a column that no file has takes no room. An empty cell is held as 0 and
   * a zero as -0: fresh memory is then empty as it comes, and costs nothing until it is written.
   */
  private codes: Codes;
  /** The rows that the table is likely to have, so that the column need grow only once. */
  likelyRows = 0;

  /** Single precision holds whole numbers up to 2^24: any day, time of day, or place in a `Map`. */
  constructor(private readonly Codes: new (length: number) => Codes) {
    this.codes = new Codes(0);
  }

  code(row: number): number {
    const code = row < this.codes.length ? (this.codes[row] as number) : 0;
    if (code !== 0) return code;
    return Object.is(code, -0) ? 0 : Number.NaN;
  }

  isEmpty(row: number): boolean {
    return Number.isNaN(this.code(row));
  }

  set(row: number, code: number): void {
    if (row >= this.codes.length) this.grow(row);
    this.codes[row] = code === 0 ? -0 : code;
  }

  private grow(row: number): void {
    const codes = new this.Codes(row < this.likelyRows ? this.likelyRows : Math.max(16, row * 4));
    codes.set(this.codes);
    this.codes = codes;
  }

  at(row: number): Scalar | undefined {
    const code = this.code(row);
    return Number.isNaN(code) ? undefined : code;
  }

  encode(value: Scalar): number {
    return Number(value);
  }

  put(row: number, value: Scalar): void {
    this.set(row, this.encode(value));
  }

  compare(a: number, b: number): number {
    const x = this.code(a);
    const y = this.code(b);
    if (x === y) return this.compareAlike(a, b);
    if (Number.isNaN(x)) return Number.isNaN(y) ? 0 : -1;
    return Number.isNaN(y) ? 1 : this.compareCodes(x, y);
  }

  protected compareCodes(x: number, y: number): number {
    return x < y ? -1 : 1;
  }

  protected compareAlike(_a: number, _b: number): number {
    return 0;
  }

  /** Makes this column, which is empty, a copy of another of its kind. */
  copyFrom(other: this): void {
    this.codes = other.codes.slice();
  }

  /** Of the rows from `start` to `end`, keeps only `kept`, in that order. `scratch` is as long as `kept`. */
  rearrange(start: number, end: number, kept: Int32Array, scratch: Float64Array): void {
    if (this.codes.length <= start) return;
    if (this.codes.length < end) this.grow(end - 1);
    gather(this.codes, kept, scratch);
    this.codes.fill(0, start + kept.length, end).set(scratch, start);
  }
}

class BooleanColumn extends StoredColumn {
  override at(row: number): boolean | undefined {
    const code = this.code(row);
    return Number.isNaN(code) ? undefined : code === 1;
  }
}

/** Each text is held once; its code is its place in the list. */
class TextColumn extends StoredColumn {
  private readonly texts: string[] = [];
  private readonly places = new Map<string, number>();

  override at(row: number): string | undefined {
    const code = this.code(row);
    return Number.isNaN(code) ? undefined : this.texts[code];
  }

  override encode(value: Scalar): number {
    const known = this.places.get(value as string);
    if (known !== undefined) return known;
    const text = shared(value as string);
    this.places.set(text, this.texts.length);
    return this.texts.push(text) - 1;
  }

  override copyFrom(other: this): void {
    super.copyFrom(other);
    for (const text of other.texts) this.encode(text);
  }

  protected override compareCodes(x: number, y: number): number {
    return compareText(this.texts[x] as string, this.texts[y] as string);
  }
}

/** The code is the nearest double. No arithmetic is done on it: it only stands for the decimal that was written. */
export class NumberColumn extends StoredColumn {
  /** By row, the numbers with more digits than a double holds. */
  private readonly long = new Map<number, string>();

  override at(row: number): Decimal | undefined {
    const code = this.code(row);
    if (Number.isNaN(code)) return undefined;
    const long = this.long.size > 0 ? this.long.get(row) : undefined;
    return long === undefined ? decimalOf(code) : new Decimal(long);
  }

  override put(row: number, value: Scalar): void {
    const decimal = value as Decimal;
    this.set(row, numberOf(decimal));
    if (decimal.precision() > EXACT_DIGITS) this.long.set(row, decimal.toString());
  }

  override copyFrom(other: this): void {
    super.copyFrom(other);
    for (const [row, long] of other.long) this.long.set(row, long);
  }

  isWhole(row: number): boolean {
    return this.long.size > 0 && this.long.has(row)
      ? (this.at(row) as Decimal).isInteger()
      : Number.isInteger(this.code(row));
  }

  protected override compareAlike(a: number, b: number): number {
    const isLong = this.long.size > 0 && (this.long.has(a) || this.long.has(b));
    return isLong ? (this.at(a) as Decimal).comparedTo(this.at(b) as Decimal) : 0;
  }

  override rearrange(start: number, end: number, kept: Int32Array, scratch: Float64Array): void {
    super.rearrange(start, end, kept, scratch);
    if (this.long.size === 0) return;
    const moved = Array.from(kept, (row) => this.long.get(row));
    for (let row = start; row < end; row++) {
      const long = moved[row - start];
      if (long === undefined) this.long.delete(row);
      else this.long.set(row, long);
    }
  }
}

export function columnFor(kind: ScalarKind): StoredColumn {
  if (kind === "number") return new NumberColumn(Float64Array);
  if (kind === "text") return new TextColumn(Float32Array);
  if (kind === "boolean") return new BooleanColumn(Float32Array);
  return new StoredColumn(kind === "datetime" ? Float64Array : Float32Array);
}
