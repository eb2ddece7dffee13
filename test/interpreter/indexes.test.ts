import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomeOf, value, withFormula } from "../support/valuing.ts";

const FILTERS = [
  "sale.shop == shop.id",
  "shop.id != sale.shop",
  "sale.on == date",
  "sale.on >= date - 2",
  "sale.on < shop.opened",
  "shop.opened <= sale.on",
  "day(sale.at) == date - 1",
  "day(sale.at) > shop.opened",
  "sale.paid == shop.open",
  "sale.paid",
  "sale.amount > 4",
  "sale.amount == shop.size",
  'sale.shop in ["a", "c"]',
  "sale.on <= date and sale.shop == shop.id",
  "10 / sale.amount > 2",
  "sale.on > date - 4 / shop.size",
  "sale.on <= required(shop.opened)",
  "sale.shop == guessed_shop",
  "doubled(sale.amount) > shop.size",
  "sale.due >= date - 3",
  "sale.due <= date",
  "sale.due < shop.opened",
  "sale.due > date - 4 / shop.size",
  "sale.booked > date - 4",
  "sale.booked <= date",
  "sale.booked < required(shop.opened)",
  "sale.till == shop.id",
  "sale.till == guessed_shop",
  "(sale.on is missing or sale.on <= date)",
  "(sale.till == shop.id or sale.paid)",
  "sale != newest",
  "sale in own_sales",
  "position(sale, own_sales) > 20",
];

const where = (filters) =>
  JSON.stringify(Object.fromEntries(filters.map((filter, position) => [`filter_${position}`, filter])));

const methodology = ({ filters, arrangement }) => `format: 1
id: test
tables:
  shops:
    key: [id]
    columns: { id: { type: text }, opened: { type: date }, size: { type: number }, open: { type: boolean } }
  sales:
    key: [ref]
    columns:
      { ref: { type: number }, shop: { type: text }, on: { type: date }, at: { type: datetime }, amount: { type: number },
        paid: { type: boolean }, till: { type: text }, due: { type: date }, booked: { type: date } }
subjects: { shop: shops, n: number }
rules:
  guessed_shop: { assumed: A guess., value: '"b"' }
  doubled: { for: n, warnings: { large: { when: n > 8, message: "{n} is large" } }, value: n * 2 }
  newest: { for: shop, find: sale in sales, where: { own: sale.shop == shop.id }, order_by: [sale.ref desc] }
  own_sales: { for: shop, select: sale in sales, where: { own: sale.shop == shop.id, paid: sale.paid } }
  chosen:
    for: shop
    select: sale in sales
    where: ${where(filters)}
    ${arrangement}
  listed: { for: shop, value: ${arrangement.includes("group_by") ? "flatten(chosen)" : "chosen"} }
  looped: { for: shop, value: ${JSON.stringify(`sum(sale.ref for sale in sales if ${filters.join(" and ")})`)} }
outputs:
  results:
    key: [id]
    result: total
    columns: { id: {}, total: {}, last_ref: {} }
    rows:
      shops:
        each: shop in shops
        cells: { id: shop.id, total: sum(sale.ref for sale in listed), last_ref: last(listed).ref }
  loops:
    key: [id]
    result: total
    columns: { id: {}, total: {} }
    rows: { shops: { each: shop in shops, cells: { id: shop.id, total: looped } } }
`;

const blankOr = (arbitrary) => fc.oneof({ weight: 9, arbitrary }, { weight: 1, arbitrary: fc.constant("") });
const day = fc.integer({ min: 10, max: 19 }).map((number) => `2025-05-${number}`);
const sale = fc.tuple(
  blankOr(fc.constantFrom(..."abcdz")),
  blankOr(day),
  blankOr(day.map((text) => `${text}T10:00:00`)),
  blankOr(fc.integer({ min: 0, max: 9 })),
  fc.boolean(),
  fc.constantFrom(..."abcdz"),
  day,
);
const shop = fc.tuple(blankOr(day), blankOr(fc.integer({ min: 0, max: 4 })), fc.boolean());

const condition = fc
  .array(fc.constantFrom(...FILTERS), { minLength: 1, maxLength: 3 })
  .chain((parts) => fc.constantFrom(parts[0], parts[0], parts.join(" and ")));
const ARRANGEMENTS = [
  "",
  "order_by: [sale.on desc]\n    take: 3",
  "order_by: [sale.paid, sale.amount desc]\n    take: shop.size",
  "order_by: [sale.due, 10 / sale.amount]\n    take: 40",
  "order_by: [sale.amount, sale.at desc]",
  "group_by: [sale.shop, sale.paid]\n    order_by: [sale.amount desc]\n    take: 2",
  "group_by: [sale.on, sale.amount]",
  "group_by: [sale.booked]\n    take: 1",
];

// Enough rows for every kind of index. `till` and `due` are never empty, and `booked` also rises with the key.
const scenario = fc.record({
  filters: fc.array(condition, { minLength: 1, maxLength: 4 }),
  arrangement: fc.constantFrom(...ARRANGEMENTS),
  sales: fc
    .integer()
    .map((seed) =>
      fc
        .sample(sale, { seed, numRuns: 600 })
        .map((cells, ref) => [ref, ...cells, `2025-05-${10 + Math.floor(ref / 60)}`].join()),
    ),
  shops: fc
    .array(shop, { minLength: 4, maxLength: 4 })
    .map((rows) => rows.map((cells, position) => ["abcd"[position], ...cells].join())),
});

const valued = (drawn, options, arrange = (rows) => rows) =>
  value(
    methodology(drawn),
    {
      sales: ["ref,shop,on,at,amount,paid,till,due,booked", ...arrange(drawn.sales)].join("\n"),
      shops: ["id,opened,size,open", ...arrange(drawn.shops)].join("\n"),
    },
    { from: "2025-05-13", to: "2025-05-16", ...options },
  );

test("the indexed path agrees with the plain one, errors and notes included", async () => {
  await fc.assert(
    fc.asyncProperty(scenario, async (drawn) => {
      expect(await valued(drawn, {})).toEqual(await valued(drawn, { plain: true }));
    }),
    { seed: 1, numRuns: 80, endOnFailure: true },
  );
});

const FED = (filters) => `format: 1
id: test
tables:
  shops: { key: [id], columns: { id: { type: text } } }
  past:
    key: [date, id]
    columns: { date: { type: date }, id: { type: text }, due: { type: date }, seen: { type: number } }
subjects: { shop: shops }
rules:
  earlier: { for: shop, select: entry in past, where: ${where(filters)} }
  seen: { for: shop, value: "mod(sum(entry.seen for entry in earlier) + count(earlier) + 1 + (last(earlier).seen otherwise 0), 17)" }
outputs:
  results:
    key: [id]
    result: seen
    columns: { id: {}, seen: {}, due: {} }
    rows: { shops: { each: shop in shops, cells: { id: shop.id, seen: seen, due: if seen > 0 then date - seen else missing } } }
    feeds: { table: past, columns: { date: date, id: id, due: due, seen: seen } }
`;
const FED_FILTERS = [
  "entry.id == shop.id",
  "entry.date >= date - 25",
  "entry.date < date - 2",
  "entry.due > date - 30",
  "entry.due <= date - 9",
  "entry.date >= date - 30 and entry.id == shop.id",
];

test("indexes keep up with a table that is fed day by day", async () => {
  const shops = ["id", ..."abcdefghijkl"].join("\n");
  const run = (filters, plain) => value(FED(filters), { shops }, { from: "2025-05-01", to: "2025-06-15", plain });
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(FED_FILTERS, { minLength: 1, maxLength: 4 }), async (filters) => {
      expect(await run(filters, false)).toEqual(await run(filters, true));
    }),
    { seed: 3, numRuns: 30 },
  );
});

test("a grouped table keeps its long numbers and its lines", async () => {
  const amountOf = (ref) => (ref === 37 ? "" : `1234567890123456789${ref}`);
  const sales = Array.from({ length: 40 }, (_, ref) => [ref, "abcdefgh"[ref % 8], amountOf(ref)]);
  const { results } = await value(
    methodology({ filters: ["sale.shop == shop.id"], arrangement: "" }).replace(
      "last(listed).ref",
      "required(last(listed).amount)",
    ),
    { sales: ["ref,shop,amount", ...sales].join("\n"), shops: ["id", ..."abcdefgh"].join("\n") },
  );
  expect(results.map(({ last_ref }) => last_ref ?? "")).toEqual([32, 33, 34, 35, 36, 37, 38, 39].map(amountOf));
  expect(results[5].reason).toContain("sales.csv:39");
});

test("a remembered rule tells all its arguments apart", async () => {
  const rule =
    'subjects: { a: number, b: number, c: number }\nrules: { mixed: { for: [a, b, c], value: "sum(n for n in [a * b * b * c * c * c])" } }';
  const all = "sum(sum(sum(mixed(x, y / 2, z) for z in range(1, 12)) for y in range(1, 12)) for x in range(1, 12))";
  // The sums of the first twelve numbers, squares and cubes.
  expect(await outcomeOf(`${all} + ${all}`, rule)).toBe(String((2 * 78 * 650 * 6084) / 4));
});

test("a row is the same row however it was found", async () => {
  const rest = `tables: { links: { key: [ref], columns: { ref: { type: number }, id: { type: text }, to: { type: text } } } }
subjects: { id: text, link: links }
rules:
  named: { for: id, gives: links, value: first(link for link in links if link.id == id) }
  again: { for: id, value: "last([link for link in links if link.id == id])" }
  steps: { for: link, gives: number, value: 1 + sum(steps(next) for next in links if next.id == link.to) }`;
  const tables = { links: "ref,id,to\n1,a,b\n2,b,a\n3,c,d\n4,d,e" };
  const yaml = (formula) => withFormula(JSON.stringify(formula), rest);
  const rowOf = async (formula) => (await value(yaml(formula), tables)).results[0];
  expect(await rowOf('named("a") == again("a") and named("a") != again("b")')).toMatchObject({ answer: "true" });
  expect(await rowOf('count(distinct([named("a"), again("a"), again("b")]))')).toMatchObject({ answer: "2" });
  expect(await rowOf('steps(named("c"))')).toMatchObject({ answer: "2" });
  expect((await rowOf('steps(named("a"))')).reason).toContain("depend on its own result");
});

test("a rule is computed once for the unknown of a search", async () => {
  // Without that, the calls would double at each of the forty levels.
  const levels = Array.from({ length: 40 }, (_, at) =>
    ["f", "g"].map(
      (name) => `  ${name}${at + 1}: { for: [x, n], value: "sum(f${at}(x, m) + g${at}(x, m) for m in [1, 2]) / 4" }`,
    ),
  );
  const rules = ["  f0: { for: [x, n], value: x }", "  g0: { for: [x, n], value: x }", ...levels.flat()];
  const rest = `subjects: { x: number, n: number }\nrules:\n${rules.join("\n")}`;
  expect(await outcomeOf("root(f40(y, 1) - 3 for y from 0 to 10)", rest)).toBe("3");
});

test("shuffling the input rows changes no result", async () => {
  // A reason may cite a line, which moves with its row.
  const withoutLines = (outputs) => JSON.stringify(outputs).replace(/\.csv:\d+/g, "");
  await fc.assert(
    fc.asyncProperty(scenario, fc.integer(), async (drawn, seed) => {
      const shuffle = (rows) =>
        fc.sample(fc.shuffledSubarray(rows, { minLength: rows.length }), { seed, numRuns: 1 })[0];
      expect(withoutLines(await valued(drawn, {}, shuffle))).toBe(withoutLines(await valued(drawn, {})));
    }),
    { seed: 2, numRuns: 20 },
  );
});
