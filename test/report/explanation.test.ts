import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { explain, load, run } from "../../src/index.ts";
import { explanationText } from "../../src/report/explanation/text.ts";
import { folderWith, metodika, ROOT } from "../support/cli.ts";

const FILES = {
  "own.yaml": `format: 1
id: own
tags: { market: Market }
tables:
  shares: { key: [id], columns: { id: { type: text }, fixed: { type: number } } }
  deals: { key: [ref], columns: { ref: { type: number }, id: { type: text }, price: { type: number }, amount: { type: number } } }
subjects: { share: shares }
parameters: { least: { value: 100 } }
rules:
  sample:
    for: share
    select: deal in deals
    where:
      own: deal.id == share.id
      large: { title: { en: Large enough, ru: Достаточный объём }, holds: deal.amount >= least }
  average: { for: share, value: weighted_mean(deal.price by deal.amount for deal in sample) }
  price:
    for: share
    first_of:
      suspended: { clause: "1", when: share.id == "OLD", not_valued: Suspended. }
      fixed: { clause: "2", value: share.fixed }
      traded: { clause: "3", tag: market, value: average - 1 / (count(sample) - 1) }
outputs:
  prices:
    key: [id]
    result: price
    columns: { id: {}, price: {} }
    rows: { all: { each: share in shares, cells: { id: share.id, price: price } } }
`,
  "data/shares.csv": "id,fixed\nAAA,\nBBB,\n",
  "data/deals.csv": "ref,id,price,amount\n1,AAA,10,100\n2,BBB,7,500\n3,AAA,99,5\n4,AAA,20,300\n",
};

const explained = (...args) =>
  metodika(["explain", "own.yaml", ...args, "--data", "data", "--date", "2025-05-14"], { cwd: folderWith(FILES) });

test("it gives each step tried, what each filter dropped, the numbers and the rows", () => {
  const { status, stdout } = explained("AAA");
  expect(status).toBe(0);
  for (const line of [
    "prices AAA: ok, price 16.5",
    "– 1 suspended: does not apply",
    "✗ 2 fixed: fixed is empty in data/shares.csv:2",
    "= 17.5 - 1 / (2 - 1)",
    "weighted_mean([10, 20] by [100, 300])",
    "from deals (4) → own: drops 1 → Large enough: drops 1 → kept 2: deals.csv:2, 5",
    "deals.csv:2, 5; shares.csv:2",
  ]) {
    expect(stdout).toContain(line);
  }
});

test("an error is followed to its formula", () => {
  expect(explained("BBB").stdout).toMatch(/! 3 traded.*= 7 - 1 \/ \(1 - 1\)/s);
});

test("it goes less deep, or starts from a rule, on request", () => {
  expect(explained("AAA", "--depth", "1").stdout).not.toContain("weighted_mean");
  const { stdout } = explained("AAA", "--rule", "sample", "--depth", "all", "--lang", "ru");
  expect(stdout).toContain("Достаточный объём (deal.amount >= least): отсеяно 1");
  expect(stdout).not.toContain("suspended");
});

test("the JSON form has the same facts", () => {
  const { rows, rules } = JSON.parse(explained("AAA", "--format", "json").stdout);
  expect(rows[0].sources).toContainEqual({ table: "deals", file: "data/deals.csv", lines: [2, 5] });
  expect(rules.find(({ id }) => id === "sample").selection.filters).toMatchObject([
    { before: 4, after: 3 },
    { before: 3, after: 2 },
  ]);
});

test.each([
  [["AAB"], "Did you mean"],
  [["AAA", "--rule", "averge"], 'Did you mean "average"?'],
  [["AAA", "--depth", "deep"], "is not a number of levels"],
])("%j is refused", (args, message) => {
  expect(explained(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

describe.each(readdirSync(join(ROOT, "examples")))("the example %s", (name) => {
  test("every row is explained with the figures that the run gives, within a screen or so", async () => {
    const { methodology: id, date } = parse(readFileSync(join(ROOT, "examples", name, "example.yaml"), "utf8"));
    const [methodology, options] = [
      load(id.endsWith(".yaml") ? join(ROOT, "examples", name, id) : id),
      { data: [join(ROOT, "examples", name, "data")], date },
    ];
    const { outputs } = await run(methodology, options);
    const explanation = await explain(methodology, [], options);
    const texts = (rows) => rows.map((row) => JSON.stringify(row)).sort();
    expect(texts(explanation.rows.map(({ row }) => row))).toEqual(texts(Object.values(outputs).flat()));
    for (const row of explanation.rows) {
      expect(explanationText({ ...explanation, rows: [row] }, { language: "en" }).split("\n").length).toBeLessThan(70);
    }
  });
});
