import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { guardText, unguardText } from "../../src/data/csv-guard.ts";
import { FEED, load, originsOf, read, refusalOf, rowsOf, warningsOf, workbook } from "./support.ts";

const deals = (...refs) => ({
  "deals.csv": ["ref,time,id,method,amount", ...refs.map((ref) => `${ref},2025-05-14T23:59:59,A,auction,1`)].join("\n"),
});

describe("rows", () => {
  test("defaults are applied", async () => {
    expect(await read(deals(1), "deals", "currency,settlement_date,executed,price")).toEqual(["KZT,2025-05-14,true,"]);
    const fx =
      "date,source,currency,to,rate\n2025-05-14,CBR,usd,,80\n2025-05-14,NBK,SUR,,6\n2025-05-14,EXCHANGE,EUR,USD,0";
    expect(await read({ "fx.csv": fx }, "fx", "currency,to,rate,per")).toEqual([
      "USD,RUB,80,1",
      "EUR,USD,0,1",
      "RUB,KZT,6,1",
    ]);
  });

  test("numbers in a key sort as numbers, to their last digit", async () => {
    const refs = ["-1", "0", "9", "10", "9007199254740992", "9007199254740993"];
    expect(await read(deals(...refs.toReversed(), "010"), "deals", "ref")).toEqual(refs);
  });

  test("rows that agree count once, however they are spelled", async () => {
    const files = {
      "offers.csv": "id,date,price\nA,2025-05-14,",
      "offers-2.csv": "id;date;price\nA;14.05.2025;100,00",
    };
    expect(await read(files, "offers")).toEqual(["A,2025-05-14,100"]);
  });

  test("rows that disagree are refused, naming both", async () => {
    expect(
      await refusalOf({ "a/haircuts.csv": "id,haircut\nA,5", "b/haircuts.csv": "id,haircut\nB,1\nA,6" }),
    ).toContain(
      "b/haircuts.csv:3: error: two rows of haircuts for id A disagree: haircut is 6 here and 5 in a/haircuts.csv:2",
    );
  });

  test("a supplied row corrects or extends the bundled reference", async () => {
    const { tables, supplied } = await load({ "mrp.csv": "from,value\n2026-01-01,1\n2027-01-01,2" });
    expect(rowsOf(tables.get("mrp"), "from,value").slice(-3)).toEqual([
      "2025-01-01,3932",
      "2026-01-01,1",
      "2027-01-01,2",
    ]);
    expect([...supplied, ...(await load({})).supplied]).toEqual(["mrp"]);
  });

  test("faults in several files are listed together, each once, up to a cap", async () => {
    const message = await refusalOf({ "haircuts.csv": "id,haircut\nA,x\n,1", "offers.csv": "id,date\nA,never" });
    expect(message.match(/^\S+, column \w+/gm)).toEqual([
      "haircuts.csv:2, column haircut",
      "haircuts.csv:3, column id",
      "offers.csv:2, column date",
    ]);
    expect((await refusalOf(deals(...Array(500).fill("x")))).match(/error:/g)).toHaveLength(21);
  });

  test("the order of rows and their division among files change nothing", () => {
    const key = fc.tuple(fc.constantFrom("A", "B", "a", "Я"), fc.constantFrom("", "2024-01-01", "2025-01-01"));
    const line = ([id, from]) => `${id},${from},${id.charCodeAt(0) + from.length}.000000000000000001`;
    return fc.assert(
      fc.asyncProperty(fc.array(fc.array(key), { minLength: 1 }), async (parts) => {
        const files = parts.map((keys, at) => [
          `haircuts-${at}.csv`,
          ["id,from,haircut", ...keys.map(line)].join("\n"),
        ]);
        expect(await read(Object.fromEntries(files), "haircuts")).toEqual([...new Set(parts.flat().map(line))].sort());
      }),
      { seed: 7 },
    );
  });
});

describe("results fed back", () => {
  const HEADER = ["date", "version", "status", "id", "price", "unit", "clause", "assumed"];
  const ROWS = [
    ["2025-05-14", "0", "ok", "B", "123456.1234567891", "percent", "2.10", null],
    ["2025-05-14", "0", "ok", "-A", "-1.125", "KZT", "21.4", null],
    ["2025-05-14", "0", "ok", "-A", "-1.125", "KZT", "21.4", null],
    ["2025-05-14", "0", "ok", "COST", "5", "KZT", "24", null],
    ["2025-05-14", "0", "unpriced", "NONE", null, null, null, null],
  ];
  const SUPPLIED = { "previous.csv": "date,id,price\n2025-05-13,B,1\n2025-05-14,B,2\n2025-05-15,B,3" };
  const COLUMNS = "date,id,price,currency,priced_on,clause";
  const FED = [
    "2025-05-13,B,1,,2025-05-13,",
    "2025-05-14,-A,-1.125,KZT,2025-05-14,21.4",
    "2025-05-14,B,123456.1234567891,,2025-05-14,2.10",
    "2025-05-15,B,3,,2025-05-15,",
  ];
  const csv = [HEADER, ...ROWS]
    .map((row) => row.map((cell, at) => (at === 3 ? guardText(cell) : cell)).join())
    .join("\n");
  const objects = ROWS.map((row) => Object.fromEntries(HEADER.map((name, at) => [name, row[at]])));
  const cells = ROWS.map((row) =>
    row.map((cell, at) => (at === 0 ? { date: 45_791 } : at === 4 && cell ? Number(cell) : cell)),
  );
  const nav = [["date", "version", "status", "portfolio", "nav"]];

  test("a computed row replaces a supplied one in this run's copy only", async () => {
    const dataset = await load(SUPPLIED);
    const fed = dataset.openFeed(FEED);
    const before = fed.table.rows;
    fed.add(HEADER, ROWS);
    expect(rowsOf(fed.table, COLUMNS)).toEqual(FED);
    expect(originsOf(fed.table)).toEqual([
      "previous.csv:2",
      "prices of this run",
      "prices of this run",
      "previous.csv:4",
    ]);
    expect(before).toHaveLength(3);
    expect(rowsOf(dataset.openFeed(FEED).table, "price")).toEqual(["1", "2", "3"]);
  });

  test("later days are appended to the same array", async () => {
    const fed = (await load(SUPPLIED)).openFeed(FEED);
    const { rows } = fed.table;
    for (const date of ["2025-05-16", "2025-05-17"])
      fed.add(
        HEADER,
        ROWS.map((row) => row.with(0, date)),
      );
    expect(fed.table.rows).toBe(rows);
    expect(rowsOf(fed.table, "date,price").slice(3)).toEqual([
      "2025-05-16,-1.125",
      "2025-05-16,123456.1234567891",
      "2025-05-17,-1.125",
      "2025-05-17,123456.1234567891",
    ]);
  });

  test("computed rows that disagree are refused", async () => {
    const fed = (await load({})).openFeed(FEED);
    expect(() => fed.add(HEADER, [ROWS[0], ROWS[0].with(4, "1")])).toThrow("disagree");
  });

  test.each([
    ["may.csv", csv],
    ["quotes.out", csv],
    [
      "may.json",
      JSON.stringify({ format: 1, warnings: [{ message: "x" }], outputs: { z_spreads: [], prices: objects } }),
    ],
    [
      "previous.xlsx",
      workbook({
        nav,
        prices: [HEADER, ...cells],
        about: [
          ["id", "date"],
          ["x", "y"],
        ],
      }),
    ],
  ])("saved as %s they have the same effect", async (name, content) => {
    const { tables, warnings } = await load({ ...SUPPLIED, [name]: content });
    expect(rowsOf(tables.get("previous"), COLUMNS)).toEqual(FED);
    expect(warnings).toEqual([]);
  });

  test.each([
    ["may.json", JSON.stringify({ outputs: { prices: [objects[1]] } })],
    ["may.csv", `${HEADER.join(";")}\n14.05.2025;0;ok;A;-1,125;KZT;21.4;`],
    ["may.csv", `${HEADER}\n2025-05-14,0,ok,A,-1.125,KZT,21.4,`],
  ])("no option turns a saved price into thousands (%#)", async (name, content) => {
    for (const decimal of ["point", "comma"] as const)
      expect(await read({ [name]: content }, "previous", "price", { decimal })).toEqual(["-1.125"]);
  });

  test("results with no feeding output get a warning", async () => {
    expect(await warningsOf({ "nav.csv": nav.join() })).toEqual([
      expect.stringContaining("Only prices can serve as previous"),
    ]);
  });

  test("an unknown status or format is refused", async () => {
    expect(await refusalOf({ "may.csv": csv.replace("unpriced", "okay") })).toContain(
      'may.csv:6, column status: error: "okay" is not a status',
    );
    expect(await refusalOf({ "may.json": '{"format": 2, "outputs": {}}' })).toContain("not in format 1");
  });

  test("guarded text starts no formula, and comes back exactly", () => {
    expect(["=1+1", "'=1", "'a", "a-b"].map(guardText)).toEqual(["'=1+1", "''=1", "'a", "a-b"]);
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."'=+-@\t\ra ") }), (text) => {
        expect(guardText(text)).not.toMatch(/^[=+\-@\t\r]/);
        expect(unguardText(guardText(text))).toBe(text);
      }),
      { seed: 7 },
    );
  });
});
