import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { load, run } from "../../src/index.ts";
import { folderWith, metodika } from "../support/cli.ts";

const DAYS = ["2025-03-11", "2025-03-12", "2025-03-13", "2025-03-14"];

// Each security's later prices depend on earlier results in another way; the names say how.
// "007" and "=SUM" are ids that a spreadsheet would take for a number and a formula.
const DATA = {
  "data/instruments.csv": `id,kind,currency,issuer_country,risk_country,face,maturity,quote,guarantee
007,share,USD,US,,,,,
=SUM,share,RUB,US,,,,,
REPAID,bond,RUB,IE,,900,2027-01-01,dirty,
OLD,share,RUB,US,,,,,
THIRDS,share,RUB,RU,,,,,
AT_COST,share,RUB,RU,,,,,
MODELLED,bond,USD,IE,RU,1000,2026-03-14,,state`,
  "data/quotes.csv": `date,id,source,currency,market_price3,last,price
2025-03-11,007,MOEX,USD,812.5,10.1,
2025-03-11,007,SPB,USD,,12.3,
2025-03-11,=SUM,MOEX,RUB,0.0000123456,0.0000123456,
2025-03-11,REPAID,MOEX,RUB,1000,1000,
2025-03-11,OLD,MOEX,RUB,101,100,
2025-03-11,MODELLED,CBONDS,USD,,,95`,
  "data/cashflows.csv": "id,date,principal\nREPAID,2025-03-12,200\nREPAID,2025-03-13,100",
  "data/conversions.csv": "id,date,kind,from_id,ratio\nTHIRDS,2025-03-13,split,OLD,3",
  "data/appraisals.csv": "date,id,kind,price\n2025-03-01,THIRDS,expert,30\n2025-03-01,007,expert,9",
  "data/fx.csv": "date,source,currency,rate\n2025-03-11,CBR,USD,80.1234",
  // The G-curve is too old for Annex 1 after 12 March.
  "data/g_curve.csv": "date,b1,b2,b3,t1,g1,g2,g3,g4,g5,g6,g7,g8,g9\n2025-03-02,1500,300,-200,2,0,0,0,0,0,0,0,0,0",
  "data/curves.csv": "date,currency,term,rate\n2025-03-11,USD,1,4",
  "data/index_yields.csv": "date,index,yield\n2025-03-11,RUGBICP3Y,17\n2025-03-11,RUCBICPBBB3Y,18",
  "data/holdings.csv": `date,portfolio,id,custodian,quantity,cost,at_placement
2025-03-11,P,007,NSD,10,,
2025-03-11,P,007,SPB,10,,
2025-03-11,P,=SUM,NSD,1000000000,,
2025-03-11,P,REPAID,NSD,1000000000,,
2025-03-11,P,OLD,NSD,1,,
2025-03-11,P,THIRDS,NSD,1000000000,,
2025-03-11,P,MODELLED,NSD,1,,
2025-03-11,P,AT_COST,NSD,1,10,true
2025-03-11,Q,AT_COST,NSD,1,20,true
2025-03-11,Q,007,NSD,1,,`,
};

const CASES = [
  {
    id: "tkb",
    parameters: { other_carry_days: "2" },
    // 1000 × 700 / 900, fed back at 10 places, × 600 / 700; the last deal of 100, carried and split.
    last: { "007": ["9", "17.a.3"], REPAID: ["666.6666666667", "14.b.5"], THIRDS: ["33.3333333333", "29"] },
  },
  {
    id: "region-trust",
    parameters: { spread_days: "1" },
    last: { "007": ["812.5", "2.2.2.c"], MODELLED: [expect.any(String), "2.2.2.c"], AT_COST: ["20", "2.2.2.d"] },
  },
];

describe.each(CASES)("under $id", ({ id, parameters, last }) => {
  const methodology = load(id);
  const flags = Object.entries(parameters).flatMap((pair) => ["--param", pair.join("=")]);

  test.each([["csv", "--output", "lots"], ["json"], ["xlsx"]])(
    "a range equals its days, each handed the earlier results as %s",
    { timeout: 60_000 },
    async (format, ...only) => {
      const folder = folderWith(DATA);
      const data = [join(folder, "data")];
      const range = (await run(methodology, { data, parameters, from: DAYS[0], to: DAYS.at(-1) })).outputs;
      const lots = range.lots.filter((lot) => lot.date === DAYS.at(-1) && !(lot.portfolio === "Q" && lot.id === "007"));
      expect(Object.fromEntries(lots.map((lot) => [lot.id, [lot.price, lot.clause]]))).toMatchObject(last);

      for (const date of DAYS) {
        const { outputs } = await run(methodology, { data, parameters, date });
        for (const [name, rows] of Object.entries(range)) {
          expect(outputs[name], `${name} on ${date}`).toEqual(rows.filter((row) => row.date === date));
        }
        if (date === DAYS.at(-1)) break;
        const out = join(folder, `${date}.${format}`);
        const saving = ["--format", format, "--out", out, ...only];
        const { status, stderr } = metodika(["run", id, "--data", ...data, "--date", date, ...flags, ...saving]);
        expect(status, stderr).toBe(0);
        data.push(out);
      }
    },
  );
});
