import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { add, divide, multiply, power, subtract } from "../../src/builtins/arithmetic.ts";
import { bonds, formulas, presentValue, valueAt } from "./formulas.ts";
import { call, d, distance, failureOf, unknown, Wide } from "./support.ts";

const root = (formula, from, to) => String(call("root", formula(unknown()), d(from), d(to)));
const failureOfRoot = (...search) => failureOf(() => root(...search));
const less = (constant, formula) => (x) => subtract(formula(x), d(constant));

describe("a bond's spread, sought from the pole to 10^200", () => {
  const spreadOf = (flows, price) =>
    root(
      less(price, (z) => presentValue(flows, z)),
      d(-1).minus(flows[0][2]),
      "1e200",
    );

  it("is the spread that the price was made with", () => {
    const check = (flows, millionths) => {
      const spread = d(millionths).dividedBy(1e6);
      expect(spreadOf(flows, presentValue(flows, spread))).toBe(String(spread));
    };
    const spreads = fc.oneof(fc.constant(0), fc.integer({ min: -900_000, max: 5_000_000 }));
    fc.assert(fc.property(bonds, spreads, check), { seed: 7, numRuns: 300 });
  });

  it.each([40, 90, 99.9, 100.1, 105, 110, 118])(
    "matches the closed form for 100 due tomorrow at a price of %d",
    (price) => {
      const expected = new Wide(100).dividedBy(price).pow(365).minus(1.1).toSignificantDigits(18);
      expect(spreadOf([[100, d(1).dividedBy(365), 0.1]], price)).toBe(String(expected));
    },
  );

  it("is a failure for a price of zero or less", () => {
    const flows = [[100, 10.5, 0.1]];
    expect(failureOf(() => spreadOf(flows, -1))).toMatch(/^no_convergence: no root from -1.1 to 1e\+200/);
    expect(failureOf(() => spreadOf(flows, 0))).toMatch(/^under_determined/);
  });
});

it("gives 18 digits of known roots", () => {
  expect(
    root(
      less(2, (x) => multiply(x, x)),
      0,
      "1e200",
    ),
  ).toBe("1.41421356237309505");
  expect(
    root(
      less(2, (x) => call("exp", x)),
      "-1e200",
      "1e200",
    ),
  ).toBe("0.693147180559945309");
  expect(
    root(
      less(1, (x) => call("ln", x)),
      -5,
      5,
    ),
  ).toBe("2.71828182845904524");
  expect(
    root(
      less("1e700", (x) => power(x, d(2))),
      0,
      "1e400",
    ),
  ).toBe(String(d("1e350")));
});

it("finds a root at an end, at a kink, and where the slope is zero or infinite", () => {
  const third = less(d(1).dividedBy(3), (x) => x);
  expect(
    root(
      less(1, (x) => x),
      1,
      2,
    ),
  ).toBe("1");
  expect(root((x) => power(x, d(0.5)), 0, 1)).toBe("0");
  expect(root((x) => call("max", [third(x), multiply(d(5), third(x))]), -1, 1)).toBe("0.333333333333333333");
  expect(
    distance(
      root((x) => power(third(x), d(3)), -1, 1),
      third(d(0)).negated(),
    ),
  ).toBeLessThan(1e-18);
});

it("finds a root though the formula has no value at either end, or in between", () => {
  expect(root((x) => call("ln", divide(subtract(x, d(3)), subtract(d(4), x))), -10, 10)).toBe("3.5");
  expect(root((x) => divide(multiply(x, subtract(x, d(0.7))), x), -1, 1)).toBe("0.7");
});

it("takes no pole, jump or flat stretch for a root", () => {
  const shifted = less(d(2).sqrt().plus(0), (x) => x);
  expect(failureOfRoot((x) => divide(d(1), x), -1, 1)).toMatch(/^no_convergence/);
  expect(failureOfRoot((x) => divide(d(1), shifted(x)), 0, 2)).toMatch(/^no_convergence/);
  expect(failureOfRoot((x) => divide(shifted(x), call("abs", shifted(x))), 0, 2)).toMatch(/^no_convergence/);
  expect(failureOfRoot((x) => call("max", [x, d(0)]), -1, 1)).toMatch(/^under_determined/);
  expect(failureOfRoot(() => d(0), -1, 1)).toMatch(/^under_determined/);
});

it("fails without a change of sign", () => {
  expect(
    failureOfRoot(
      less(1, (x) => multiply(x, x)),
      -2,
      2,
    ),
  ).toMatch(/^no_convergence: no root from -2 to 2/);
  expect(failureOfRoot((x) => call("ln", x), -2, -1)).toMatch(/^no_convergence/);
  expect(failureOfRoot(() => d(3), -2, 2)).toMatch(/^no_convergence/);
  expect(failureOfRoot((x) => x, 2, -2)).toMatch(/put the lower end first/);
});

it("only ever gives a point at which the formula is zero or changes sign", () => {
  let found = 0;
  const check = (tree) => {
    const graph = valueAt(tree, unknown());
    const outcome = graph && failureOf(() => call("root", graph, d(-2.3), d(3.1)));
    if (!outcome?.startsWith("no failure")) return;
    found++;
    const x = d(outcome.split(" ").at(-1));
    const gaps = [0, 1e-24, 1e-21, 1e-19, 1e-17].flatMap((gap) => [gap, -gap]);
    const values = gaps.map((gap) => valueAt(tree, x.plus(gap))).filter(Boolean);
    expect(values.some((value) => value.lte(0)) && values.some((value) => value.gte(0))).toBe(true);
  };
  fc.assert(fc.property(formulas, check), { seed: 8, numRuns: 1000 });
  expect(found).toBeGreaterThan(150);
});

it("walks a graph that is 100,000 nodes deep, and one that doubles 200 times", () => {
  const repeat = (times, step) => (x) => Array.from({ length: times }).reduce((node) => step(node), x);
  expect(
    root(
      repeat(100_000, (node) => add(node, d("0.00001"))),
      -5,
      5,
    ),
  ).toBe("-1");
  expect(
    root(
      less(
        d(2).pow(199),
        repeat(200, (node) => add(node, node)),
      ),
      -5,
      5,
    ),
  ).toBe("0.5");
});

it("refuses the unknown of another search", () => {
  expect(failureOfRoot((x) => add(x, unknown()), -1, 1)).toMatch(/another search/);
});
