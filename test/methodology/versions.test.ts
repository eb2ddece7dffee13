import { expect, test } from "vitest";
import { consolidate } from "../../src/methodology/consolidate.ts";
import { choose, splitVersion } from "../../src/methodology/open.ts";
import { collect, prepare, sourceOf, value, withFormula } from "../support/valuing.ts";

const YAML = withFormula(
  "price",
  `effective: 2020-01-01
until: 2023-12-31
parameters:
  # The committee's figure.
  low: { clause: "2.10", value: 1 } # in tenge
lookups:
  scale: { key: grade, columns: { notch: number }, rows: { A.1: { notch: 10 } } }
rules:
  price:
    first_of:
      low: { value: low }
      scaled: { value: scale("A.1").notch }
amendments:
  - { number: 1, effective: 2021-01-01, summary: Set., changes: [{ set: parameters.low.value, to: 2 }] }
  - { number: 2, effective: 2022-01-01, summary: Move., changes: [{ move: rules.price.first_of.scaled, before: low }] }
  - number: 3
    effective: 2023-01-01
    summary: Remove and insert.
    changes:
      - { remove: rules.price.first_of.scaled }
      - { insert: parameters.extra, value: { value: 30 } }
      - { set: lookups.scale.rows.A.1.notch, to: 3 }
      - insert: rules.price.first_of.added
        before: low
        value:
          value: >-
            extra +
            scale("A.1").notch
  - { number: 4, draft: true, summary: A draft., changes: [{ set: parameters.extra.value, to: 40 }] }
`,
);
const PRICES = ["1", "2", "10", "33", "43"];

const answerOf = async (yaml, options) =>
  (await value(yaml, {}, options)).results.map(({ version, answer }) => `${version}: ${answer}`);

test.each(PRICES.map((price, number) => [number, price]))(
  "version %i and its consolidated copy both give %s",
  async (number, price) => {
    expect(await answerOf(YAML, { version: String(number) })).toEqual([`${number}: ${price}`]);
    const { methodology } = choose(sourceOf(YAML));
    const copy = consolidate(methodology, methodology.version(number));
    expect(await answerOf(copy, { date: `${2020 + number}-06-01` })).toEqual([`${number}: ${price}`]);
    expect(copy).toMatch(/# The committee's figure\.\n {2}low: \{ clause: "2\.10", value: \d \} # in tenge/);
  },
);

test("a range crosses an amendment by itself", async () => {
  expect(await answerOf(YAML, { from: "2021-12-31", to: "2022-01-01" })).toEqual(["1: 2", "2: 10"]);
});

test("a date after @ names the version in force on it", async () => {
  expect(await answerOf(YAML, { version: "2021-12-31" })).toEqual(["1: 2"]);
});

test.each([
  [{ date: "2019-12-31" }, "it took effect on 2020-01-01"],
  [{ from: "2023-12-31", to: "2024-01-01" }, "its last day was 2023-12-31"],
  [{ version: "5" }, "Its versions are 0 to 4."],
  [{ version: "last" }, "is not a version"],
  [{ date: "2020-06-01", parameters: { lwo: "1" } }, 'Did you mean "low"?'],
  [{ date: "2020-06-01", parameters: { low: "1,5" } }, "takes a number"],
])("%j is refused", async (options, message) => {
  await expect(async () => answerOf(YAML, options)).rejects.toThrow(message);
});

test("a parameter of another version is ignored with a warning", async () => {
  const run = await prepare(YAML, {}, { from: "2022-12-31", to: "2023-01-01", parameters: { extra: "100" } });
  expect(run.inputWarnings.map(({ message }) => message)).toEqual([
    expect.stringContaining("extra is ignored in version 2"),
  ]);
  expect(collect(run).results.map(({ answer }) => answer)).toEqual(["10", "103"]);
});

test.each([
  ["own@3", "own", "3"],
  ["a@b/own.yaml", "a@b/own.yaml", undefined],
  ["own@2.yaml", "own@2.yaml", undefined],
  ["a@b/own.yaml@2021-01-01", "a@b/own.yaml", "2021-01-01"],
])("%s names its file and version", (spelled, name, version) => {
  expect(splitVersion(spelled)).toEqual({ name, version });
});
