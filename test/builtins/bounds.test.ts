import fc from "fast-check";
import { expect, it } from "vitest";
import { toFloat } from "../../src/builtins/digits.ts";
import { FUNCTION_ERROR, floatExp, floatLn } from "../../src/builtins/search/float-functions.ts";
import { Formula } from "../../src/builtins/search/formula.ts";
import { Symbolic } from "../../src/values/symbolic.ts";
import { formulas, valueAt } from "./formulas.ts";
import { d, unknown } from "./support.ts";

const relativeError = (found, expected) => (found === expected ? 0 : Math.abs(found / expected - 1));

it("computes floats well within the error that the bounds allow for", () => {
  const check = (steps, exponent) => {
    const x = steps / 3_000_001;
    const y = Math.abs(x) * 10 ** exponent + 1e-290;
    const decimal = d(steps).dividedBy(7).times(`1e${exponent}`);
    expect(relativeError(floatExp(x), Math.exp(x))).toBeLessThanOrEqual(FUNCTION_ERROR / 2);
    expect(relativeError(floatLn(y), Math.log(y))).toBeLessThanOrEqual(FUNCTION_ERROR / 2);
    expect(relativeError(toFloat(decimal), decimal.toNumber())).toBeLessThanOrEqual(FUNCTION_ERROR / 2);
  };
  const exponents = fc.oneof(fc.integer({ min: -3, max: 0 }), fc.integer({ min: -290, max: 290 }));
  fc.assert(fc.property(fc.integer({ min: -2.1e9, max: 2.1e9 }), exponents, check), { seed: 2, numRuns: 10_000 });
});

it("bounds the decimal value of any formula, and its slope, over any stretch", () => {
  const check = (tree, start, width) => {
    const graph = valueAt(tree, unknown());
    fc.pre(graph instanceof Symbolic);
    const xs = [0, 0.25, 0.5, 1].map((share) => d(width).times(share).plus(d(start).dividedBy(20)));
    const formula = new Formula(graph, { spend() {} });
    const { defined, low, high } = formula.over(xs[0].toNumber(), xs[3].toNumber());
    const values = xs.map((x) => valueAt(tree, x));
    if (defined !== "perhaps") expect(values.map(Boolean)).toEqual(xs.map(() => defined === "everywhere"));
    for (const value of values.filter(Boolean)) expect(value.gte(low) && value.lte(high)).toBe(true);
    if (defined !== "everywhere" || width === 0) return;
    const slope = formula.slope();
    const rise = values[3].minus(values[0]);
    const rounding = (high - low) * 1e-15;
    expect(rise.gte(slope.low * width - rounding) && rise.lte(slope.high * width + rounding)).toBe(true);
  };
  const property = fc.property(
    formulas,
    fc.integer({ min: -50, max: 50 }),
    fc.constantFrom(0, 1e-6, 0.05, 1, 4),
    check,
  );
  fc.assert(property, { seed: 3, numRuns: 5000 });
});
