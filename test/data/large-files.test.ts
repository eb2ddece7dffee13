import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { collectFiles } from "../../src/data/files.ts";
import { inPieces } from "../../src/data/formats/pieces.ts";
import { loadData } from "../../src/data/load.ts";
import { folderWith } from "../support/cli.ts";
import { encode, originsOf, rowsOf, TABLES } from "./support.ts";

const COUNT = 25_000;
const HEADER = "date,portfolio,id,quantity";
const LINES = Array.from({ length: COUNT }, (_, at) => `2025-05-14,Пенсия,S${100_000 + at},${at}.5`);
const CLEAN = `${HEADER}\n${LINES.join("\n")}\n`;
const LAST = LINES.at(-1);

function filesWith(content) {
  const folder = folderWith({ "holdings.csv": content });
  return { path: join(folder, "holdings.csv"), files: collectFiles([folder], { leaveLargeOnDisk: true }) };
}

async function holdingsIn(files, searchedBy) {
  const request = { tables: TABLES, read: new Set(["holdings"]), feeds: [], reference: new Map(), options: {} };
  return (await loadData(files, { ...request, searchedBy })).tables.get("holdings");
}

test.each([
  ["clean", CLEAN, true, 0],
  ["a byte-order mark and Windows line endings", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`, true, 0],
  ["old Mac line endings", CLEAN.replaceAll("\n", "\r"), true, 0],
  ["no last line ending", CLEAN.trimEnd(), true, 0],
  ["a declared separator and a title", `sep=;\nОстатки\n\n${CLEAN.replaceAll(",", ";")}`, true, 3],
  ["a line longer than any piece", CLEAN.replace(LAST, `${" ".repeat(600_000)}\n${LAST}`), true, 1],
  ["quotes on the last line alone", CLEAN.replace(LAST, LAST.replace("Пенсия", '"Пенсия"')), false, 0],
  ["windows-1251", encode(CLEAN), false, 0],
  ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le"), false, 0],
])("a large file is read whole, from the disk or from memory: %s", async (_, content, isPieced, linesAbove) => {
  const { path, files } = filesWith(content);
  for (const each of [files, collectFiles([path])]) {
    expect(inPieces(each[0]) !== undefined).toBe(isPieced);
    const table = await holdingsIn(each);
    expect(rowsOf(table, "date,portfolio,id,quantity").join("\n")).toBe(LINES.join("\n"));
    expect(originsOf(table).at(-1)).toBe(`${path}:${linesAbove + COUNT + 1}`);
  }
});

test("a fault far into a large file is reported with its line", async () => {
  const { files } = filesWith(`${CLEAN}2025-05-14,Пенсия,Z,many\n`);
  await expect(holdingsIn(files)).rejects.toThrow(`holdings.csv:${COUNT + 2}, column quantity: error: "many" is not`);
  const damaged = filesWith(Buffer.concat([Buffer.from(CLEAN), encode("2025-05-14,Пенсия,Z,1\n")]));
  await expect(holdingsIn(damaged.files)).rejects.toThrow(`holdings.csv:${COUNT + 2}: error: the file is in UTF-8`);
});

test.each([
  ["grows", (path) => appendFileSync(path, "2025-05-14,Пенсия,Z,1\n")],
  ["shrinks", (path) => writeFileSync(path, `${HEADER}\n`)],
])("a large file that %s before it is read is refused", async (_, change) => {
  const { path, files } = filesWith(CLEAN);
  change(path);
  await expect(holdingsIn(files)).rejects.toThrow("the file changed while it was being read");
  expect(() => files[0].bytes).toThrow("the file changed while it was being read");
});

test("grouping keeps the order of the keys, each row's line, and one row for a repeated key", async () => {
  const lines = ["B,X,1", "A,Y,2", "A,X,3", "C,Y,4", "A,X,3"].map((line) => `2025-05-14,${line}`);
  const table = await holdingsIn(filesWith([HEADER, ...lines].join("\n")).files, new Map([["holdings", "id"]]));
  const groupOf = (id) => rowsOf({ ...table, rows: table.grouping.rowsWith(id) }, "portfolio,id,quantity");
  const groups = [["A,X,3", "B,X,1"], ["A,Y,2", "C,Y,4"], []];
  expect(["X", "Y", "Z"].map(groupOf)).toEqual(groups);
  expect(rowsOf(table, "portfolio,id")).toEqual(["A,X", "A,Y", "B,X", "C,Y"]);
  expect(originsOf(table).map((origin) => origin.at(-1))).toEqual(["4", "3", "2", "5"]);
  expect(["X", "Y", "Z"].map(groupOf)).toEqual(groups);
});
