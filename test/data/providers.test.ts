import { describe, expect, test } from "vitest";
import { encode, load, originsOf, read, refusalOf, rowsOf, warningsOf } from "./support.ts";

// Each block is a header and rows, written out in each of the exchange's formats.
const json = (blocks) =>
  `{${Object.entries(blocks)
    .map(
      ([name, [columns, ...rows]]) =>
        `"${name}": {"columns": ${JSON.stringify(columns)}, "data": [\n${rows.map((row) => JSON.stringify(row)).join(",\n")}]}`,
    )
    .join(",\n")}}`;
const extended = (blocks) => {
  const objects = ([columns, ...rows]) =>
    rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));
  return JSON.stringify([
    { charsetinfo: { name: "utf-8" } },
    Object.fromEntries(Object.entries(blocks).map(([name, block]) => [name, objects(block)])),
  ]);
};
const xml = (blocks) => {
  const block = ([name, [columns, ...rows]]) =>
    `<data id="${name}"><rows>\n${rows.map((row) => `<row ${columns.map((column, at) => `${column}="${row[at] ?? ""}"`).join(" ")}/>\n`).join("")}</rows></data>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<document>${Object.entries(blocks).map(block).join("")}</document>`;
};
const csv = (blocks) => {
  const cell = (value) =>
    String(value ?? "")
      .replace(".", ",")
      .replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$3.$2.$1");
  return encode(
    Object.entries(blocks)
      .map(([name, rows]) => `${name}\r\n\r\n${rows.map((row) => row.map(cell).join(";")).join("\r\n")}\r\n\r\n`)
      .join(""),
  );
};

const cursor = (start, total) => [
  ["INDEX", "TOTAL", "PAGESIZE"],
  [start, total, 2],
];

describe("the exchange's history", () => {
  const history = [
    [
      "BOARDID",
      "TRADEDATE",
      "SHORTNAME",
      "SECID",
      "VALUE",
      "LEGALCLOSEPRICE",
      "WAPRICE",
      "CLOSE",
      "VOLUME",
      "MARKETPRICE3",
    ],
    ["TQBR", "2025-05-14", "Первая", "AAA", 0, 9, null, null, 0, 101.125],
    ["TQTD", "2025-05-14", "Вторая", "BBB", 700, 9, 35, 36, 20, 2800],
  ];

  test.each([
    ["JSON", json, [2, 3]],
    ["extended JSON", extended, [1, 1]],
    ["XML", xml, [3, 4]],
    ["CSV", csv, [4, 5]],
  ])("in %s, under any name", async (_, write, lines) => {
    const { tables, warnings } = await load({ "deals.dat": write({ history, "history.cursor": cursor(0, 2) }) });
    expect(
      rowsOf(tables.get("quotes"), "date,id,source,board,session,currency,market_price3,wap,last,turnover,volume"),
    ).toEqual([
      "2025-05-14,AAA,MOEX,TQBR,total,RUB,101.125,,,0,0",
      "2025-05-14,BBB,MOEX,TQTD,total,USD,2800,35,36,700,20",
    ]);
    expect(originsOf(tables.get("quotes"))).toEqual(lines.map((line) => `deals.dat:${line}`));
    expect(warnings).toEqual([]);
  });

  test("of bonds, with sessions and a currency column", async () => {
    const bonds = [
      ["BOARDID", "TRADEDATE", "SECID", "MARKETPRICE3", "ACCINT", "FACEVALUE", "CURRENCYID", "TRADINGSESSION"],
      ["TQOD", "2025-05-14", "B", 99, 1.5, 800, "SUR", 1],
      ["TQCB", "2025-05-14", "B", 98, 0, 800, "CNY", 2],
    ];
    expect(await read({ "a.json": json({ history: bonds }) }, "quotes", "session,currency,accrued,face")).toEqual([
      "evening,CNY,0,800",
      "main,RUB,1.5,800",
    ]);
  });

  test("of an index: a yield of zero is none", async () => {
    const index = [
      ["SECID", "TRADEDATE", "CLOSE", "YIELD"],
      ["IDX", "2025-05-13", 100, 0],
      ["IDX", "2025-05-14", 100, 7.125],
    ];
    expect(await read({ "a.csv": csv({ history: index }) }, "index_yields")).toEqual([
      "2025-05-13,IDX,",
      "2025-05-14,IDX,7.125",
    ]);
  });

  test("a listing is not read, since its accrued interest is as of settlement", async () => {
    const securities = [
      ["SECID", "BOARDID", "ACCRUEDINT"],
      ["B", "TQCB", 5],
    ];
    expect(await warningsOf({ "a.json": json({ securities }) })).toEqual([expect.stringContaining("matches no table")]);
  });

  test("a download that is cut short, or is a web page, stops the run", async () => {
    expect(await refusalOf({ "a.json": json({ history }).slice(0, -20) })).toContain("not valid JSON");
    expect(await refusalOf({ "a.xml": xml({ history }).slice(0, -25) })).toContain("not valid XML");
    expect(await refusalOf({ "a.xml": "<!DOCTYPE html><html><body>502</body></html>" })).toContain("a web page");
  });
});

describe("the exchange's pages", () => {
  const page = (date, start, total, ...ids) =>
    json({ history: [["TRADEDATE", "SECID"], ...ids.map((id) => [date, id])], "history.cursor": cursor(start, total) });
  const PAGES = {
    "1.json": page("2025-05-14", 0, 5, "A", "B"),
    "2.json": page("2025-05-14", 1, 5, "B", "C"),
    "3.json": page("2025-05-14", 2, 5, "C", "D"),
    "4.json": page("2025-05-14", 4, 5, "E"),
  };

  test("may overlap", async () => {
    expect(await read(PAGES, "quotes", "id")).toEqual([..."ABCDE"]);
    expect(await warningsOf(PAGES)).toEqual([]);
  });

  test("a missing one is named, though another day has a page of that number", async () => {
    expect(await warningsOf({ ...PAGES, "5.json": page("2025-05-15", 2, 5, "C", "D") })).toEqual([
      expect.stringContaining(
        "5.json: warning: a page of the exchange's history for 2025-05-15 is missing: no file has rows 1–2, 5–5 of 5",
      ),
    ]);
  });
});

describe("bondization", () => {
  const coupons = [
    ["isin", "coupondate", "startdate", "facevalue", "value", "valueprc", "value_rub", "secid"],
    ["RU01", "2025-06-01", "2024-12-01", 600, 40, 8, 3200, "B"],
    ["RU01", "2025-12-01", "2025-06-01", 600, null, null, null, "B"],
  ];
  const amortizations = [
    ["amortdate", "value", "valueprc", "secid"],
    ["2025-03-01", 400, 40, "B"],
    ["2025-12-01", 600, 60, "B"],
  ];
  const offers = [
    ["offerdate", "price", "offertype", "secid"],
    ["2025-06-03", null, "Оферта", "B"],
    ["2025-07-03", 101, "Оферта (отменено)", "B"],
    ["0000-00-00", 100, "Оферта", "B"],
  ];

  test.each([
    ["one file", { "a.json": json({ amortizations, coupons }) }],
    ["two files", { "a.csv": csv({ coupons }), "b.xml": xml({ amortizations, offers: [offers[0]] }) }],
  ])("coupons and repayments in %s merge by date", async (_, files) => {
    expect(await read(files, "cashflows")).toEqual([
      "B,2025-03-01,,,,400",
      "B,2025-06-01,2024-12-01,40,8,",
      "B,2025-12-01,2025-06-01,,,600",
    ]);
  });

  test("two downloads that disagree are refused", async () => {
    const later = [coupons[0], coupons[1].with(4, 41)];
    expect(await refusalOf({ "a.json": json({ coupons }), "b.json": json({ coupons: later }) })).toContain(
      "coupon is 41 here and 40 in a.json:2",
    );
  });

  test("offers that are cancelled or have no date are left out", async () => {
    const files = { "a.json": json({ offers }) };
    expect(await read(files, "offers")).toEqual(["B,2025-06-03,100"]);
    expect(await warningsOf(files)).toEqual([expect.stringContaining("a.json:4: warning: an offer with no date")]);
  });
});

test.each([json, csv])("the G-curve's last parameters of the day are read (%#)", async (write) => {
  const names = ["B1", "B2", "B3", "T1", "G1", "G2", "G3", "G4", "G5", "G6", "G7", "G8", "G9"];
  const fit = (time, b1) => ["2025-05-14", time, b1, -2, 3, 1.125, 1, 2, 3, 4, 5, 6, 7, 0, 0];
  const files = {
    "a.txt": write({
      params: [["tradedate", "tradetime", ...names], fit("18:40:00", 1400), fit("10:00:00", 1300)],
      yearyields: [
        ["period", "value"],
        [1, 2],
      ],
    }),
  };
  expect(await read(files, "g_curve")).toEqual(["2025-05-14,1400,-2,3,1.125,1,2,3,4,5,6,7,0,0"]);
  expect(await warningsOf(files)).toEqual([]);
});

describe("central banks", () => {
  const declared = (body) => encode(`<?xml version="1.0" encoding="windows-1251"?>${body}`);
  const daily = declared(`<ValCurs Date="14.05.2025">
<Valute ID="R01335"><CharCode>KZT</CharCode><Nominal>100</Nominal><Name>Тенге</Name><Value>15,750</Value></Valute></ValCurs>`);
  const dynamic = (code) =>
    declared(
      `<ValCurs ID="${code}" DateRange1="13.05.2025"><Record Date="13.05.2025" Id="${code}"><Nominal>1</Nominal><Value>5,4E-05</Value></Record></ValCurs>`,
    );
  const kazakh =
    "<rates><title>Rates</title><date>14.05.2025</date>\n\n<item><title>AMD</title><description>13.125</description><quant>10</quant></item></rates>";

  test("rates are read with their units, sources and lines", async () => {
    const fx = (await load({ "a.xml": daily, "XML_dynamic.asp?id=1": dynamic("R01235"), "c.xml": kazakh })).tables.get(
      "fx",
    );
    expect(rowsOf(fx)).toEqual([
      "2025-05-13,CBR,USD,RUB,0.000054,1",
      "2025-05-14,CBR,KZT,RUB,15.75,100",
      "2025-05-14,NBK,AMD,KZT,13.125,10",
    ]);
    expect(originsOf(fx)).toEqual(["XML_dynamic.asp?id=1:1", "a.xml:2", "c.xml:3"]);
  });

  test.each([
    [declared("<ValCurs>\n  Error in parameters\n</ValCurs>"), 'has no rates; it says "Error in parameters"'],
    ["<rates><info>No data</info></rates>", 'has no rates; it says "No data"'],
    [dynamic("R09999"), 'currency code "R09999" is not known'],
    [kazakh.replace("<quant>10</quant>", ""), "the rate has no quant"],
    [`<!DOCTYPE rates [<!ENTITY x "13">]>${kazakh.replace("13.125", "&x;")}`, "Entities are never expanded"],
    [kazakh.replace("<title>Rates</title>", "<__proto__><a>1</a></__proto__>"), "this XML cannot be read"],
  ])("bad reply %# stops the run, even beside a good one", async (reply, message) => {
    const refusal = await refusalOf({ "a.xml": daily, "b.xml": reply });
    expect(refusal).toMatch(/^b\.xml/);
    expect(refusal).toContain(message);
  });
});
