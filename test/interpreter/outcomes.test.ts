import { describe, expect, test } from "vitest";
import { outcomeOf } from "../support/valuing.ts";

const RULES = `
subjects: { n: number }
parameters:
  no_number: { type: number }
  no_flag: { type: boolean }
  no_text: { type: text }
  no_date: { type: date }
lookups:
  scale: { key: grade, columns: { notch: number }, rows: { A: { notch: 1 } } }
rules:
  bad_number: { value: 1 / 0 }
  bad_flag: { value: bad_number > 0 }
  bad_text: { value: text(bad_number) }
  bad_date: { value: date + bad_number }
  declined: { cases: { never: { when: "false", value: 1 }, always: { not_valued: Declined. } } }
  twice: { for: n, value: n * 2 }
`;

// The truth table of docs/language.md. "$number" stands for a missing number, then for a faulty one.
const TRUTH_TABLE = [
  ...["+", "-", "*", "/", "^", "==", "!=", "<", "<=", ">", ">="].flatMap((operator) => [
    [`$number ${operator} 2`, "missing", "error"],
    [`2 ${operator} $number`, "missing", "error"],
  ]),
  ["-$number", "missing", "error"],
  ["$date - 1", "missing", "error"],
  ["date - $date", "missing", "error"],
  ["$number in [1, 2]", "missing", "error"],
  ["$number not in [1, 2]", "missing", "error"],
  ["3 in [1, $number]", "missing", "error"],
  ["3 not in [1, $number]", "missing", "error"],
  ["1 in [1, $number]", "true", "error"],
  ["scale($text).notch", "missing", "error"],
  ["not $flag", "missing", "error"],
  ["twice($number)", "missing", "error"],
  ["abs($number)", "missing", "error"],
  ["min($number, 99)", "missing", "error"],
  ["sum(item for item in [1, $number])", "missing", "error"],
  ["if $flag then 1 else 2", "missing", "error"],
  ["if true then 1 else $number", "1", "1"],
  ["$flag and false", "false", "error"],
  ["$flag or true", "true", "error"],
  ["$flag and true", "missing", "error"],
  ["$flag or false", "missing", "error"],
  ["true and $flag", "missing", "error"],
  ["false or $flag", "missing", "error"],
  ["false and $flag", "false", "false"],
  ["true or $flag", "true", "true"],
  ["$number otherwise 7", "7", "error"],
  ["7 otherwise $number", "7", "7"],
  ["$number is missing", "true", "error"],
  ["$number is present", "false", "error"],
  ["count(present($number, 1))", "1", "error"],
  ["required($number)", "error", "error"],
  ["count(item for item in [1, 2] if $flag)", "0", "error"],
  ["no_number + $number", "missing", "error"],
  ["root(x - $number for x from 0 to 1)", "missing", "error"],
];

describe.each(TRUTH_TABLE)("%s", (formula, ifMissing, ifFaulty) => {
  test(`missing gives ${ifMissing}`, async () => {
    expect(await outcomeOf(formula.replaceAll("$", "no_"), RULES)).toBe(ifMissing);
  });
  test(`an error gives ${ifFaulty}`, async () => {
    expect(await outcomeOf(formula.replaceAll("$", "bad_"), RULES)).toBe(ifFaulty);
  });
});

describe.each([
  ["a filter", "{ select: 'item in [1, 2]', where: { test: $flag } }", "count(probe)", "0", "error"],
  ["a step's when", "{ first_of: { a: { when: $flag, value: 1 }, b: { value: 2 } } }", "probe", "2", "error"],
  ["a case's when", "{ cases: { a: { when: $flag, value: 1 }, b: { value: 2 } } }", "probe", "2", "error"],
  ["a step's value", "{ first_of: { a: { value: $number }, b: { value: 2 } } }", "probe", "2", "error"],
  ["a case's value", "{ cases: { a: { when: 1 < 2, value: $number }, b: { value: 2 } } }", "probe", "missing", "error"],
  ["a check", "{ checks: { sane: $flag }, value: 1 }", "probe", "error", "error"],
  ["a warning's when", "{ warnings: { odd: { when: $flag, message: Odd. } }, value: 1 }", "probe", "1", "error"],
  ["a record's other field", "{ record: { a: 1, b: $number } }", "probe.a", "1", "error"],
  ["take", "{ select: 'item in [1, 2]', take: $number }", "count(probe)", "missing", "error"],
  ["take, with no rows left", "{ select: 'item in range(1, 0)', take: $number }", "count(probe)", "0", "0"],
])("as %s", (_, rule, formula, ifMissing, ifFaulty) => {
  test.each([
    ["no_", ifMissing],
    ["bad_", ifFaulty],
  ])("%s gives %s", async (prefix, expected) => {
    expect(await outcomeOf(formula, `${RULES}  probe: ${rule.replaceAll("$", prefix)}`)).toBe(expected);
  });
});

test.each([
  "declined + 1",
  "no_number + declined",
  "declined otherwise 1",
  "required(declined)",
  "max(present(declined, 1))",
])("nothing moves past not_valued: %s", async (formula) => {
  expect(await outcomeOf(formula, RULES)).toBe("not_valued");
});

test.each([
  ["0.1 + 0.2 == 0.3", "true"],
  ['round(10.075, 2, "half_up")', "10.08"],
  ["68000000.01 * 3 - 204000000", "0.03"],
  ["2 + 3 * 4 ^ 2", "50"],
  ["-2 ^ 2", "-4"],
  ["2 ^ 3 ^ 2", "512"],
  ["10 - 4 - 3", "3"],
  ["root(x * x - 2 for x from 0 to 2)", "1.4142135624"],
  ["root(x - root(y - 1 for y from 0 to 2) for x from 0 to 2)", "1"],
  ["root(x - root(x - 1 for y from 0 to 2) for x from 0 to 2)", "error"],
  ["root(x - root(x - y for y from 0 to 2) for x from 0 to 2)", "error"],
  ['round(86.66 / 3 * 0.35 * 675, 2, "half_up")', "6824.48"],
  ['round(1 / 3 * 1.5, 0, "half_up")', "1"],
  ['round(2 / 3 * 3, 0, "up")', "2"],
  ["floor(1 / 3 * 3)", "1"],
  ["1 / 3 * 0.00000000015", "0.0000000001"],
  ['round(0.49999999999999999999999, 0, "half_up")', "0"],
  ["2 / 3", "0.6666666667"],
  ["1.0 == 1.00", "true"],
  ["2024-03-01 - 2024-02-01", "29"],
  ["date + 18", "2025-06-01"],
  ["date + 0.5", "error"],
  ["09:30 < 11:00", "true"],
  ["not 1 > 2 and 2 > 3", "false"],
  ["sum(sum(a * b for b in [1, 2]) for a in [10, 100])", "330"],
  ["weighted_mean(a by a for a in [1, 3])", "2.5"],
  ['scale("B").notch', "missing"],
])("%s is %s", async (formula, expected) => {
  expect(await outcomeOf(formula, RULES)).toBe(expected);
});
