import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../src/data/decode.ts";
import { LIMITS } from "../../src/values/limits.ts";
import { encode, load, originsOf, read, refusalOf, rowsOf, warningsOf, workbook } from "./support.ts";

const CLEAN = "date,portfolio,id,quantity,cost\n2025-05-14,Пенсия,AAA,1500,101.5\n2025-05-14,Пенсия,BBB,20,\n";
const RUSSIAN =
  "Дата;Портфель;Код бумаги;Количество, шт.;Цена приобретения\r\n14.05.2025;Пенсия;AAA;1\u00a0500;101,5\r\n14.05.2025;Пенсия;BBB;20;\r\n";
const HOLDINGS = ["2025-05-14,Пенсия,AAA,NSD,1500,101.5,false", "2025-05-14,Пенсия,BBB,NSD,20,,false"];
const utf16 = (text) => new Uint8Array(Buffer.from(text, "utf16le"));
const linesOf = async (files, table) => originsOf((await load(files)).tables.get(table));

describe("CSV", () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      "a byte-order mark": `\ufeff${CLEAN}`,
      "Russian Excel": encode(RUSSIAN),
      "Excel's Unicode text": utf16(`\ufeff${RUSSIAN.replaceAll(";", "\t")}`),
      "UTF-16 with no mark": utf16(CLEAN),
      "big-endian UTF-16": new Uint8Array(Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16()),
      "old Mac line endings": CLEAN.replaceAll("\n", "\r"),
      "no last line ending": CLEAN.trimEnd(),
      "a title": `Остатки, по состоянию на 14 мая, Алматы\n\n${RUSSIAN}`,
      "blank rows": CLEAN.replaceAll("\n", "\n\n,,,,\n , , , , \n"),
      "stray spaces": CLEAN.replaceAll(",", " , "),
      "quotes after spaces": CLEAN.replace(/[^,\n]+/g, ' "$&"'),
      "a declared separator": `sep=|\n${CLEAN.replaceAll(",", "|")}`,
      "capital headers": CLEAN.replace(/.*/, (header) => header.toUpperCase()),
      "an empty last column": CLEAN.replaceAll("\n", ",\n"),
      "two files joined": CLEAN + CLEAN,
    }),
  )("%s gives the same rows and no warning", async (_, content) => {
    const { tables, warnings } = await load({ "holdings.csv": content });
    expect(rowsOf(tables.get("holdings"))).toEqual(HOLDINGS);
    expect(warnings).toEqual([]);
  });

  test("the report says how the file was understood", async () => {
    const { files } = await load({ "holdings.csv": encode(RUSSIAN) });
    expect(files).toMatchObject([
      { format: "CSV, windows-1251, semicolons, decimal commas", table: "holdings", used: true, rows: 2 },
    ]);
  });

  test("lines count titles, blank rows and line breaks in cells", async () => {
    const text =
      'Prices\r\n\r\nid,from,price,minute,reason\r\nA,2025-01-01,1,1,"two\r\nlines"\r\n\r\nB,2025-01-01,1,1,one';
    expect(await linesOf({ "overrides.csv": text }, "overrides")).toEqual(["overrides.csv:4", "overrides.csv:7"]);
  });

  test("a long file is read alike with and without quotes", async () => {
    const rows = Array.from({ length: 6000 }, (_, at) => `S${String(at).padStart(4, "0")},,${at}.5`);
    for (const header of ["id,from,haircut", '"id",from,haircut']) {
      const table = (await load({ "haircuts.csv": [header, ...rows].join("\n") })).tables.get("haircuts");
      expect(rowsOf(table)).toEqual(rows);
      expect(originsOf(table).at(-1)).toBe("haircuts.csv:6001");
    }
  });

  test("a row of totals is left out with a warning", async () => {
    const files = { "holdings.csv": `${CLEAN}Итого:,,,1520,\n` };
    expect(await read(files, "holdings")).toEqual(HOLDINGS);
    expect(await warningsOf(files)).toEqual([expect.stringContaining("holdings.csv:4: warning: a row of totals")]);
  });

  test("rows of another length than the header do not pass in silence", async () => {
    expect(await refusalOf({ "holdings.csv": CLEAN.replace("101.5", "101,5") })).toContain(
      ":2: error: the row has 6 cells, and the header has 5",
    );
    expect(await warningsOf({ "holdings.csv": CLEAN.slice(0, -2) })).toEqual([
      expect.stringContaining(":3: warning: the row has 4 cells"),
    ]);
    expect(await warningsOf({ "haircuts.csv": "id,haircut,\nA,7,5" })).toEqual([
      expect.stringContaining('"5" is in a column with no header'),
    ]);
  });

  test("an unclosed quote and an empty file are refused", async () => {
    expect(await refusalOf({ "holdings.csv": CLEAN.replace("AAA", '"AAA') })).toContain(
      "holdings.csv:2: error: a cell opens with a quote",
    );
    expect(await refusalOf({ "holdings.csv": "" })).toContain("the file is empty");
  });
});

describe("encodings", () => {
  test("Kazakh letters in KZ-1048", () => {
    const text = "Қазақстан ұлттық банкі, теңге, құн";
    expect(decodeText(encode(text), "a")).toEqual({ text, encoding: "KZ-1048" });
  });

  test.each([
    ["koi8-r", "Сбербанк России"],
    ["ibm866", "Сбербанк России"],
    ["windows-1252", "Société Générale"],
  ])("%s is refused until it is named", (encoding, text) => {
    expect(() => decodeText(encode(text, encoding), "a")).toThrow("--encoding");
    expect(decodeText(encode(text, encoding), "a", encoding).text).toBe(text);
  });

  test("the option leaves a UTF-8 file alone, and must be a known name", () => {
    expect(decodeText(Buffer.from("Пенсия"), "a", "koi8-r").text).toBe("Пенсия");
    expect(() => decodeText(Buffer.from("a"), "a", "latin-99")).toThrow("is not a known encoding");
  });

  test("a file in two encodings is refused at its line", () => {
    expect(() => decodeText(Buffer.concat([Buffer.from("Пенсия\n"), encode("Пенсия")]), "a")).toThrow("a:2: error");
  });
});

describe("JSON", () => {
  const row = '{"id": "A", "haircut": 1.234}';

  test.each([
    ["haircuts.json", `[${row}]`],
    ["haircuts.json", `{"count": 1, "rows": [${row}]}`],
    ["haircuts.json", '{"columns": ["id", "haircut"], "data": [["A", 1.234]]}'],
    ["haircuts.jsonl", `${row}\n${row}\n`],
    ["all.json", `{"haircuts": [${row}], "offers": []}`],
  ])("%s: %s", async (name, text) => {
    expect(await read({ [name]: text }, "haircuts", "id,haircut", { decimal: "comma" })).toEqual(["A,1.234"]);
  });

  test("an empty list supplies an empty table", async () => {
    expect([...(await load({ "haircuts.json": "[]" })).supplied]).toEqual(["haircuts"]);
  });

  test("keeps every digit and each row's line", async () => {
    const files = { "haircuts.json": `[\n{"id": "B", "haircut": 0.12345678901234567891},\n\n${row}]` };
    expect(await read(files, "haircuts", "haircut")).toEqual(["1.234", "0.12345678901234567891"]);
    expect(await linesOf(files, "haircuts")).toEqual(["haircuts.json:4", "haircuts.json:2"]);
  });

  test("__proto__ is a key like any other", async () => {
    const { files } = await load({
      "haircuts.json": '[{"id": "A", "haircut": 1, "__proto__": {"from": "2020-01-01"}}]',
    });
    expect(files[0].ignoredColumns).toEqual(["__proto__"]);
    expect({}.from).toBeUndefined();
  });

  test.each([
    [`[\n${row}`, ":2: error: this is not valid JSON"],
    ['[{"id": "A", "haircut": [1]}]', "is a list or an object"],
    ['[{"id": "A", "haircut": 1, "haircut": 2}]', "is a second value for one key"],
    ['{"columns": ["id", "haircut"], "data": [["A"]]}', "the row has 1 values for 2 columns"],
    ["[".repeat(100_000), "levels of nesting"],
  ])("refuses bad file %#", async (text, message) =>
    expect(await refusalOf({ "haircuts.json": text })).toContain(message),
  );
});

describe("XLSX", () => {
  const haircuts = (row, options) => ({
    "book.xlsx": workbook({ Дисконты: [["Title"], [], ["id", "from", "haircut"], row] }, options),
  });

  test.each([
    [["A", { date: 45_791 }, { percent: 0.0725 }], "A,2025-05-14,7.25"],
    [["A", { russianDate: 45_791 }, { money: "0.30000000000000004" }], "A,2025-05-14,0.3"],
    [[{ padded: 42 }, 45_791, 1.234], "00042,2025-05-14,1.234"],
    [["A &amp; B", "14.05.2025", "7,5"], "A & B,2025-05-14,7.5"],
    [["A", null, { xml: "><f>1+1</f><v>2</v>" }], "A,,2"],
  ])("reads %j", async (row, expected) => expect(await read(haircuts(row), "haircuts")).toEqual([expected]));

  test("shared text in several fonts, the 1904 calendar, and the row's place", async () => {
    const files = haircuts([{ xml: 't="s"><v>1</v>' }, { date: 44_329 }, 1], {
      properties: 'date1904="1"',
      strings: '<si><t/></si><si><r><t>A</t></r><r><rPr/><t xml:space="preserve"> B</t></r></si>',
    });
    expect(await read(files, "haircuts")).toEqual(["A B,2025-05-14,1"]);
    expect(await linesOf(files, "haircuts")).toEqual(["book.xlsx[Дисконты]:4"]);
  });

  test("times are taken to the nearest second", async () => {
    const quotes = [
      ["date", "id", "source", "time", "published"],
      [{ date: 45_791 }, "A", "NSD", { time: 0.375 }, { datetime: "45791.4583333333" }],
    ];
    expect(await read({ "a.xlsx": workbook({ quotes }) }, "quotes", "time,published")).toEqual([
      "09:00:00,2025-05-14T11:00:00",
    ]);
  });

  test("a cell merged over several rows belongs to each", async () => {
    const rows = [
      ["id", "from", "haircut"],
      ["A", "2025-05-14", 1],
      ["B", null, 2],
      ["C", null, 3],
    ];
    const book = workbook({ haircuts: rows }, { merges: '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>' });
    expect(await read({ "a.xlsx": book }, "haircuts", "from")).toEqual(["2025-05-14", "2025-05-14", ""]);
  });

  test.each([
    [{ xml: 't="e"><v>#DIV/0!</v>' }, '"#DIV/0!" is a spreadsheet error'],
    [{ xml: "><f>1+1</f>" }, "is a formula that was never computed"],
    [{ date: 45_778 }, '"2025-05-01" is not a number'],
  ])("refuses %j", async (cell, message) => {
    expect(await refusalOf(haircuts(["A", null, cell]))).toMatch(/^book.xlsx\[Дисконты\]:4, column haircut/);
    expect(await refusalOf(haircuts(["A", null, cell]))).toContain(message);
  });

  test("refuses a damaged workbook and an old one", async () => {
    expect(await refusalOf({ "a.xlsx": haircuts(["A"])["book.xlsx"].slice(0, 300) })).toContain("or it is damaged");
    expect(await refusalOf({ "quotes.xls": Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0) })).toContain("Save it as XLSX");
  });

  test("refuses a workbook that would unpack beyond the limit", async () => {
    const book = Buffer.from(zipSync({ "xl/workbook.xml": Uint8Array.of(0) }, { level: 0 }));
    const unpackedSizeField = book.indexOf("PK\x01\x02") + 24;
    book.writeUInt32LE(LIMITS.unpackedWorkbookBytes + 1, unpackedSizeField);
    expect(await refusalOf({ "a.xlsx": book })).toContain("a workbook may unpack to 500 MB");
  });
});
