import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { load, run } from "../../src/index.ts";
import { ROOT } from "../support/cli.ts";
import { fileOf } from "../support/valuing.ts";

const dataOf = (example) => [join(ROOT, "examples", example, "data")];

async function navOf(id, tables, language) {
  const data = Object.entries(tables).map(([name, text]) => fileOf(`${name}.csv`, text));
  return (await run(load(id), { data, date: "2025-03-14", language })).outputs.nav[0];
}

describe.each(["tkb", "region-trust"])("an incomplete total under %s", (id) => {
  const tables = {
    instruments: "id,kind,currency,issuer_country\nNEVER,share,RUB,RU\nLAPSED,share,RUB,RU",
    holdings: "date,portfolio,id,quantity\n2025-03-14,P,NEVER,1\n2025-03-14,P,LAPSED,1\n2025-03-14,P,UNKNOWN,1",
    appraisals: "date,id,kind,price,valid_to\n2025-03-01,LAPSED,expert,10,2025-03-12",
    balances: "date,portfolio,ref,kind,amount,currency\n2025-03-14,P,francs,cash,1,CHF\n2025-03-14,P,roubles,cash,1,",
  };

  test("has no figure, and names each appraisal, rate and row to supply", async () => {
    const { status, nav, assets, reason } = await navOf(id, tables);
    expect({ status, nav, assets }).toEqual({ status: "incomplete", nav: null, assets: null });
    expect(reason).toContain("no appraisal of NEVER: add one of kind expert to appraisals");
    expect(reason).toContain("the appraisal of LAPSED ran out on 2025-03-12: add a new one of kind expert");
    expect(reason).toContain("UNKNOWN has no row in instruments");
    expect(reason).toMatch(/francs — no .*rate for CHF.* to fx/);
    expect(reason).not.toContain("roubles —");
  });

  test("says so in Russian", async () => {
    const { reason } = await navOf(id, tables, "ru");
    expect(reason).toContain("нет оценки NEVER: добавьте в таблицу appraisals");
    expect(reason).toMatch(/francs — нет курса .*CHF/);
  });
});

test("a rating on no scale is named, even when the model lacks its other inputs and there is a cost", async () => {
  const { reason } = await navOf("region-trust", {
    instruments: "id,kind,currency,issuer_country,risk_country,face,coupons_per_year\nA,bond,USD,IE,RU,1000,2",
    ratings: "id,role,agency,rating\nA,issue,EXPERT_RA,AA",
    holdings: "date,portfolio,id,quantity,cost\n2025-03-14,P,A,1,90",
  });
  expect(reason).toContain("the rating AA of A is not on the scale of EXPERT_RA");
});

test("the tkb example is valued under both methodologies, and differs where its README says", async () => {
  const options = { data: dataOf("tkb"), date: "2025-03-31" };
  const [ours, theirs] = await Promise.all(["tkb", "region-trust"].map((id) => run(load(id), options)));
  expect([...ours.warnings, ...theirs.warnings]).toEqual([]);
  expect([...ours.outputs.nav, ...theirs.outputs.nav].map(({ status }) => status)).toEqual(["ok", "ok", "ok", "ok"]);
  const differing = ours.outputs.positions
    .map((position, at) => [position, theirs.outputs.positions[at]])
    .filter(([one, other]) => one.value !== other.value)
    .map(([one, other]) => [one.item, one.clause, other.clause]);
  expect(differing).toEqual([
    ["KEDR", "12.c", "2.2.2.d"],
    ["NRDW", "17.a.2", "2.2.4.b"],
    ["BOREAL27", "14.d", "2.2.3.b"],
    ["LADOGA", "13.c", "2.2.8"],
  ]);
});

test("the region-trust example takes the clauses that its README names", async () => {
  const { outputs, warnings } = await run(load("region-trust"), { data: dataOf("region-trust"), date: "2023-03-31" });
  expect(warnings).toEqual([]);
  expect(outputs.nav.map(({ status }) => status)).toEqual(["ok"]);
  expect(Object.fromEntries(outputs.positions.map(({ item, clause }) => [item, clause]))).toMatchObject({
    DVINA01: "2.2.2.b",
    TUNDRA25: "2.2.3.c",
    STEPPE27: "2.2.3.c",
    ALBN: "2.2.4.c",
    YARM: "2.2.5",
    SIBT: "2.2.11",
    "purchase-21": "4.1",
    "coupon-tundra": "5.4",
  });
});
