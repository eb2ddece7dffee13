import fc from "fast-check";
import { all, create } from "mathjs";
import { describe, expect, it } from "vitest";
import { call, d, distance, ds, failure, Wide } from "./support.ts";

const math = create(all, { number: "BigNumber", precision: 100, relTol: 1e-95, absTol: 1e-95 });
const big = (value) => math.bignumber(String(value));
const column = (fit, name) => fit.get("points").map((point) => point.get(name));

/** A separate calculation: the normal equations built afresh and solved by LU decomposition in 100 digits. */
function regress(rows, ys, weights = ys.map(() => 1)) {
  const weighted = math.transpose(rows.map((row, index) => math.multiply(row, big(weights[index]))));
  const coefficients = math.lusolve(math.multiply(weighted, rows), math.multiply(weighted, ys.map(big))).flat();
  const residuals = math.subtract(ys.map(big), math.multiply(rows, coefficients));
  return {
    coefficients,
    residuals,
    error: math.sum(residuals.map((each, index) => each.pow(2).times(weights[index]))),
  };
}

function trimAfresh(points, degree, bound) {
  const ys = points.map(({ y }) => big(y));
  const fit = regress(
    points.map(({ x }) => Array.from({ length: degree + 1 }, (_, power) => big(x).pow(power))),
    ys,
  );
  const mean = math.mean(ys);
  const total = math.sum(ys.map((y) => y.minus(mean).pow(2)));
  const rSquared = total.isZero() ? big(1) : big(1).minus(fit.error.dividedBy(total));
  if (rSquared.toDecimalPlaces(60).gte(bound)) return { ...fit, rSquared, points };
  const sizes = fit.residuals.map((residual) => residual.abs().toDecimalPlaces(60));
  const worst = sizes.findIndex((size) => sizes.every((other) => size.gte(other)));
  return trimAfresh(points.toSpliced(worst, 1), degree, bound);
}

describe("polynomial_fit", () => {
  it("gives the published line for Anscombe's first set", () => {
    const xs = ds([10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5]);
    const fit = call(
      "polynomial_fit",
      ds([8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68]),
      xs,
      d(1),
    );
    expect([...fit.get("coefficients"), fit.get("r_squared")].map((each) => each.toFixed(2))).toEqual([
      "3.00",
      "0.50",
      "0.67",
    ]);
    expect(column(fit, "x")).toEqual(xs);
    expect(column(fit, "fitted")[0].toFixed(2)).toBe("8.00");
  });

  it.each([
    ["spread out", [1, 400, 2500, 6000, 9000, 11_000]],
    ["a day apart", [10_996, 10_997, 10_998, 10_999, 11_000]],
    ["fractional", [0.125, 1.5, 7.0625, 29.3, 30]],
  ])("recovers a cubic exactly from terms that are %s", (_, terms) => {
    const cubic = ds(["4.25", "0.0012", "-0.00000017", "0.0000000000083"]);
    const ys = ds(terms).map((x) => cubic.reduce((sum, c, power) => sum.plus(c.times(x.pow(power))), d(0)));
    const fit = call("polynomial_fit", ys, ds(terms), d(3));
    expect(fit.get("coefficients").map(String)).toEqual(cubic.map(String));
    expect(String(fit.get("r_squared"))).toBe("1");
  });

  it("fails where the points do not determine it", () => {
    expect(failure("polynomial_fit", ds([1, 2, 3, 4, 5]), ds([7, 7, 8, 9, 9]), d(3))).toMatch(
      /^under_determined.* 4 different terms, and has 3/,
    );
    expect(failure("polynomial_fit", [], [], d(0))).toMatch(/^under_determined/);
    expect(failure("polynomial_fit", ds([1, 2]), ds([1]), d(0))).toMatch(/lists of one length/);
    expect(failure("polynomial_fit", ds([1, 2]), ds([1, 2]), d(0.5))).toMatch(/degree must be a whole number/);
  });
});

describe("trimmed_fit", () => {
  it("keeps the points, and gives the coefficients, of refitting from nothing", () => {
    const wide = fc.record({
      x: fc.integer({ min: 1, max: 11_000 }),
      y: fc.integer({ min: 300, max: 900 }).map((y) => y / 100),
    });
    const tied = fc.record({ x: fc.integer({ min: 10_990, max: 10_996 }), y: fc.integer({ min: 4, max: 6 }) });
    const samples = fc.oneof(
      ...[wide, tied].map((point) => fc.array(point, { minLength: 6, maxLength: 20, size: "max" })),
    );
    const check = (points, degree, bound) => {
      fc.pre(new Set(points.map(({ x }) => x)).size > degree);
      const expected = trimAfresh(points, degree, bound);
      const fit = call(
        "trimmed_fit",
        points.map(({ y }) => d(y)),
        points.map(({ x }) => d(x)),
        d(degree),
        d(bound),
      );
      expect(column(fit, "kept")).toEqual(points.map((point) => expected.points.includes(point)));
      expect(distance(fit.get("r_squared"), String(expected.rSquared))).toBeLessThan(1e-33);
      fit.get("coefficients").forEach((found, power) => {
        expect(distance(found, String(expected.coefficients[power]))).toBeLessThan(
          found.abs().toNumber() * 1e-33 + 1e-50,
        );
      });
    };
    fc.assert(fc.property(samples, fc.integer({ min: 1, max: 3 }), fc.constantFrom(0.6, 0.95, 1), check), {
      seed: 9,
      numRuns: 60,
    });
  });

  it("drops the earlier of two equally distant points", () => {
    const fit = call("trimmed_fit", ds([0, 4, 0, 2]), ds([0, 1, 1, 2]), d(1), d(0.2));
    expect(column(fit, "kept")).toEqual([true, false, true, true]);
  });

  it("passes equal ys, and an R² that is exactly the bound", () => {
    expect(column(call("trimmed_fit", ds([5, 5, 5]), ds([1, 2, 3]), d(1), d(1)), "kept")).toEqual([true, true, true]);
    // The line is y = x + 2/3: SSres = 2/3 and SStot = 8/3.
    expect(column(call("trimmed_fit", ds([1, 1, 3]), ds([0, 1, 2]), d(1), d(0.75)), "kept")).toEqual([
      true,
      true,
      true,
    ]);
  });

  it("fails for a bound above 1", () => {
    expect(failure("trimmed_fit", ds([1, 1, 3]), ds([0, 1, 2]), d(1), d(60))).toMatch(/R² cannot reach 60/);
  });
});

describe("Nelson-Siegel fits", () => {
  const terms = ds([0.02, 0.25, 0.5, 1, 2, 3.5, 7, 15]);
  const weights = ds([1, 2.5, 1, 0.3, 4, 1, 2, 1]);
  const taus = ds([2, 1.75, 1.5, 1.25, 1]);
  const loadings = (t, tau) => {
    const u = new Wide(t).dividedBy(tau);
    const slope = new Wide(1).minus(u.negated().exp()).dividedBy(u);
    return [1, slope, slope.minus(u.negated().exp())].map(big);
  };
  const exact = terms.map((t) => d(String(math.dot(loadings(t, 1.5), [0.12, 0.04, -0.03].map(big)))).plus(0));
  const noisy = exact.map((y, index) => y.plus([3, -2, 5, -7, 1, 4, -3, 2][index] / 10_000));
  const parameters = (fit) => ["b0", "b1", "b2", "tau"].map((name) => Number(fit.get(name).toFixed(25)));

  it("recover known parameters", () => {
    expect(parameters(call("nelson_siegel_fit", exact, terms, weights, taus))).toEqual([0.12, 0.04, -0.03, 1.5]);
    expect(parameters(call("nelson_siegel_anchored_fit", exact, terms, weights, taus, d(0.16)))).toEqual([
      0.12, 0.04, -0.03, 1.5,
    ]);
  });

  it("agree with a separate weighted regression for each tau", () => {
    const [best] = taus
      .map((tau) => ({
        tau,
        ...regress(
          terms.map((t) => loadings(t, tau)),
          noisy,
          weights.map(String),
        ),
      }))
      .sort((a, b) => a.error.comparedTo(b.error));
    const fit = call("nelson_siegel_fit", noisy, terms, weights, taus);
    expect(parameters(fit)).toEqual([...best.coefficients, best.tau].map((each) => Number(each.toFixed(25))));
    expect(distance(noisy[3].minus(column(fit, "fitted")[3]), String(best.residuals[3]))).toBeLessThan(1e-30);
  });

  it("start at the short rate when anchored", () => {
    const fit = call("nelson_siegel_anchored_fit", noisy, terms, weights, taus, d(0.1575));
    expect(distance(fit.get("b0").plus(fit.get("b1")), 0.1575)).toBeLessThan(1e-33);
  });

  it("take the lowest tau at a tie, and ignore a point of no weight", () => {
    const fit = call("nelson_siegel_fit", terms.map(() => d(0.1)).with(0, d(9)), terms, weights.with(0, d(0)), taus);
    expect(parameters(fit)).toEqual([0.1, 0, 0, 1]);
    expect(column(fit, "kept").slice(0, 2)).toEqual([false, true]);
  });

  it("fail where the points do not determine the curve", () => {
    const [ys, ones] = [ds([0.1, 0.11, 0.12, 0.125]), ds([1, 1, 1, 1])];
    expect(failure("nelson_siegel_fit", ys, ds([1, 2, 3, 3]), ones, taus)).toMatch(
      /^under_determined.* 4 different terms, and has 3/,
    );
    expect(failure("nelson_siegel_fit", ys, ds([5, 6, 7, 8]), ones, ds([0.076, 0.08]))).toMatch(
      /^under_determined.*no listed tau/,
    );
    expect(failure("nelson_siegel_fit", ys, ds([1, 2, 3, 4]), ones, [])).toMatch(/^under_determined/);
    expect(failure("nelson_siegel_fit", ys, ds([1, 2, 3, 4]), ones.with(1, d(-1)), taus)).toMatch(
      /weight cannot be negative/,
    );
    expect(failure("nelson_siegel_fit", ys, ds([1, 2, 3, 4]), ones, ds([0, 1]))).toMatch(/tau above zero/);
  });
});
