import { expect, test } from "vitest";
import { traceRows } from "../../src/valuation/tracing.ts";
import { collect, prepare, value } from "../support/valuing.ts";

const YAML = `format: 1
id: shop
calendar: RU
valuation_days: is_working_day(date)
needs: [stock]
tables:
  calendar: { key: [date], columns: { date: { type: date }, working: { type: boolean } } }
  stock: { key: [shelf, id], columns: { shelf: { type: text }, id: { type: text }, units: { type: number } } }
  offers: { key: [date, id], daily: date, columns: { date: { type: date }, id: { type: text }, price: { type: number } } }
  earlier: { key: [date, id], columns: { date: { type: date }, id: { type: text }, price: { type: number } } }
subjects: { item: stock }
rules:
  offered: { for: item, find: offer in offers, where: { same: offer.id == item.id, today: offer.date == date }, value: offer.price }
  carried: { for: item, find: old in earlier, where: { same: old.id == item.id, past: old.date < date }, order_by: old.date desc, value: old.price }
  price: { for: item, first_of: { offered: { value: offered }, carried: { value: carried / 3 } } }
outputs:
  items:
    key: [shelf, id]
    result: worth
    columns: { shelf: {}, id: {}, price: { places: 2 }, worth: { places: 2 } }
    rows:
      stock: { each: item in stock, cells: { shelf: item.shelf, id: item.id, price: price, worth: price * 10 / item.units } }
    feeds: { table: earlier, columns: { date: date, id: id, price: price } }
  shelves:
    total_of: items
    key: [shelf]
    result: worth
    columns: { shelf: {}, worth: { places: 2 } }
    cells: { worth: sum(row.worth for row in rows) }
`;
const stock = "shelf,id,units\ntop,A,1\n";
const offers = "date,id,price\n2025-05-07,A,100\n";

test("a range skips days off, and feeds each day's figures to the next as they are written", async () => {
  const { items } = await value(YAML, { stock, offers }, { from: "2025-05-07", to: "2025-05-13" });
  // 100 / 3 is fed as 33.33, so the third day's worth is 111.10, not 111.11.
  expect(items.map(({ date, worth }) => `${date} ${worth}`)).toEqual([
    "2025-05-07 1000.00",
    "2025-05-12 333.33",
    "2025-05-13 111.10",
  ]);
});

test("an output feeds later days although it was not asked for", async () => {
  const { shelves } = await value(
    YAML,
    { stock, offers },
    { from: "2025-05-07", to: "2025-05-12", outputs: ["shelves"] },
  );
  expect(shelves.map(({ worth }) => worth)).toEqual(["1000.00", "333.33"]);
});

test("one failed row spoils its own total and no other", async () => {
  const tables = {
    stock: "shelf,id,units\ntop,A,1\nlow,B,0\nlow,C,4\nmid,D,1\n",
    offers: `${offers}2025-05-07,B,1\n2025-05-07,C,1\n`,
  };
  const run = await prepare(YAML, tables, { date: "2025-05-07" });
  const { items, shelves } = collect(run);
  expect(items.map(({ id, status, worth }) => [id, status, worth])).toEqual([
    ["B", "error", null],
    ["C", "ok", "2.50"],
    ["D", "unpriced", null],
    ["A", "ok", "1000.00"],
  ]);
  expect(shelves.map(({ shelf, status, worth }) => [shelf, status, worth])).toEqual([
    ["low", "incomplete", null],
    ["mid", "incomplete", null],
    ["top", "ok", "1000.00"],
  ]);
  expect(run.hasFailures).toBe(true);
});

test("a valuation day without rows in a daily table gets a warning", async () => {
  const run = await prepare(YAML, { stock, offers }, { from: "2025-05-07", to: "2025-05-12" });
  expect(run.inputWarnings.map(({ message }) => message)).toEqual(["the table offers has no rows for 2025-05-12"]);
});

test("the calendar table corrects a day and extends the calendar over the days it spans", async () => {
  const calendar = "date,working\n2025-05-08,true\n2040-01-02,false\n2040-01-04,false\n";
  const daysOf = async (options) => (await value(YAML, { stock, calendar }, options)).items.map(({ date }) => date);
  expect(await daysOf({ date: "2025-05-08" })).toEqual(["2025-05-08"]);
  expect(await daysOf({ from: "2040-01-02", to: "2040-01-04" })).toEqual(["2040-01-03"]);
  await expect(daysOf({ date: "2040-01-05" })).rejects.toThrow("does not cover 2040-01-05");
});

test.each([
  [{ stock }, { date: "2025-05-09" }, "The nearest are 2025-05-07 and 2025-05-12."],
  [{ stock }, { from: "2025-05-08", to: "2025-05-11" }, "has no valuation day"],
  [{ stock }, { from: "2000-01-01", to: "2025-01-01" }, "a range may have 7500 days"],
  [{ stock }, { from: "2025-05-14", to: "2025-05-13" }, "is after --to"],
  [{ stock }, { outputs: ["shelfes"] }, 'Did you mean "shelves"?'],
  [{ offers }, {}, "needs the table stock"],
])("%j with %j is refused", async (tables, options, message) => {
  await expect(async () => value(YAML, tables, options)).rejects.toThrow(message);
});

test("a traced row is the row that the run gives, carried prices included", async () => {
  const run = await prepare(YAML, { stock, offers }, { from: "2025-05-07", to: "2025-05-13" });
  expect(traceRows(run, ["A"]).map(({ output, row }) => [output, row.slice(0, 7).join()])).toEqual([
    ["items", "2025-05-13,top,A,0,ok,11.11,111.10"],
  ]);
});
