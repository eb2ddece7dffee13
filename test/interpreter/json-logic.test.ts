import fc from "fast-check";
import jsonLogic from "json-logic-js";
import { expect, test } from "vitest";
import { outcomeOf } from "../support/valuing.ts";

// The library is sound where every value is there, is of the right type, and is a small whole number.
const { condition, figure } = fc.letrec((tie) => {
  const small = { depthSize: "small", maxDepth: 3 };
  const operation = (names, ...operands) =>
    fc.tuple(fc.constantFrom(...names), fc.tuple(...operands)).map(([name, values]) => ({ [name]: values }));
  const text = fc.oneof(fc.constantFrom("x", "y", "10"), fc.constant({ var: "word" }));
  const [number, flag] = [tie("figure"), tie("condition")];
  return {
    figure: fc.oneof(
      small,
      fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom({ var: "a" }, { var: "b" }, { var: ["unset", 4] })),
      operation(["+", "-", "*", "min", "max"], number, number),
      operation(["+", "*"], number, number, number),
      operation(["-"], number),
      operation(["if", "?:"], flag, number, number),
      operation(["if"], flag, number, flag, number, number),
    ),
    condition: fc.oneof(
      small,
      fc.boolean(),
      operation(["==", "===", "!=", "!==", "<", "<=", ">", ">="], number, number),
      operation(["<", "<="], number, number, number),
      operation(["===", "!=="], text, text),
      operation(["in"], number, fc.array(fc.integer({ min: -3, max: 3 }), { maxLength: 4 })),
      operation(["and", "or"], flag, flag, flag),
      operation(["!", "!!"], flag),
    ),
  };
});

const parameters = ({ a, b, word }) =>
  `parameters: { a: { value: ${a} }, b: { value: ${b} }, word: { value: "${word}" }, unset: { type: number } }`;

test("agrees with json-logic-js wherever that is sound", async () => {
  const data = fc.record({
    a: fc.integer({ min: -9, max: 9 }),
    b: fc.integer({ min: 0, max: 3 }),
    word: fc.constantFrom("x", "10"),
  });
  await fc.assert(
    fc.asyncProperty(fc.oneof(condition, figure), data, async (rule, values) => {
      expect(await outcomeOf({ if: [true, rule] }, parameters(values))).toBe(String(jsonLogic.apply(rule, values)));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  [{ "<=": [{ var: "unset" }, 5] }, "true", "missing"],
  [{ min: [{ var: "unset" }, 99] }, "0", "missing"],
  [{ "==": [{ "+": [0.1, 0.2] }, 0.3] }, "false", "true"],
  [{ "/": [1, 0] }, "Infinity", "error"],
])("departs from it where it is not: %j", async (rule, theirs, ours) => {
  expect(String(jsonLogic.apply(rule, {}))).toBe(theirs);
  expect(await outcomeOf(rule, parameters({ a: 1, b: 1, word: "x" }))).toBe(ours);
});
