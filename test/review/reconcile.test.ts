import { expect, test } from "vitest";
import { resultOfRun } from "../../src/review/reconcile/ours.ts";
import { reconcile } from "../../src/review/reconcile/reconcile.ts";
import { folderWith, metodika } from "../support/cli.ts";
import { fileOf, prepare } from "../support/valuing.ts";
import { DATA, FUND } from "./support.ts";

// On 2025-05-14 the values are AAA 1000 (clause 3.1), BBB 450 (3.2) and CCC 7; the prices are 100, 9 and 7.
const TABLES = Object.fromEntries(Object.entries(DATA).map(([path, text]) => [path.slice(5, -4), text]));
const SHEET = "Оценка на 14.05.2025\n\nТикер;Стоимость\nAAA;1 000,00\nBBB;450,50\nDDD;5\nИтого;1 455,50\n";

async function compare(text, { period, options, ...theirs } = {}) {
  return reconcile(
    resultOfRun(await prepare(FUND, TABLES, period)),
    { file: fileOf("theirs.csv", text), ...theirs },
    options,
  );
}
const brief = ({ breaks }) => breaks.map(({ kind, ours, theirs }) => `${kind} ${(ours ?? theirs.cells).id}`);

test("a sheet is read as it was saved, and each break has our clause and their line", async () => {
  const found = await compare(SHEET);
  expect(brief(found)).toEqual(["differs BBB", "only_ours CCC", "only_theirs DDD"]);
  expect(found.breaks[0]).toMatchObject({
    ours: { clause: "3.2", tag: "stale" },
    theirs: { origin: "theirs.csv:5" },
    difference: "-0.5",
    percent: "-0.1110",
  });
});

test.each([
  ["0.5", []],
  ["0,49", ["differs BBB"]],
  ["0.111%", []],
  ["0.11%", ["differs BBB"]],
])("a tolerance of %s", async (tolerance, expected) => {
  expect(brief(await compare(SHEET, { options: { tolerance, matchedOnly: true } }))).toEqual(expected);
});

test("columns that are not evident are asked for, and taken when named", async () => {
  const list = "Paper,Close\nAAA,100\nBBB,9\nCCC,\n";
  await expect(compare(list)).rejects.toThrow("--key id=<header>");
  expect(
    brief(await compare(list, { keys: new Map([["id", "paper"]]), figures: new Map([["price", "Close"]]) })),
  ).toEqual(["differs CCC"]);
});

test("rows are matched by date, which a range needs", async () => {
  const period = { from: "2025-05-14", to: "2025-05-15" };
  const dated = "date,id,value\n2025-05-13,AAA,1\n2025-05-14,AAA,1000\n2025-05-15,AAA,1000\n";
  const { breaks, agreed } = await compare(dated, { period, options: { matchedOnly: true } });
  expect([agreed, ...breaks.map(({ difference }) => difference)]).toEqual([1, "10"]);
  await expect(compare(SHEET, { period })).rejects.toThrow("this file has none");
});

test("it refuses two figures for one row, a figure that is no number, no match at all and a bad tolerance", async () => {
  await expect(compare("id,value\nAAA,1\nAAA,2\n")).rejects.toThrow("disagree");
  await expect(compare("id,value\nAAA,lots\n")).rejects.toThrow("not a number");
  await expect(compare("id,value\nXXX,1\n")).rejects.toThrow("none of its rows");
  await expect(compare(SHEET, { options: { tolerance: "-1" } })).rejects.toThrow("tolerance");
});

test.each(["csv", "json", "xlsx"])(
  "a result saved as %s serves as ours, and a break is exit 1",
  (format) => {
    const cwd = folderWith({ ...DATA, "fund.yaml": FUND, "theirs.csv": SHEET });
    metodika(["run", "fund.yaml", "--data", "data", "--date", "2025-05-14", "--out", `ours.${format}`], { cwd });
    const run = (...more) =>
      metodika(["reconcile", `ours.${format}`, "theirs.csv", "--figure", "value", "--matched-only", ...more], { cwd });
    expect(run()).toMatchObject({ status: 1, stdout: expect.stringMatching(/BBB +value +450 +450\.5 .* 3\.2 +stale/) });
    expect(run("--tolerance", "1").status).toBe(0);
  },
  30_000,
);
