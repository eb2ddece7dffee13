import fc from "fast-check";
import { expect, test } from "vitest";
import { SyntaxProblem } from "../../src/interpreter/syntax/expression.ts";
import { parseExpression } from "../../src/interpreter/syntax/parser.ts";
import { printExpression } from "../../src/interpreter/syntax/print.ts";
import { problemsOf, withFormula } from "../support/valuing.ts";

const PIECES = `a b.c date 1 2.50 "t" 2025-01-31 11:00 missing true ( ) [ ] , + - * / ^ == < and or not in is present if then else otherwise for by from to step sum( root( required(`;
const soup = fc.array(fc.constantFrom(...PIECES.split(" ")), { maxLength: 14 }).map((pieces) => pieces.join(" "));

const { formula } = fc.letrec((tie) => {
  const part = tie("formula").map((text) => `(${text})`);
  const operator = fc.constantFrom("+", "-", "*", "/", "^", "==", "<", "and", "or", "otherwise", "in", "not in");
  return {
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a", "1.5", '"t"', "date", "missing", "true"),
      fc.tuple(part, operator, part).map((pieces) => pieces.join(" ")),
      part.chain((text) =>
        fc.constantFrom(`-${text}`, `not ${text}`, `${text} is missing`, `${text}.b`, `[${text}]`, `max(${text}, 1)`),
      ),
      fc
        .tuple(part, part, part)
        .chain(([a, b, c]) => fc.constantFrom(`if ${a} then ${b} else ${c}`, `[${a} for x in ${b} if ${c}]`)),
    ),
  };
});

const shapeOf = (expression) =>
  JSON.stringify(expression, (key, value) => (key === "start" || key === "end" ? undefined : value));

test("any text gives a formula or a problem within the text", () => {
  fc.assert(
    fc.property(fc.oneof(soup, fc.string({ unit: "binary" })), (text) => {
      try {
        expect(parseExpression(text).end).toBeLessThanOrEqual(text.length);
      } catch (problem) {
        expect(problem).toBeInstanceOf(SyntaxProblem);
        expect(problem.range.end).toBeLessThanOrEqual(text.length);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("a printed formula reads back as the same formula", () => {
  fc.assert(
    fc.property(formula, (text) => {
      const expression = parseExpression(text);
      expect(shapeOf(parseExpression(printExpression(expression)))).toBe(shapeOf(expression));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("checking any formula ends in diagnostics with a place, or in none", () => {
  fc.assert(
    fc.property(fc.oneof(soup, formula), (text) => {
      expect(problemsOf(withFormula(JSON.stringify(text), "parameters: { a: { value: 1 } }"))).toMatch(
        /^$|^test\.yaml:\d+:\d+: /,
      );
    }),
    { seed: 1, numRuns: 400 },
  );
});

test.each([
  ["(".repeat(500), "may nest 100 deep"],
  ["-".repeat(500), "may nest 100 deep"],
  ["1 + ".repeat(5000), "may have 2000 words"],
])("a formula past a limit is refused", (text, message) => {
  expect(problemsOf(withFormula(JSON.stringify(`${text}1`)))).toContain(message);
});
