import fc from "fast-check";
import { expect, test } from "vitest";
import {
  compare,
  Decimal,
  decimalOf,
  dividedBy,
  formatDecimal,
  minus,
  numberOf,
  parseDecimal,
  plus,
  times,
  withoutCuttingError,
} from "../../src/values/decimal.ts";

// Runs of 0, 9 and 5 make the carries and the ties.
const digits = (most) =>
  fc
    .array(fc.tuple(fc.constantFrom(..."00991234555678"), fc.constantFrom(1, 1, 1, 1, 1, 2, 6, 13)), {
      minLength: 1,
      maxLength: most,
      size: "max",
    })
    .map((runs) => runs.reduce((text, [digit, length]) => text + digit.repeat(length), ""))
    .map((text) => text.slice(0, most));
const exponent = fc.oneof(
  { weight: 20, arbitrary: fc.integer({ min: -40, max: 15 }) },
  fc.integer({ min: -990, max: 930 }),
);
const numberWith = (most, exponents = exponent) =>
  fc
    .tuple(fc.constantFrom("", "-"), digits(most), exponents)
    .map(([sign, text, e]) => new Decimal(`${sign}${text}e${e}`));
const everyday = numberWith(15, fc.integer({ min: -9, max: 2 }));
const number = fc.oneof(
  everyday,
  numberWith(3),
  numberWith(34),
  numberWith(35),
  numberWith(60),
  fc.constantFrom(...["1", "-1", "2", "0.5", "60", "365"].map((text) => new Decimal(text))),
);

const parts = ({ s, e, d }) => `${s} ${e} ${d}`;
const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 40_000 });
const PAIRS = sample(fc.tuple(number, number));

test.each(Object.entries({ plus, minus, times, dividedBy }))("%s gives the library's own digits", (name, operation) => {
  const wrong = PAIRS.filter(([a, b]) => parts(operation(a, b)) !== parts(a[name](b)));
  expect(wrong.map(String)).toEqual([]);
});

test("compare agrees with the library", () => {
  const pairs = PAIRS.flatMap(([a, b]) => [
    [a, b],
    [a, a],
    [a, a.toSignificantDigits(9)],
  ]);
  expect(pairs.filter(([a, b]) => compare(a, b) !== a.comparedTo(b)).map(String)).toEqual([]);
});

test("a double and a text are read as the library reads them", () => {
  const texts = sample(everyday).map((each) => each.toFixed());
  expect(texts.filter((text) => parts(parseDecimal(text)) !== parts(new Decimal(text)))).toEqual([]);
  const doubles = [...texts.map(Number), ...texts.map((text) => text / 3), -0];
  expect(doubles.filter((each) => parts(decimalOf(each)) !== parts(new Decimal(each)))).toEqual([]);
  expect(doubles.filter((each) => numberOf(new Decimal(each)) !== each)).toEqual([]);
});

test.each([undefined, 0, 2, 6, 7, 12])("a number is written to %s places as the library rounds it", (places) => {
  const expected = (each) =>
    withoutCuttingError(each, places ?? 10)
      .toDecimalPlaces(places ?? 10, Decimal.ROUND_HALF_UP)
      .toFixed(places);
  expect(PAIRS.filter(([each]) => formatDecimal(each, places) !== expected(each)).map(String)).toEqual([]);
});

test("long division corrects a guess where the quotient is exact or a hair off", () => {
  const Wide = Decimal.clone({ precision: 120 });
  const hairs = ["0", "1e-54", "-1e-54", "1e-36", "-1e-20"];
  const pairs = sample(fc.tuple(numberWith(21, fc.integer({ min: -20, max: 5 })), numberWith(35, fc.constant(-9))))
    .slice(0, 10_000)
    .map(([divisor, quotient], at) => {
      const dividend = new Wide(divisor).times(quotient).times(new Wide(1).plus(hairs[at % hairs.length]));
      return [new Decimal(dividend.toSignificantDigits(49)), divisor];
    });
  expect(pairs.filter(([a, b]) => parts(dividedBy(a, b)) !== parts(a.dividedBy(b))).map(String)).toEqual([]);
});
