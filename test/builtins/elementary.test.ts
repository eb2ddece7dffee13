import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { power } from "../../src/builtins/arithmetic.ts";
import { call, d, failure, failureOf, written } from "./support.ts";

const RUNS = { seed: 1, numRuns: 1000 };

/** Up to 34 digits, under 10^most. */
const positive = (least, most) =>
  fc
    .tuple(fc.bigInt({ min: 1n, max: 10n ** 34n - 1n }), fc.integer({ min: least, max: most }))
    .map(([digits, exponent]) => d(`0.${digits}e${exponent}`));
const signed = (least, most) =>
  fc.tuple(positive(least, most), fc.boolean()).map(([x, minus]) => (minus ? x.negated() : x));
const nearOne = signed(-33, -1).map((x) => x.plus(1));

describe("agrees with decimal.js in all 34 digits", () => {
  it("exp", () => {
    const check = (x) => {
      expect(written("exp", x)).toBe(String(x.exp()));
    };
    fc.assert(fc.property(fc.oneof(signed(-3, 3), signed(-40, 0)), check), RUNS);
  });

  it("ln", () => {
    const check = (x) => {
      expect(written("ln", x)).toBe(String(x.ln()));
    };
    fc.assert(fc.property(fc.oneof(positive(-2, 3), positive(-900, 900), nearOne), check), RUNS);
  });

  it("fractional powers", () => {
    const ordinary = fc.tuple(positive(-5, 5), signed(-6, 2));
    const compounding = fc.tuple(
      signed(-33, -8).map((x) => x.plus(1)),
      signed(0, 10),
    );
    const check = ([base, exponent]) => {
      expect(String(power(base, exponent))).toBe(String(base.pow(exponent)));
    };
    fc.assert(fc.property(fc.oneof(ordinary, compounding), check), RUNS);
  });
});

it("gives the known constants, and exact results exactly", () => {
  expect(written("exp", d(1))).toBe("2.718281828459045235360287471352662");
  expect(written("ln", d(2))).toBe("0.6931471805599453094172321214581766");
  expect([call("exp", d(0)), call("ln", d(1))].map(String)).toEqual(["1", "0"]);
  const powers = [
    [1.21, 0.5],
    [100, 1.5],
    [0.0001, -0.25],
    [1, 0.3],
    [0, 0.5],
  ];
  expect(powers.map(([base, exponent]) => String(power(d(base), d(exponent))))).toEqual([
    "1.1",
    "1000",
    "10",
    "1",
    "0",
  ]);
});

it("fails above the largest number and gives zero below the smallest", () => {
  expect(call("exp", d(2302)).e).toBe(999);
  for (const x of ["2303", "1e900"]) expect(failure("exp", d(x))).toMatch(/^arithmetic: a number is too large/);
  for (const x of ["-2303", "-1e900"]) expect(written("exp", d(x))).toBe("0");
  expect(failureOf(() => power(d("1e500"), d(2.5)))).toMatch(/too large/);
});

it("has no logarithm of zero or less", () => {
  expect(failure("ln", d(0))).toBe("arithmetic: ln needs a number above zero, not 0");
  expect(failure("ln", d(-2))).toBe("arithmetic: ln needs a number above zero, not -2");
});
