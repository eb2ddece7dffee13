import { expect, test } from "vitest";
import { folderWith, metodika } from "../support/cli.ts";

const SHOP = `format: 1
id: shop
tables:
  goods: { key: [id], columns: { id: { type: text }, price: { type: number }, sold: { type: boolean } } }
subjects: { good: goods }
parameters: { least: { value: 1 } }
rules:
  unsold: { select: good in goods, where: { on_hand: not good.sold } }
  price: { for: good, first_of: { own: { value: good.price / 3 }, least: { clause: "2", value: least, warn: No price. } } }
outputs:
  prices:
    key: [id]
    result: price
    columns: { id: {}, price: {} }
    rows: { goods: { each: good in unsold, cells: { id: good.id, price: price } } }
amendments:
  - { number: 1, draft: true, summary: More., changes: [{ set: parameters.least.value, to: 2 }] }
`;

function tested(example, ...args) {
  const examples = `format: 1\ndata: { goods: "id,price\\nA,10\\n" }\nexamples:\n  one: ${JSON.stringify({ date: "2025-05-14", ...example })}`;
  return metodika(["test", ...(args.length > 0 ? args : ["shop.yaml"])], {
    cwd: folderWith({ "shop.yaml": SHOP, "shop.examples.yaml": examples }),
  });
}

const both = {
  data: { goods: "id,sold\nB,false\nC,true" },
  expect: { prices: "id,price\nA,*\nB,1.0" },
  complete: ["prices"],
  warns: ["No price"],
};

test.each([
  [{ expect: { prices: "id,price\nA,3.33" } }, "prices A: expected price 3.33, found 3.3333333333"],
  [{ expect: { prices: "id,price\nA,3.33" }, tolerance: 0.003 }, "expected price 3.33"],
  [{ expect: { prices: "id,price\nA," } }, "expected price empty"],
  [{ expect: { prices: "id,price\nZ,1" } }, "prices Z: expected one row, found 0"],
  [{ expect: { prices: "id,prise\nA,1" } }, 'Did you mean "price"?'],
  [{ expect: { prices: "id,price" } }, "nothing is checked"],
  [{ expect: { prices: "id,price" }, complete: ["prices"] }, "expected no such row"],
  [{ expect: { prices: "id\nA" }, warns: ["No price"] }, 'no warning holds "No price"'],
  [{ expect: { prices: "id\nA" }, data: { godds: "id\nB" } }, "godds"],
])("%j fails", (example, message) => {
  expect(tested(example)).toMatchObject({ status: 1, stdout: expect.stringContaining(message) });
});

test("coverage lists what no example reaches", () => {
  const { status, stdout } = tested(
    { expect: { prices: "id,price\nA,3.33" }, tolerance: 0.004 },
    "shop.yaml",
    "--coverage",
  );
  expect(status).toBe(0);
  expect(stdout).toContain("shop.yaml:8: rules.unsold.where.on_hand never dropped a row");
  expect(stdout).toContain("shop.yaml:9: rules.price.first_of.least never gave a result (clause 2)");
  expect(stdout).toContain("coverage 50 %");
  expect(tested(both, "shop.yaml", "--coverage").stdout).toContain("coverage 100 %");
});

test("a draft is tried on the examples of the text that it would replace", () => {
  expect(tested(both, "shop.yaml@1").stdout).toContain("prices B: expected price 1.0, found 2");
});
