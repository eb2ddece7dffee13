import { appendFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";

const MILLISECONDS_PER_DAY = 86_400_000;
const ROWS_PER_WRITE = 20_000;
const ROWS_PER_FILE = 200 * ROWS_PER_WRITE;

/** A seeded stream of numbers (a Lehmer generator), so that every run of the bench has the same data. */
export class Random {
  constructor(seed) {
    this.state = seed;
  }

  between(low, high) {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return low + ((high - low) * this.state) / 2_147_483_647;
  }

  whole(low, high) {
    return Math.floor(this.between(low, high + 1));
  }

  chance(probability) {
    return this.between(0, 1) < probability;
  }

  pick(items) {
    return items[this.whole(0, items.length - 1)];
  }

  /** As in a market: the first tenth of the items gets nearly half of the picks. */
  pickPopular(items) {
    return items[Math.floor(items.length * this.between(0, 1) ** 3)];
  }

  shuffled(items) {
    const keyed = items.map((item) => ({ item, key: this.between(0, 1) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }
}

export const times = (count, make) => Array.from({ length: Math.round(count) }, (_, index) => make(index));

export const code = (prefix, index) => `${prefix}${String(index + 1).padStart(6, "0")}`;

export const addDays = (date, days) =>
  new Date(Date.parse(date) + days * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);

export const daysBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / MILLISECONDS_PER_DAY;

export function weekdays(from, to) {
  const days = times(daysBetween(from, to) + 1, (offset) => addDays(from, offset));
  return days.filter((day) => new Date(day).getUTCDay() % 6 !== 0);
}

export const moment = (date, seconds) => `${date}T${new Date(Math.floor(seconds) * 1000).toISOString().slice(11, 19)}`;

/** `rows` is any iterable of lists of cells, none of which needs quotes. A long table goes on in numbered files. */
export function writeTable(folder, name, header, rows) {
  mkdirSync(folder, { recursive: true });
  const lines = [];
  let written = 0;
  const flush = () => {
    const part = Math.floor(written / ROWS_PER_FILE);
    const start = written % ROWS_PER_FILE === 0 ? `${header}\n` : "";
    written += lines.length;
    appendFileSync(join(folder, `${name}${part > 0 ? `-${part}` : ""}.csv`), start + lines.splice(0).join(""));
  };
  for (const row of rows) if (lines.push(`${row.join()}\n`) === ROWS_PER_WRITE) flush();
  if (lines.length > 0) flush();
}

/** Half-yearly coupons on a face of 1,000, from the period that holds `from`: id,start,date,rate,coupon,principal. */
export function couponsOf({ id, maturity, rate }, from) {
  const rows = [];
  for (let end = maturity; end > from; end = addDays(end, -182)) {
    rows.unshift([id, addDays(end, -182), end, rate, rate * 5, end === maturity ? 1000 : ""]);
  }
  return rows;
}

/** A clean price, in per cent, at which the bond yields about that much. */
export function priceAtYield({ maturity, rate }, date, percent) {
  const discount = (1 + percent / 100) ** (-daysBetween(date, maturity) / 365);
  return 100 * (discount + (rate / percent) * (1 - discount));
}
