import { type Decimal, ONE } from "../../values/decimal.ts";
import { Failure } from "../../values/outcome.ts";
import { NUMBER } from "../../values/types.ts";
import { add, binary, negate } from "../arithmetic.ts";
import { type Builtin, builtin, takes } from "../builtin.ts";
import { brief, checkSameLength, emptyList, finite } from "../guards.ts";
import { nelsonSiegel } from "./nelson-siegel.ts";
import { polynomial } from "./polynomial.ts";

export const POINTS = [takes.list(takes.number("ys")), takes.list(takes.number("xs"))] as const;

const positivePower = binary("positive_power");

function heightAt(ys: readonly Decimal[], xs: readonly Decimal[], x: Decimal): Decimal {
  const [height, ...others] = ys.filter((_, index) => x.equals(xs[index] as Decimal)) as [Decimal, ...Decimal[]];
  if (others.every((other) => other.equals(height))) return height;
  throw new Failure("ambiguous", {
    en: `interpolate was given different values for the point ${brief(x)}`,
    ru: `в interpolate переданы разные значения для точки ${brief(x)}`,
  });
}

/** Linear interpolation with flat extrapolation: y₀ + (y₁ − y₀)(x − x₀) / (x₁ − x₀) between the nearest points. */
function interpolate(ys: readonly Decimal[], xs: readonly Decimal[], x: Decimal): Decimal {
  let below: Decimal | undefined;
  let above: Decimal | undefined;
  for (const each of xs) {
    const side = each.comparedTo(x);
    if (side <= 0 && (!below || each.greaterThan(below))) below = each;
    if (side >= 0 && (!above || each.lessThan(above))) above = each;
  }
  if (!below || !above || below === above) return heightAt(ys, xs, (below ?? above) as Decimal);
  const start = heightAt(ys, xs, below);
  const rise = heightAt(ys, xs, above).minus(start);
  return finite(start.plus(rise.times(x.minus(below)).dividedBy(finite(above.minus(below)))));
}

export const CURVES: readonly Builtin[] = [
  builtin({
    name: "discount_factor",
    group: "curves",
    help: {
      en: "(1 + rate) ^ -periods, with the rate as a fraction for one period; an error unless 1 + rate is above zero.",
      ru: "Коэффициент дисконтирования (1 + rate) ^ -periods, ставка — в долях за период; 1 + rate должно быть больше нуля.",
    },
    parameters: [takes.numeric("rate"), takes.numeric("periods")],
    result: NUMBER,
    evaluate: ([rate, periods]) => positivePower(add(ONE, rate), negate(periods)),
  }),
  builtin({
    name: "interpolate",
    group: "curves",
    help: {
      en: "The value at x on straight lines between the points, flat beyond the ends; missing if there are no points.",
      ru: "Линейная интерполяция в точке x; за крайними точками значение постоянно; если точек нет, значения нет.",
    },
    parameters: [...POINTS, takes.number("x")],
    result: NUMBER,
    evaluate: ([ys, xs, x]) => {
      checkSameLength("interpolate", ys, xs);
      return xs.length > 0 ? interpolate(ys, xs, x) : emptyList("interpolate");
    },
  }),
  builtin({
    name: "nelson_siegel",
    group: "curves",
    help: {
      en: "The Nelson-Siegel curve at the term t: b0 + (b1 + b2) (tau / t) (1 - exp(-t / tau)) - b2 exp(-t / tau).",
      ru: "Кривая Нельсона — Сигеля для срока t: b0 + (b1 + b2) (tau / t) (1 - exp(-t / tau)) - b2 exp(-t / tau).",
    },
    parameters: [takes.number("t"), takes.number("b0"), takes.number("b1"), takes.number("b2"), takes.number("tau")],
    result: NUMBER,
    evaluate: ([t, b0, b1, b2, tau]) => nelsonSiegel(t, { b0, b1, b2, tau }),
  }),
  builtin({
    name: "polynomial",
    group: "curves",
    help: {
      en: "c0 + c1 x + c2 x^2 + …, with the constant first in the list.",
      ru: "Значение многочлена c0 + c1 x + c2 x^2 + …; свободный член стоит в списке первым.",
    },
    parameters: [takes.list(takes.number("coefficients")), takes.number("x")],
    result: NUMBER,
    evaluate: ([coefficients, x]) => polynomial(coefficients, x),
  }),
];
