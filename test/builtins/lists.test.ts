import { expect, it } from "vitest";
import { BUILTINS } from "../../src/builtins/index.ts";
import { LIMITS } from "../../src/values/limits.ts";
import { Missing, NotValued } from "../../src/values/outcome.ts";
import { Row } from "../../src/values/table.ts";
import { DATE, listOf } from "../../src/values/types.ts";
import { call, d, dated, day, ds, failure, written } from "./support.ts";

const reason = () => ({ en: "none", ru: "нет" });

it("sums, multiplies and averages", () => {
  const values = ds([10, 0.5, 9, 2]);
  const names = ["sum", "product", "mean", "median", "min", "max", "count", "first", "last"];
  expect(names.map((name) => written(name, values))).toEqual([
    "21.5",
    "90",
    "5.375",
    "5.5",
    "0.5",
    "10",
    "4",
    "10",
    "2",
  ]);
  expect(written("median", ds([100, 9, 20]))).toBe("20");
  expect(values).toEqual(ds([10, 0.5, 9, 2]));
});

it("says what an empty list gives", () => {
  expect(["sum", "product", "count", "any", "all"].map((name) => written(name, []))).toEqual([
    "0",
    "1",
    "0",
    "false",
    "true",
  ]);
  for (const name of ["mean", "median", "min", "max", "first", "last", "weighted_mean"]) {
    expect(call(name, [], []).reason().en).toBe(`${name} was given an empty list`);
  }
});

it("weights a mean", () => {
  expect(written("weighted_mean", ds([100, 104]), ds([3, 1]))).toBe("101");
  expect(failure("weighted_mean", ds([100, 104]), ds([0, 0]))).toBe("arithmetic: the weights add up to zero");
  expect(failure("weighted_mean", ds([100, 104]), ds([1]))).toMatch(/lists of one length, not of 2 and 1/);
});

it("finds the earliest and latest date, as a date", () => {
  const dates = ["2025-03-01", "1969-12-31", "2025-11-30"].map(day);
  expect([dated("min", dates), dated("max", dates)]).toEqual(["1969-12-31", "2025-11-30"]);
  expect(BUILTINS.get("min").result([listOf(DATE)])).toBe(DATE);
});

it("drops missing items, but not one that is not to be valued", () => {
  const notValued = new NotValued(reason, "6");
  expect(call("present", [new Missing(reason), false, d(0)])).toEqual([false, d(0)]);
  expect(call("present", [new Missing(reason), d(1), notValued])).toBe(notValued);
});

it("tests any and all", () => {
  const lists = [
    [false, false],
    [false, true],
    [true, true],
  ];
  expect(lists.map((list) => [call("any", list), call("all", list)])).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
});

it("keeps first occurrences of scalars and rows", () => {
  const rows = [4, 2, 4].map((index) => new Row({}, index));
  expect(written("distinct", ds(["2", "1.0", "2.00", "1", "0", "-0"]))).toBe("2,1,0");
  expect(call("distinct", rows)).toEqual(rows.slice(0, 2));
});

it("sorts numbers by size and text by code", () => {
  expect(written("sorted", ds([10, -1, 9]))).toBe("-1,9,10");
  expect(call("sorted", ["a", "Я", "B"])).toEqual(["B", "a", "Я"]);
});

it("flattens one level", () => {
  expect(call("flatten", [[["a"], ["b"]], [], [["c"]]])).toEqual([["a"], ["b"], ["c"]]);
  expect(failure("flatten", new Array(10_001).fill(new Array(1000).fill(true)))).toMatch(/^limit/);
});

it("counts positions from 1", () => {
  expect(written("position", "b", ["a", "b", "b"])).toBe("2");
  expect(written("position", d("1.50"), ds([1.5]))).toBe("1");
  expect(call("position", "c", ["a"]).reason().en).toBe('"c" is not in the list');
});

it("lists a range with both ends", () => {
  expect(written("range", d(-1), d(2))).toBe("-1,0,1,2");
  expect(call("range", d(3), d(0))).toEqual([]);
  expect(failure("range", d(0), d(1.5))).toMatch(/whole number/);
  expect(failure("range", d(0), d(LIMITS.rangeLength))).toMatch(/^limit/);
});
