import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { diskSpool } from "../../src/cli/spool.ts";
import { csvTable } from "../../src/report/tables/csv.ts";
import { alignedTable } from "../../src/report/tables/terminal.ts";
import { workbook } from "../../src/report/tables/xlsx.ts";

const columns = [
  { name: "id", type: "text" },
  { name: "sum", type: "number" },
];

it("guards text in CSV, and leaves negative numbers alone", () => {
  const rows = [
    ["=1+1", "-5.10"],
    ["-5", null],
    ['Да, "нет"', "1"],
  ];
  expect([...csvTable({ columns, rows }, true)].join("")).toBe('\uFEFFid,sum\n\'=1+1,-5.10\n\'-5,\n"Да, ""нет""",1\n');
});

it("aligns numbers on the point, and shows control characters as escapes", () => {
  expect(
    alignedTable({
      columns,
      rows: [
        ["a\u001B", "1.25"],
        ["b", "-10"],
      ],
    }),
  ).toEqual(["id          sum", "-------  ------", "a\\u001b    1.25", "b        -10"]);
});

it("writes real numbers and dates in a workbook, and as text what a number cannot hold", async () => {
  const rows = [
    ["=1+1", "-5.10", "2025-01-01"],
    ["007", "12345678901.1234567891", null],
  ];
  const parts = unzipSync(await workbook([{ name: "t", columns: [...columns, { name: "on", type: "date" }], rows }]));
  const sheet = strFromU8(parts["xl/worksheets/sheet1.xml"]);
  expect(sheet).toContain("<v>-5.1</v>");
  expect(sheet).toContain("<v>45658</v>");
  expect(sheet).not.toContain("<f>");
  for (const text of ["=1+1", "007", "12345678901.1234567891"])
    expect(strFromU8(parts["xl/sharedStrings.xml"])).toContain(`>${text}<`);
});

it("refuses more rows than a sheet holds", async () => {
  await expect(workbook([{ name: "t", columns, rows: new Array(1_048_576) }])).rejects.toThrow("--format csv");
});

it("gives back all that was spooled, past what is held in memory", () => {
  const texts = ["я", "b", "c"].map((letter) => letter.repeat(3_000_000));
  const spool = diskSpool();
  for (const text of texts) spool.add(text);
  const drained = Buffer.concat([...spool.drain()].map((chunk) => Buffer.from(chunk)));
  expect(drained.equals(Buffer.from(texts.join("")))).toBe(true);
});
