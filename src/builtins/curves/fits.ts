import { type Decimal, ZERO } from "../../values/decimal.ts";
import { BOOLEAN, listOf, NUMBER, recordOf } from "../../values/types.ts";
import { Fields } from "../../values/value.ts";
import { type Builtin, builtin, type Meter, takes } from "../builtin.ts";
import { checkSameLength, wholeNumber } from "../guards.ts";
import { POINTS } from "./curves.ts";
import { fitNelsonSiegel, nelsonSiegel } from "./nelson-siegel.ts";
import { fitPolynomial, polynomial } from "./polynomial.ts";

type List = readonly Decimal[];

const HIGHEST_DEGREE = 10;
const POINT_FIELDS = { x: NUMBER, y: NUMBER, fitted: NUMBER, kept: BOOLEAN };
const POINT_NAMES = Object.keys(POINT_FIELDS);
const points = listOf(recordOf(POINT_FIELDS));
const POLYNOMIAL_FIT = recordOf({ coefficients: listOf(NUMBER), r_squared: NUMBER, points });
const NELSON_SIEGEL_FIT = recordOf({ b0: NUMBER, b1: NUMBER, b2: NUMBER, tau: NUMBER, points });
const WEIGHTED_POINTS = [...POINTS, takes.list(takes.number("weights")), takes.list(takes.number("taus"))] as const;

function pointsOf(ys: List, xs: List, kept: readonly boolean[], curve: (x: Decimal) => Decimal): Fields[] {
  return xs.map((x, index) => new Fields(POINT_NAMES, [x, ys[index] as Decimal, curve(x), kept[index] as boolean]));
}

function polynomialFit(
  name: string,
  meter: Meter,
  ys: List,
  xs: List,
  degree: Decimal,
  leastRSquared: Decimal,
): Fields {
  checkSameLength(name, ys, xs);
  const wholeDegree = wholeNumber(degree, `${name}: degree`, 0, HIGHEST_DEGREE);
  const { coefficients, rSquared, kept } = fitPolynomial(ys, xs, wholeDegree, leastRSquared, meter);
  const curve = (x: Decimal): Decimal => polynomial(coefficients, x);
  return Fields.of({ coefficients, r_squared: rSquared, points: pointsOf(ys, xs, kept, curve) });
}

function nelsonSiegelFit(
  name: string,
  meter: Meter,
  ys: List,
  xs: List,
  weights: List,
  taus: List,
  shortRate?: Decimal,
): Fields {
  checkSameLength(name, ys, xs);
  checkSameLength(name, ys, weights);
  const curve = fitNelsonSiegel({ ys, xs, weights }, taus, meter, shortRate);
  const kept = weights.map((weight) => !weight.isZero());
  return Fields.of({ ...curve, points: pointsOf(ys, xs, kept, (x) => nelsonSiegel(x, curve)) });
}

export const FITS: readonly Builtin[] = [
  builtin({
    name: "polynomial_fit",
    group: "curves",
    help: {
      en: "The polynomial of that degree with the least sum of squared residuals.",
      ru: "Многочлен заданной степени, построенный методом наименьших квадратов.",
    },
    parameters: [...POINTS, takes.number("degree")],
    result: POLYNOMIAL_FIT,
    evaluate: ([ys, xs, degree], meter) => polynomialFit("polynomial_fit", meter, ys, xs, degree, ZERO),
  }),
  builtin({
    name: "trimmed_fit",
    group: "curves",
    help: {
      en: "As polynomial_fit, but drops the farthest point (the earliest at a tie) and refits until R² reaches the bound.",
      ru: "Как polynomial_fit, но исключает самую далёкую точку (при равенстве — первую), пока R² не достигнет порога.",
    },
    parameters: [...POINTS, takes.number("degree"), takes.number("least_r_squared")],
    result: POLYNOMIAL_FIT,
    evaluate: (values, meter) => polynomialFit("trimmed_fit", meter, ...values),
  }),
  builtin({
    name: "nelson_siegel_fit",
    group: "curves",
    help: {
      en: "The Nelson-Siegel curve with the least weighted squared error among the listed taus, the lowest at a tie.",
      ru: "Кривая Нельсона — Сигеля по взвешенному МНК с лучшим tau из списка (при равенстве — с меньшим).",
    },
    parameters: WEIGHTED_POINTS,
    result: NELSON_SIEGEL_FIT,
    evaluate: (values, meter) => nelsonSiegelFit("nelson_siegel_fit", meter, ...values),
  }),
  builtin({
    name: "nelson_siegel_anchored_fit",
    group: "curves",
    help: {
      en: "As nelson_siegel_fit, with the curve starting at the short rate: b0 + b1 = short_rate.",
      ru: "Как nelson_siegel_fit, но начало кривой привязано к краткосрочной ставке: b0 + b1 = short_rate.",
    },
    parameters: [...WEIGHTED_POINTS, takes.number("short_rate")],
    result: NELSON_SIEGEL_FIT,
    evaluate: (values, meter) => nelsonSiegelFit("nelson_siegel_anchored_fit", meter, ...values),
  }),
];
