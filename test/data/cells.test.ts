import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Decimal } from "../../src/values/decimal.ts";
import { Refusal } from "../../src/values/diagnostics.ts";
import { load, read, refusalOf, warningsOf } from "./support.ts";

const column = (name, type, more = {}) => ({
  name,
  type,
  required: false,
  aliases: [],
  valueAliases: new Map(),
  whole: false,
  ...more,
});
const tableWith = (type, more) => ({
  name: "sample",
  aliases: [],
  key: ["n"],
  columns: [column("n", "number", { required: true }), column("x", type, more), column("y", type)],
});

/** One cell to a row; `a;b` fills a second column too. */
const filesOf = (cells) => ({
  "sample.csv": `n;x;y\n${cells.map((cell, at) => `${at};${cell}${cell.includes(";") ? "" : ";"}`).join("\n")}`,
});
const cellsOf = (type, cells, { options, ...more } = {}) =>
  read(filesOf(cells), "sample", "x", { tables: [tableWith(type, more)], ...options });
const faultOf = (type, cells, more) => refusalOf(filesOf(cells), { tables: [tableWith(type, more)] });
const SEEDED = { seed: 20_250_514, numRuns: 300 };

describe("numbers", () => {
  test.each([
    ["1234.5", "1234.5"],
    ["1234,5", "1234.5"],
    ["1 234 567,89", "1234567.89"],
    ["1\u00a0234,5", "1234.5"],
    ["1\u202f234", "1234"],
    ["1896 897,72", "1896897.72"],
    ["1'234.5", "1234.5"],
    ["1’234’567", "1234567"],
    ["1,234.5", "1234.5"],
    ["1.234,5", "1234.5"],
    ["1,234,567", "1234567"],
    ["101.125", "101.125"],
    ["0,125", "0.125"],
    ["1234,567", "1234.567"],
    [" +12 ", "12"],
    ["−0.5", "-0.5"],
    ["(12,5)", "-12.5"],
    ["12.5-", "-12.5"],
    ["-0", "0"],
    [",5", "0.5"],
    ["5,39256E-05", "0.0000539256"],
    ["1e3", "1000"],
    ["9007199254740993", "9007199254740993"],
    ["0.1000000000000000055511151231", "0.1000000000000000055511151231"],
    ["  ", ""],
  ])("%j is %j", async (cell, value) => expect(await cellsOf("number", [cell])).toEqual([value]));

  test.each([
    "abc",
    "-",
    "NaN",
    "Infinity",
    "0x10",
    "1.2.3",
    "12 34",
    "1,23,456",
    "1234,567.5",
    "100 руб.",
    "#N/A",
    "1e999",
    "--1",
    ".",
  ])("%j is refused, never read as empty or zero", async (cell) =>
    expect(await faultOf("number", [cell])).toContain(`sample.csv:2, column x: error: "${cell}" is not a number`),
  );

  test("a per cent sign follows the column's unit", async () => {
    expect(await cellsOf("number", ["7,125%", "8 %"], { unit: "percent" })).toEqual(["7.125", "8"]);
    expect(await cellsOf("number", ["7.25%"], { unit: "fraction" })).toEqual(["0.0725"]);
    expect(await faultOf("number", ["7%"])).toContain("is in per cent, and this column is not");
  });

  test("a number that Excel cut to six digits is refused", async () => {
    expect(await faultOf("number", ["1,23457E+12"])).toContain("has shortened");
    expect(await faultOf("text", ["4,07018E+19"])).toContain("has shortened");
  });

  test("bounds are checked", async () => {
    expect(await faultOf("number", ["1.5"], { whole: true })).toContain('"1.5" is not a whole number');
    expect(await faultOf("number", ["0", "-1"], { minimum: "0" })).toMatch(/^sample.csv:3.*"-1" is not at least 0/);
    expect(await faultOf("number", ["0"], { above: "0" })).toContain('"0" is not above 0');
  });
});

describe("1,234", () => {
  test.each(["1,234", "- 1,234", " 1,234"])("%j alone is refused, naming the option", async (cell) => {
    expect(await faultOf("number", [cell, "17"])).toMatch(
      /:2, column x: .*1\.234 or -?1234.*\n.*--decimal comma.*--decimal point/,
    );
  });

  test.each([
    ["a decimal comma in the column", ["1,234", "5,5"], ["1.234", "5.5"]],
    ["grouped thousands in the column", ["1,234", "1,000,000"], ["1234", "1000000"]],
    ["a decimal comma in another column", ["1,234;5,5"], ["1.234"]],
    ["points between thousands", ["1.234", "2.000,5"], ["1234", "2000.5"]],
  ])("is settled by %s", async (_, cells, values) => expect(await cellsOf("number", cells)).toEqual(values));

  test("a cell typed with the other mark is not taken for thousands", async () => {
    expect(await faultOf("number", ["101.5", "101,125"])).toContain('"101,125" may be 101.125 or 101125');
    expect(await faultOf("number", ["101,5", "101.125"])).toContain('"101.125" may be 101.125 or 101125');
  });

  test("the option settles it, and leaves alone what is not in doubt", async () => {
    expect(await cellsOf("number", ["1,234"], { options: { decimal: "comma" } })).toEqual(["1.234"]);
    expect(await cellsOf("number", ["1,234"], { options: { decimal: "point" } })).toEqual(["1234"]);
    expect(await cellsOf("number", ["1.234"], { options: { decimal: "comma" } })).toEqual(["1234"]);
    expect(await cellsOf("number", ["1,234", "5,5"], { options: { decimal: "point" } })).toEqual(["1.234", "5.5"]);
    expect(await read({ "haircuts.csv": "id,haircut\nA,1.234" }, "haircuts", "haircut", { decimal: "comma" })).toEqual([
      "1.234",
    ]);
  });
});

describe("dates and times", () => {
  test.each([
    "2025-05-14",
    "14.05.2025",
    "14.5.25",
    "14.05.2025 0:00",
    "14.05.2025 18:45:10",
    "2025/05/14",
    "20250514",
    "14/05/2025",
    "5/14/2025",
    "14-05-2025",
    "14 мая 2025 г.",
    "14-May-25",
    "May 14, 2025",
    "45791",
    "2025-05-14T00:00:00.000Z",
  ])("%j is 14 May 2025", async (cell) =>
    expect(await cellsOf("date", [cell, cell])).toEqual(["2025-05-14", "2025-05-14"]),
  );

  test.each([
    "2025-05-14T13:05:00",
    "2025-05-14 13:05",
    "14.05.2025 13:05:00",
    "14.05.2025 13:05:00.250",
    "5/14/2025 1:05 PM",
    "45791,545138889",
  ])("%j is five past one", async (cell) =>
    expect(await cellsOf("datetime", [cell, cell])).toEqual(["2025-05-14T13:05:00", "2025-05-14T13:05:00"]),
  );

  test.each(["2025-02-29", "31.04.2025", "13/13/2025", "0000-00-00", "2025", "yesterday"])(
    "%j is no date",
    async (cell) => {
      expect(await faultOf("date", [cell])).toContain(`"${cell}" is not a date`);
    },
  );

  test("an impossible time and a time zone are refused", async () => {
    expect(await faultOf("datetime", ["2025-05-14T11:00:00", "2025-05-14T24:00:00"])).toContain(
      "is not a date and time",
    );
    expect(await faultOf("datetime", ["2025-05-14T11:00:00Z"])).toContain("has a time zone");
    expect(await faultOf("date", ["2025-05-13T21:00:00Z"])).toContain("has a time zone");
  });

  test("a date where a time is due is midnight, with a warning", async () => {
    expect(await cellsOf("datetime", ["14.05.2025"])).toEqual(["2025-05-14T00:00:00"]);
    expect(await warningsOf(filesOf(["14.05.2025"]), { tables: [tableWith("datetime")] })).toEqual([
      expect.stringContaining("no time"),
    ]);
  });

  test("96.500 between semicolons gets a warning, unless something shows what its point is", async () => {
    const warnings = (rows, options) => warningsOf({ "fx.csv": `date;source;currency;rate\n${rows}` }, options);
    const doubtful = "2025-05-14;CBR;USD;96.500\n";
    expect(await warnings(doubtful)).toEqual([expect.stringContaining("--decimal comma")]);
    expect(await warnings(doubtful, { decimal: "point" })).toEqual([]);
    expect(await warnings(`${doubtful}2025-05-14;CBR;EUR;99.5\n`)).toEqual([]);
  });

  test("03/04/2025 is settled by its column, another column or the option, or else refused", async () => {
    expect(await cellsOf("date", ["03/04/2025", "13/04/2025"])).toEqual(["2025-04-03", "2025-04-13"]);
    expect(await cellsOf("datetime", ["03/04/2025 10:00;04/13/2025 10:00"])).toEqual(["2025-03-04T10:00:00"]);
    expect(await cellsOf("date", ["03/04/2025"], { options: { dateOrder: "mdy" } })).toEqual(["2025-03-04"]);
    expect(await faultOf("date", ["04/04/2025", "03/04/2025"])).toMatch(
      /:3, .*2025-04-03 or 2025-03-04.*\n.*--date-order dmy/,
    );
  });

  test("times of day", async () => {
    expect(await cellsOf("time", ["9:00", "09:00:30", "12:15 AM", "0,375"])).toEqual([
      "09:00:00",
      "09:00:30",
      "00:15:00",
      "09:00:00",
    ]);
    expect(await faultOf("time", ["9.30"])).toContain("is not a time of day");
  });
});

describe("words", () => {
  test("yes and no", async () => {
    expect((await cellsOf("boolean", ["да", "ИСТИНА", "1", "TRUE", "Нет", "ЛОЖЬ", "0", ""])).join()).toBe(
      "true,true,true,true,false,false,false,false",
    );
    expect(await faultOf("boolean", ["2"])).toContain("is neither yes nor no");
  });

  test("values in any case, by alias, or as codes", async () => {
    const more = {
      values: ["central_bank", "A", "A+"],
      codeLength: 4,
      valueAliases: new Map([["заёмщик", "central_bank"]]),
    };
    expect(await cellsOf("text", ["Central Bank", "ЗАЕМЩИК", "a+", "a", "xnys"], more)).toEqual([
      "central_bank",
      "central_bank",
      "A+",
      "A",
      "XNYS",
    ]);
    expect(await faultOf("text", ["A-"], more)).toContain("is neither a known value nor a code");
    expect(await faultOf("text", ["centrl_bank"], more)).toContain('Did you mean "central_bank"?');
  });

  test("free text is trimmed and otherwise kept", async () => {
    expect(await cellsOf("text", [" Sber\u00a0", "\u200b007", "2.10", "__proto__"])).toEqual([
      "Sber",
      "007",
      "2.10",
      "__proto__",
    ]);
    expect(await faultOf("text", ["#Н/Д"])).toContain("is a spreadsheet error");
  });
});

describe("properties", () => {
  const nearMiss = fc.string({ unit: fc.constantFrom(..."0123456789012345.,-+ :/%eET'()\u00a0"), maxLength: 22 });

  test.each(["number", "date", "datetime", "time", "boolean", "text"])(
    "any text in a %s column is a value or a refusal",
    (type) =>
      fc.assert(
        fc.asyncProperty(fc.oneof(nearMiss, fc.string({ unit: "binary" })), async (text) => {
          const files = { "sample.json": JSON.stringify([{ n: 1, x: text }]) };
          const outcome = await read(files, "sample", "x", { tables: [tableWith(type)] }).catch((error) => error);
          if (outcome instanceof Refusal) expect(outcome.diagnostics[0]).toMatchObject({ line: 1, column: "x" });
          else if (/[\p{L}\p{N}]/u.test(text)) expect(outcome).toEqual([expect.stringMatching(/./s)]);
          else expect(outcome).toHaveLength(1);
        }),
        SEEDED,
      ),
  );

  test("every digit of a number survives every way of writing it", () => {
    const marks = fc.constantFrom([".", ""], [",", ""], [",", " "], [".", ","], [",", "."], [".", "'"]);
    return fc.assert(
      fc.asyncProperty(
        fc.bigInt(-(10n ** 18n), 10n ** 18n),
        fc.stringMatching(/^\d{1,12}$/),
        marks,
        async (whole, fraction, [mark, group]) => {
          const written = `${String(whole).replace(/\B(?=(\d{3})+$)/g, group)}${mark}${fraction}`;
          const options = { decimal: mark === "." ? "point" : "comma" };
          expect(await cellsOf("number", [written], { options })).toEqual([
            new Decimal(`${whole}.${fraction}`).toFixed(),
          ]);
        },
      ),
      SEEDED,
    );
  });

  test("any bytes are a table, a warning or a refusal", () => {
    const pieces = [
      "id",
      "haircut",
      ",",
      ";",
      "\n",
      '"',
      "[",
      "]",
      "{",
      "}",
      ":",
      "1",
      "<",
      ">",
      "</",
      "rates",
      "history",
      " ",
      "PK\x03\x04",
    ];
    const soup = fc.array(fc.constantFrom(...pieces)).map((chosen) => chosen.join(""));
    return fc.assert(
      fc.asyncProperty(
        fc.oneof(soup, fc.uint8Array()),
        fc.constantFrom("csv", "json", "xml"),
        async (content, extension) => {
          const outcome = await load({ [`haircuts.${extension}`]: content }).catch((error) => error);
          if (!(outcome instanceof Refusal)) expect(outcome.supplied.size + outcome.warnings.length).toBeGreaterThan(0);
        },
      ),
      { ...SEEDED, numRuns: 1500 },
    );
  });
});
