import { expect, test } from "vitest";
import { outcomeOf, value, withFormula } from "../support/valuing.ts";

const TABLES = `
tables:
  sales:
    key: [ref]
    columns:
      ref: { type: number }
      shop: { type: text }
      amount: { type: number }
      parent: { type: number }
subjects: { sale: sales, n: number }
rules:
`;
const sales = "ref,shop,amount,parent\n3,b,30,2\n1,a,10,\n2,a,30,1\n4,b,,5\n5,c,5,4\n";

test.each([
  ["rows come in key order", "{ select: sale in sales, value: sale.ref }", "first(probe)", "1"],
  ["the key settles a tie", "{ find: sale in sales, order_by: sale.amount desc }", "probe.ref", "2"],
  ["missing sorts lowest", "{ find: sale in sales, order_by: sale.amount }", "probe.ref", "4"],
  ["several rows and no order", `{ find: sale in sales, where: { a: sale.shop == "a" } }`, "probe.ref", "error"],
  ["no row", `{ find: sale in sales, where: { z: sale.shop == "z" } }`, "probe.ref", "missing"],
  [
    "take applies to each group",
    "{ select: sale in sales, group_by: sale.shop, order_by: sale.ref desc, take: 1 }",
    "sum(first(group).ref for group in probe)",
    "11",
  ],
  ["a group gives its shared column", "{ select: sale in sales, group_by: sale.shop }", "last(probe).shop", "c"],
  [
    "a filter sees only what earlier ones kept",
    "{ select: sale in sales, where: { a: sale.ref != 1, b: 1 / (sale.ref - 1) > 0 } }",
    "count(probe)",
    "4",
  ],
  [
    "a filter's fault is not hidden by a later one",
    "{ select: sale in sales, where: { b: 1 / (sale.ref - 1) > 0, a: sale.ref != 1 } }",
    "count(probe)",
    "error",
  ],
  ["no case applies", "{ cases: { a: { when: 1 > 2, value: 1 } } }", "probe", "error"],
  [
    "a rule calls itself",
    "{ for: n, gives: number, value: if n == 0 then 1 else n * probe(n - 1) }",
    "probe(5)",
    "120",
  ],
  ["endless recursion fails its row", "{ for: n, gives: number, value: probe(n + 1) }", "probe(5)", "error"],
  [
    "data that go round in a circle",
    "{ for: sale, gives: number, find: other in sales, where: { up: other.ref == sale.parent }, value: probe(other) }",
    "probe(last(sales))",
    "error",
  ],
])("%s", async (_, rule, formula, expected) => {
  expect(await outcomeOf(formula, `${TABLES}  probe: ${rule}`, { sales })).toBe(expected);
});

const WATERFALL = `
tags: { market: Market, indicative: Indicative }
parameters:
  bid: { type: number }
  floor_price: { clause: "2.10", value: 0.01, assumed: Not in the source. }
rules:
  quoted: { missing: "no bid on {date}", value: bid }
  fallback:
    first_of:
      floor: { clause: "9", tag: indicative, when: date > 2025-01-01, value: floor_price, warn: "The floor of {floor_price} is used." }
  price:
    clause: "7"
    first_of:
      market: { clause: "8", tag: market, value: quoted }
      other: { value: fallback }
`;
const rowFor = async (options) =>
  (await value(withFormula('text(price, " ", clause_of(price), " ", tag_of(price))', WATERFALL), {}, options))
    .results[0];

test("a step gives its clause and tag, and a later step leaves no mark", async () => {
  expect(await rowFor({ parameters: { bid: "5" } })).toMatchObject({
    answer: "5 8 market",
    assumed: null,
    warnings: null,
  });
});

test("a step that is just a rule takes that rule's clause, warning and assumption", async () => {
  expect(await rowFor()).toMatchObject({
    answer: "0.01 9 indicative",
    assumed: "2.10",
    warnings: "The floor of 0.01 is used.",
  });
});

test("with no value, the reason lists what would have served", async () => {
  const { status, reason } = await rowFor({ date: "2024-06-03" });
  expect(status).toBe("unpriced");
  expect(reason).toContain("8: no bid on 2024-06-03");
});

test("work that doubles at each call stops the run", async () => {
  const rules = `${TABLES}  probe: { value: "sum(sum(sum(a for a in range(1, 999)) for b in range(1, 999)) for c in range(1, 999))" }`;
  await expect(outcomeOf("probe", rules)).rejects.toThrow(/steps to compute/);
});

test("a kernel's own work counts towards the allowance", async () => {
  // The lists leave under 40,000 of a row's steps: enough to look at the points 60 times, but not to fit them.
  const rules = `${TABLES}  xs: { value: "range(1, 100)" }\n  many: { value: "range(1, 10000)" }`;
  const busy = "sum(count(many) for a in range(1, 495))";
  expect(await outcomeOf(`${busy} + sum(count(xs) + count(xs) for a in range(1, 60))`, rules)).toBe("4962000");
  await expect(
    outcomeOf(`${busy} + sum(polynomial_fit(xs, xs, 1).r_squared for a in range(1, 60))`, rules),
  ).rejects.toThrow(/steps to compute/);
});
