import { describe, expect, it } from "vitest";
import { multiply, subtract } from "../../src/builtins/arithmetic.ts";
import { Missing } from "../../src/values/outcome.ts";
import { call, d, day, distance, ds, failure, unknown, Wide, written } from "./support.ts";

describe("discount_factor", () => {
  /** KASE's news item 1549085: 8.48 % yearly, 30/360, due 2036-07-30, on 2025-08-14. */
  function cleanPrice(yearlyYield) {
    const years = (from, to) => call("year_fraction", day(from), day(to), "30/360");
    const flows = Array.from({ length: 11 }, (_, index) =>
      multiply(
        d(index === 10 ? 108.48 : 8.48),
        call("discount_factor", yearlyYield, years("2025-08-14", `${2026 + index}-07-30`)),
      ),
    );
    return subtract(call("sum", flows), years("2025-07-30", "2025-08-14").times(8.48));
  }

  it("gives the published price of 59.3147 at 16.85 %, and root gives the yield back", () => {
    expect(cleanPrice(d(0.1685)).toFixed(4)).toBe("59.3147");
    expect(call("root", subtract(cleanPrice(unknown()), d(59.3147)), d(-1), d(100)).toFixed(6)).toBe("0.168500");
  });

  it("needs 1 + rate above zero, even for whole periods", () => {
    expect(written("discount_factor", d(0.25), d(2))).toBe("0.64");
    for (const rate of [-1, -3])
      expect(failure("discount_factor", d(rate), d(2))).toMatch(/^arithmetic: cannot discount/);
  });
});

describe("interpolate", () => {
  it("is linear between points in any order, and flat outside", () => {
    const values = ds([0, 1, 1.5, 3, 4.5, 5, 9]).map((x) => written("interpolate", ds([13, 10, 14]), ds([5, 1, 3]), x));
    expect(values).toEqual(["10", "10", "11", "14", "13.25", "13", "13"]);
    expect(call("interpolate", [], [], d(1))).toBeInstanceOf(Missing);
  });

  it("does not choose between two values for one point", () => {
    expect(written("interpolate", ds([10, 10, 14]), ds([1, 1, 3]), d(2))).toBe("12");
    expect(failure("interpolate", ds([10, 11, 14]), ds([1, 1, 3]), d(2))).toMatch(/^ambiguous/);
    expect(failure("interpolate", ds([10]), ds([1, 3]), d(2))).toMatch(/lists of one length/);
  });
});

describe("nelson_siegel", () => {
  const [b0, b1, b2, tau] = [0.115, 0.042, -0.031, 1.37];

  it.each(["1e-20", "0.0027", "1", "29.5", "5000"])("follows its formula at a term of %s", (t) => {
    const decay = new Wide(t).dividedBy(-tau).exp();
    const slope = new Wide(1).minus(decay).times(tau).dividedBy(t);
    const expected = slope.times(new Wide(b1).plus(b2)).plus(b0).minus(decay.times(b2));
    expect(distance(call("nelson_siegel", ...ds([t, b0, b1, b2, tau])), expected)).toBeLessThan(1e-31);
  });

  it("starts at b0 + b1, and has no value for a negative term", () => {
    expect(written("nelson_siegel", ...ds([0, b0, b1, b2, tau]))).toBe("0.157");
    expect(failure("nelson_siegel", ...ds([-1, b0, b1, b2, tau]))).toMatch(/a term of zero or more/);
  });
});

it("evaluates a polynomial with the constant first", () => {
  expect(written("polynomial", ds([1, -2, 0, 0.5]), d(4))).toBe("25");
});
