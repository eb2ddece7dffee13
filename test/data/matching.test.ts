import { mkdirSync, mkdtempSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { collectFiles } from "../../src/data/files.ts";
import { LIMITS } from "../../src/values/limits.ts";
import { encode, load, read, refusalOf, warningsOf, workbook } from "./support.ts";

const QUOTES = "date,id,source,last\n2025-05-14,A,MOEX,10\n";
const APPRAISALS = "date,id,kind,price\n2025-05-14,A,expert,10\n";
const suppliedBy = async (files, options) => [...(await load(files, options)).supplied];

describe("files and tables", () => {
  test.each([
    "quotes.csv",
    "QUOTES.CSV",
    "quotes-2020-04.csv",
    "2025-05-14_quotes (1).txt",
    "Копия Котировки.csv",
    "quotes/may.csv",
    "quotes/2025/05.csv",
    "quotes/vendor/may.csv",
    "deals/quotes.csv",
    "C:\\orders\\quotes.csv",
  ])("%s fills quotes", async (path) => expect(await suppliedBy({ [path]: QUOTES })).toEqual(["quotes"]));

  test("the longer name wins", async () => {
    expect(await suppliedBy({ "Ставки репо.csv": "date,settlement_date,rate" })).toEqual(["repo_rates"]);
  });

  test.each([
    ["home/orders/data/notes.csv", "id,price,comment\nA,1,x"],
    ["orders/notes.csv", "id,price,comment\nA,1,x"],
    ["previous/apraisals.csv", APPRAISALS],
    ["previous/expert.csv", APPRAISALS],
    ["quotes.csv.bak", QUOTES],
    ["fx forwards.csv", "deal,notional\n1,2"],
    ["scan.pdf", Uint8Array.of(37, 0, 255, 1)],
    ["pom.xml", "<project/>"],
    ["list.json", "[1, 2]"],
  ])("%s fills nothing, with a warning", async (path, content) => {
    const { supplied, warnings } = await load({ [path]: content });
    expect([...supplied]).toEqual([]);
    expect(warnings).toMatchObject([{ file: path, message: expect.stringContaining("matches no table") }]);
  });

  test.each(["qoutes.csv", "export.csv"])("%s is told the likely table", async (path) => {
    expect(await warningsOf({ [path]: QUOTES })).toEqual([expect.stringContaining('Did you mean "quotes"?')]);
  });

  test("a table that the methodology does not read is passed over, faults and all", async () => {
    const { files, warnings, tables } = await load(
      { "deals.csv": "ref\nx", "~$quotes.xlsx": "lock" },
      { read: ["quotes"] },
    );
    expect(files).toMatchObject([{ table: "deals", used: false }]);
    expect(warnings).toEqual([]);
    expect([...tables.keys()]).toEqual(["quotes"]);
  });

  test("a workbook's name serves the sheets that fit it", async () => {
    const rows = [
      ["date", "id", "price"],
      ["2025-05-14", "A", 1],
    ];
    const { files, warnings } = await load({
      "previous.xlsx": workbook({ Цены: rows, Лист2: [], Notes: [["Checked"]] }),
    });
    expect(files.map(({ sheet, table }) => [sheet, table])).toEqual([
      ["Цены", "previous"],
      ["Notes", undefined],
    ]);
    expect(warnings).toMatchObject([{ sheet: "Notes" }]);
  });
});

describe("headers", () => {
  test("a near miss gets a warning, and an unrelated column none", async () => {
    const warnings = await warningsOf({
      "instruments.csv": "id,kind,currency,maturty,analyst\nA,bond,RUB,2030-01-01,Ivanov",
    });
    expect(warnings).toEqual([
      'instruments.csv:1: warning: instruments has no column "maturty", so it is not read\n  Did you mean "maturity"?',
    ]);
  });

  test("a required column must be there", async () => {
    expect(await refusalOf({ "haircuts.csv": "id,haircat\nA,1" })).toMatch(
      /needs the column haircut.*\n.*"haircat" meant to be "haircut"/,
    );
    expect(await refusalOf({ "haircuts.csv": "A,1\nB,2" })).toContain("Put a header above the rows");
  });

  test("a column's own name beats an alias, and two equals are refused", async () => {
    expect(await read({ "haircuts.csv": "тикер,id,haircut\nX,A,1" }, "haircuts", "id")).toEqual(["A"]);
    expect(await refusalOf({ "haircuts.csv": "id,haircut,Haircut\nA,1,2" })).toContain("both mean haircut");
  });

  test("a unit in a header is accepted only if it changes nothing", async () => {
    const balances = (header, cells) => ({
      "balances.csv": `date;portfolio;ref;kind;${header}\n2025-05-14;P;1;cash;${cells}`,
    });
    expect(await read(balances("Сумма, руб.;Ставка, % годовых", "5;7"), "balances", "amount,rate")).toEqual(["5,7"]);
    for (const header of ["Сумма, тыс. руб.;x", "Сумма, $;x", "Сумма (руб.);Валюта"]) {
      expect(await refusalOf(balances(header, "5;USD"))).toContain("needs the column amount");
    }
    expect(await read({ "cashflows.csv": "id;date;Купон, %\nA;2025-05-14;8" }, "cashflows", "coupon")).toEqual([""]);
  });
});

describe("the mapping file", () => {
  const mapping = `format: 1
files:
  - file: "Выгрузка*.csv"
    table: deals
    encoding: koi8-r
    decimal: comma
    date_order: mdy
    columns: { ref: Ид, time: [День, Время], id: Тикер, amount: Стоимость, method: Режим }
    values:
      method: { "01": auction, РПС: direct }
    constants: { currency: USD }
  - { file: "*.xlsx", sheet: Служебный, ignore: true }
  - { file: "back/*.xlsx", sheet: "Лист*", table: haircuts }
`;
  const deals =
    "Ид;День;Время;Код;Тикер;Стоимость;Режим;Цена\n1;03/04/2025;11:00;7;A;1.000;01;1,234\n2;03/04/2025;12:00;8;B;5;рпс;2";
  const files = {
    "in/выгрузка 14.csv": encode(deals, "koi8-r"),
    "in/back/a.xlsx": workbook({
      Лист1: [
        ["id", "haircut"],
        ["A", 5],
      ],
      Служебный: [["x"]],
    }),
    "in/mapping.yaml": mapping,
  };

  test("reads another system's exports", async () => {
    expect(await read(files, "deals", "ref,time,id,amount,method,price,currency", { mapping })).toEqual([
      "1,2025-03-04T11:00:00,A,1000,auction,1.234,USD",
      "2,2025-03-04T12:00:00,B,5,direct,2,USD",
    ]);
    expect(await read(files, "haircuts", "id,haircut", { mapping })).toEqual(["A,5"]);
    expect(await warningsOf(files, { mapping })).toEqual([]);
  });

  test("warns of an entry that matches no file, or no table", async () => {
    const warnings = await warningsOf(
      { "a.csv": "x,y" },
      { mapping: "format: 1\nfiles:\n  - { file: a.csv, table: dealz }\n  - { file: b.csv }" },
    );
    expect(warnings).toEqual([
      expect.stringContaining('Did you mean "deals"?'),
      expect.stringContaining('mapping.yaml:4: warning: no file is called "b.csv"'),
    ]);
  });

  test.each([
    ["format: 1", "format: 2", "mapping.yaml:1: error: this release reads mapping files of format 1"],
    ["constants:", "constant:", 'mapping.yaml:11: error: "constant" is not known here\n  Did you mean "constants"?'],
    ["amount:", "amont:", 'Did you mean "amount"?'],
    ["amount:", "__proto__:", '"__proto__" is not known here'],
    ["Стоимость", "Объём", 'there is no column "Объём", which mapping.yaml:3 takes for amount'],
    ['"01": auction, ', "", 'column Режим: error: "01" is not one of the column\'s values'],
    ['"*.xlsx"', "*.xlsx", "Put text that starts with * or [ in quotes."],
    ["files:", "files: [", "this is not valid YAML"],
  ])("refuses %s written as %s", async (right, wrong, message) => {
    expect(await refusalOf(files, { mapping: mapping.replace(right, wrong) })).toContain(message);
  });
});

describe("collecting files", () => {
  function folderWith(...names) {
    const folder = mkdtempSync(join(tmpdir(), "metodika-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const name of names) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), name);
    }
    return folder;
  }

  test("takes each file once, in order, without hidden and lock files", () => {
    const folder = folderWith("b.csv", "a/c.csv", "~$b.xlsx", ".git/config", "Thumbs.db");
    symlinkSync(folder, join(folder, "a/loop"), "junction");
    const files = collectFiles([join(folder, "b.csv"), folder, join(folder, "~$b.xlsx")]);
    expect(files.map(({ path, bytes }) => [relative(folder, path), String(bytes)])).toEqual([
      [join("a", "c.csv"), "a/c.csv"],
      ["b.csv", "b.csv"],
    ]);
  });

  test("refuses a missing path and a file beyond the limit", () => {
    const folder = folderWith("quotes.csv");
    expect(() => collectFiles([join(folder, "none")])).toThrow("there is no such file or folder");
    truncateSync(join(folder, "quotes.csv"), LIMITS.dataFileBytes + 1);
    expect(() => collectFiles([folder])).toThrow("a data file may have 500 MB");
  });
});
