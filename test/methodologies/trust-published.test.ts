import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/cli.ts";
import { value } from "../support/valuing.ts";

const textOf = (id) => readFileSync(join(ROOT, `methodologies/${id}.yaml`), "utf8");

// Outputs come last in the file, so one more can be appended to show a rule that no output does.
const YIELDS = `
  yields:
    key: [term]
    result: rate
    columns: { term: {}, rate: { places: 4 } }
    rows:
      terms:
        each: years in [0.25, 1, 3, 7, 20]
        cells: { term: years, rate: g_curve_rate * 100 }
`;

test("the G-curve gives the yields that the Moscow Exchange published for 2026-10-16", async () => {
  const tables = {
    instruments: "id,kind,currency",
    holdings: "date,portfolio,id,quantity",
    g_curve: `date,b1,b2,b3,t1,g1,g2,g3,g4,g5,g6,g7,g8,g9
2026-10-16,1504.277733,-399.459946,534.537081,1.943686,0.080088,-2.781658,0.876888,2.431008,-0.667878,-0.869783,1.985922,0,0`,
  };
  const { yields } = await value(textOf("region-trust") + YIELDS, tables, { date: "2026-10-16" });
  expect(Object.fromEntries(yields.map(({ term, rate }) => [term, rate]))).toEqual({
    0.25: "12.2959",
    1: "13.7673",
    3: "15.7351",
    7: "16.4856",
    20: "16.4044",
  });
});

test.each(["tkb", "region-trust"])("%s accrues what the Moscow Exchange published for 2026-10-15", async (id) => {
  const bonds = ["SU26238RMFS4", "RU000A10AA10", "RU000A10A877"];
  const tables = {
    instruments: `id,kind,currency,issuer_country,face,day_count,coupons_per_year
SU26238RMFS4,bond,RUB,RU,1000,,2
RU000A10AA10,bond,RUB,RU,1000,ACT/365,12
RU000A10A877,bond,USD,RU,200000,30/360,2`,
    cashflows: `id,start,date,coupon,rate
SU26238RMFS4,2026-06-03,2026-12-02,35.4,7.1
RU000A10AA10,2026-09-30,2026-10-30,20.55,25
RU000A10A877,2026-09-16,2027-03-16,5875,5.875`,
    fx: "date,source,currency,rate\n2026-10-15,CBR,USD,80",
    quotes: ["date,id,source,market_price3", ...bonds.map((bond) => `2026-10-15,${bond},MOEX,100`)].join("\n"),
    holdings: ["date,portfolio,id,quantity", ...bonds.map((bond) => `2026-10-15,P,${bond},1`)].join("\n"),
  };
  const { lots } = await value(textOf(id), tables, { date: "2026-10-15" });
  expect(Object.fromEntries(lots.map((lot) => [lot.id, lot.accrued]))).toEqual({
    SU26238RMFS4: "26.06",
    RU000A10AA10: "10.27",
    RU000A10A877: "946.53",
  });
});
