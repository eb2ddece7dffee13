import fc from "fast-check";
import { add, divide, multiply, negate, power, subtract } from "../../src/builtins/arithmetic.ts";
import { Failure } from "../../src/values/outcome.ts";
import { call, d } from "./support.ts";

const OPERATIONS = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
  "^": power,
  negate: (a) => negate(a),
  square: (a) => multiply(a, a),
  discount: (a, b) => call("discount_factor", a, b),
  min: (a, b) => call("min", [a, b]),
  max: (a, b) => call("max", [a, b]),
  abs: (a) => call("abs", a),
  exp: (a) => call("exp", a),
  ln: (a) => call("ln", a),
};

const leaf = fc.oneof(
  { weight: 4, arbitrary: fc.constant("x") },
  { weight: 3, arbitrary: fc.integer({ min: -12, max: 12 }).map((quarters) => quarters / 4) },
  { weight: 1, arbitrary: fc.constantFrom(0.1, -0.3, 1e-20, 1e20, 1e33, 400) },
);

const node = (operand) => fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), operand, operand);
const upTo = (depth) => (depth === 0 ? leaf : fc.oneof(leaf, node(upTo(depth - 1)), node(upTo(depth - 1))));

/** Formulas in x over every operation, poles, kinks and overflows included. */
export const formulas = node(upTo(3));

function evaluate(tree, x) {
  if (!Array.isArray(tree)) return tree === "x" ? x : d(tree);
  const operation = OPERATIONS[tree[0]];
  return operation(...tree.slice(1, 1 + operation.length).map((operand) => evaluate(operand, x)));
}

/** The formula at a number, or its graph at the unknown; undefined where it fails. */
export function valueAt(tree, x) {
  try {
    return evaluate(tree, x);
  } catch (thrown) {
    if (thrown instanceof Failure) return undefined;
    throw thrown;
  }
}

/** Flows are [amount, years, rate]. */
export function presentValue(flows, spread) {
  const discounted = ([amount, years, rate]) =>
    multiply(d(amount), call("discount_factor", add(d(rate), spread), d(years)));
  return call("sum", flows.map(discounted));
}

export const bonds = fc
  .record({
    coupon: fc.integer({ min: 0, max: 200 }),
    firstDay: fc.integer({ min: 20, max: 182 }),
    count: fc.integer({ min: 1, max: 12 }),
    rate: fc.integer({ min: 0, max: 2000 }),
  })
  .map(({ coupon, firstDay, count, rate }) =>
    Array.from({ length: count }, (_, index) => [
      coupon + (index === count - 1 ? 1000 : 0),
      d(firstDay + 182 * index).dividedBy(365),
      d(rate + 7 * index).dividedBy(10_000),
    ]),
  );
