import { describe, expect, it } from "vitest";
import { add, divide, multiply, negate, power, subtract } from "../../src/builtins/arithmetic.ts";
import { Symbolic } from "../../src/values/symbolic.ts";
import { call, d, ds, failure, failureOf, unknown, written } from "./support.ts";

describe("arithmetic", () => {
  it("is decimal, to 34 digits", () => {
    const results = [
      add(d(0.1), d(0.2)),
      subtract(d(1), d(0.9)),
      multiply(d(1.1), d(1.1)),
      negate(d(2)),
      power(d(-2), d(-3)),
    ];
    expect(results.map(String)).toEqual(["0.3", "0.1", "1.21", "-2", "-0.125"]);
    expect(String(divide(d(2), d(3)))).toBe(`0.${"6".repeat(33)}7`);
  });

  it("builds a graph where an operand is the unknown", () => {
    const x = unknown();
    expect(subtract(d(1), x)).toEqual(new Symbolic("-", d(1), x));
    expect(negate(x)).toEqual(new Symbolic("negate", x));
  });

  it("fails on division by zero, even of the unknown", () => {
    for (const action of [
      () => divide(d(1), d(0)),
      () => divide(d(0), d(0)),
      () => divide(unknown(), d(0)),
      () => power(d(0), d(-1)),
    ]) {
      expect(failureOf(action)).toBe("arithmetic: division by zero");
    }
  });

  it("fails on overflow", () => {
    const large = d("9e999");
    for (const action of [() => add(large, large), () => multiply(large, d(2)), () => divide(large, d(0.1))]) {
      expect(failureOf(action)).toMatch(/^arithmetic: a number is too large/);
    }
  });

  it("settles a huge power at once", () => {
    for (const [base, exponent] of [
      [9, 387_420_489],
      [2, "1e999"],
      [-2, "1e20"],
      [1.5, "123456789012.5"],
      ["1.000000000000000000001", "1e30"],
    ]) {
      expect(failureOf(() => power(d(base), d(exponent)))).toMatch(/too large/);
    }
    expect([0.5, 1, -1].map((base) => String(power(d(base), d("1e999"))))).toEqual(["0", "1", "1"]);
  });

  it("has no fractional power of a negative number", () => {
    expect(failureOf(() => power(d(-8), d(0.5)))).toBe("arithmetic: the negative number -8 has no power 0.5");
  });
});

it("abs and floor", () => {
  expect(written("abs", d(-1.5))).toBe("1.5");
  expect(ds([1.9, -1.1, 3]).map((x) => written("floor", x))).toEqual(["1", "-2", "3"]);
});

it("mod takes the divisor's sign", () => {
  const pairs = [
    [7, 3],
    [-7, 3],
    [7, -3],
    [-6, 3],
    [1, 0.3],
  ];
  expect(pairs.map((pair) => written("mod", ...ds(pair)))).toEqual(["1", "2", "-2", "0", "0.1"]);
  expect(failure("mod", d(1), d(0))).toBe("arithmetic: division by zero");
});

describe("round", () => {
  it.each([
    ["half_up", "1.01", "-1.01", "1"],
    ["half_even", "1", "-1", "1"],
    ["up", "1.01", "-1.01", "1.01"],
    ["down", "1", "-1", "1"],
    ["floor", "1", "-1.01", "1"],
    ["ceiling", "1.01", "-1", "1.01"],
  ])("%s", (mode, ...expected) => {
    expect(ds([1.005, -1.005, 1.001]).map((x) => written("round", x, d(2), mode))).toEqual(expected);
  });

  it("goes to thousands for -3 places, and takes only whole places", () => {
    expect(String(call("round", d(12_500), d(-3), "half_up"))).toBe("13000");
    expect(failure("round", d(1), d(1.5), "up")).toBe(
      "arithmetic: round: places must be a whole number from -100 to 100, not 1.5",
    );
  });
});
