import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { add, multiply, power, subtract } from "../../src/builtins/arithmetic.ts";
import { Formula } from "../../src/builtins/search/formula.ts";
import { bonds, formulas, presentValue, valueAt } from "./formulas.ts";
import { call, d, ds, failure, unknown, written } from "./support.ts";

function scan(valueOfPoint, from, to, step) {
  let best = null;
  for (let x = from; x.lte(to); x = x.plus(step)) {
    const value = valueOfPoint(x);
    if (value && (!best || value.lt(best.value))) best = { x, value };
  }
  return best?.x;
}

const squaredError = (group, z) =>
  call(
    "sum",
    group.map(([flows, price, weight]) => multiply(d(weight), power(subtract(d(price), presentValue(flows, z)), d(2)))),
  );
const square = (x, centre) => power(subtract(x, d(centre)), d(2));
const least = (formula, ...grid) => written("grid_minimum", formula(unknown()), ...ds(grid));

describe("gives the point of an exhaustive scan", () => {
  it("for any formula", () => {
    const check = (tree, from, step) => {
      const graph = valueAt(tree, unknown());
      fc.pre(graph !== undefined);
      const grid = ds([from, 2, step]);
      const expected = scan((x) => valueAt(tree, x), ...grid);
      if (expected) expect(written("grid_minimum", graph, ...grid)).toBe(String(expected));
      else expect(failure("grid_minimum", graph, ...grid)).toMatch(/no value at any point/);
    };
    const property = fc.property(formulas, fc.constantFrom(-2, -0.35, 0), fc.constantFrom(0.05, 0.125, 0.3), check);
    fc.assert(property, { seed: 4, numRuns: 1500 });
  });

  it("for the weighted squared error of a group of bonds", () => {
    const member = fc.tuple(bonds, fc.integer({ min: 500, max: 2000 }), fc.integer({ min: 1, max: 9 }));
    const check = (group) => {
      const grid = ds([-0.99, 1, 0.01]);
      const expected = scan((z) => squaredError(group, z), ...grid);
      expect(written("grid_minimum", squaredError(group, unknown()), ...grid)).toBe(String(expected));
    };
    fc.assert(fc.property(fc.array(member, { minLength: 1, maxLength: 4 }), check), { seed: 5, numRuns: 20 });
  });
});

it("looks at few of 20,001 points", () => {
  const group = fc.sample(bonds, { seed: 6, numRuns: 30 }).map((flows) => [flows, presentValue(flows, d(0.0317)), 1]);
  const [inFloats, inDecimals] = ["over", "at"].map((method) => vi.spyOn(Formula.prototype, method));
  expect(least((z) => squaredError(group, z), -1, 1, 0.0001)).toBe("0.0317");
  expect(inFloats.mock.calls.length).toBeLessThan(60);
  expect(inDecimals.mock.calls.length).toBeLessThan(3);
  vi.restoreAllMocks();
});

it("takes the lower point at a tie, and sees a difference that floats cannot", () => {
  expect(least((x) => square(x, "0.00015"), -1, 1, 0.0001)).toBe("0.0001");
  expect(least((x) => square(x, "0.000150000000000000000000001"), -1, 1, 0.0001)).toBe("0.0002");
  expect(least((x) => multiply(square(x, -0.5), square(x, 0.25)), -1, 1, 0.0001)).toBe("-0.5");
  expect(least(() => d(7), -1, 1, 0.5)).toBe("-1");
});

it("stops at the last point that is not beyond the end", () => {
  expect(least((x) => square(x, 5), 0, 1, 0.3)).toBe("0.9");
  expect(least((x) => square(x, 5), 1, 1, 0.3)).toBe("1");
});

it("passes over points that cannot be discounted, even for a whole number of periods", () => {
  expect(least((z) => call("discount_factor", z, d(1)), -3, 1, 0.5)).toBe("1");
});

it("fails on a faulty grid", () => {
  expect(failure("grid_minimum", unknown(), ...ds([0, 1, 0]))).toMatch(/step must be above zero/);
  expect(failure("grid_minimum", unknown(), ...ds([1, 0, 0.1]))).toMatch(/put the lower end first/);
  expect(failure("grid_minimum", unknown(), ...ds([0, 1, "1e-20"]))).toMatch(/^limit/);
});

it("gives up on a vast grid where no point can be ruled out", () => {
  const x = unknown();
  const flat = add(subtract(x, x), d(1));
  expect(failure("grid_minimum", flat, ...ds([0, 1, "1e-12"]))).toMatch(/^no_convergence: the search was stopped/);
});
