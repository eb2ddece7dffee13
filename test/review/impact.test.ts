import { expect, test } from "vitest";
import { choose } from "../../src/methodology/open.ts";
import { prepareImpact } from "../../src/review/impact/impact.ts";
import { Input } from "../../src/valuation/input.ts";
import { readPeriod } from "../../src/valuation/period.ts";
import { folderWith, metodika } from "../support/cli.ts";
import { fileOf, sourceOf } from "../support/valuing.ts";
import { DATA, edit, FUND } from "./support.ts";

const LOWER = ["value: 3000", "value: 2000"];
const VOLUME = "parameters.least_volume.value";

async function impactOf(after, { before = choose(sourceOf(FUND)), to = "2025-05-14", ...more } = {}) {
  const input = new Input(Object.entries(DATA).map(([path, text]) => fileOf(path, text)));
  const period = readPeriod({ from: "2025-05-14", to });
  const impact = await prepareImpact({ before, after: choose(sourceOf(after)), input, period, ...more });
  const rows = [...impact.days()].flat().filter(({ output }) => output === "positions");
  const brief = rows.map((row) => [
    row.date,
    row.key.id,
    row.before?.value,
    row.after?.value,
    row.attribution,
    ...row.causes.map(({ path }) => path),
  ]);
  return { rows, brief, summary: impact.summarise(), warnings: impact.warnings.map(({ message }) => message) };
}

// BBB is 100 units at a haircut of a half. It is carried from 10 at 0.9 a day, unless its deal at 20 counts.
test("each side feeds its own earlier prices, and so does each cause", async () => {
  const { brief, summary } = await impactOf(edit(FUND, LOWER, ["take: 5", "take: 4"]), { to: "2025-05-15" });
  expect(brief).toEqual([
    ["2025-05-14", "BBB", "450.00", "1000.00", "single", VOLUME],
    ["2025-05-15", "BBB", "405.00", "900.00", "single", VOLUME],
  ]);
  expect(summary.totals.map(({ key, difference }) => `${key.portfolio} ${difference}`)).toEqual([
    "P 550.00",
    "Q 0.00",
    "P 495.00",
    "Q 0.00",
  ]);
  expect(summary.outputs[0].largest.map(({ percent }) => percent)).toEqual(["122.2222"]);
});

test("a row that no change gives alone is put down to a combination", async () => {
  const { brief } = await impactOf(edit(FUND, LOWER, ["rate: 0.5", "rate: 0.25"]));
  expect(brief).toEqual([
    ["2025-05-14", "BBB", "450.00", "1500.00", "combination", VOLUME, "lookups.haircuts.rows.B.rate"],
  ]);
});

test("a change is tried with the new rules that it needs", async () => {
  const after = edit(
    FUND,
    ["prior * decay", "prior * faded"],
    ["rules:\n", "rules:\n  faded: { value: decay * decay }\n"],
  );
  expect((await impactOf(after)).brief).toEqual([
    ["2025-05-14", "BBB", "450.00", "405.00", "single", "rules.price.first_of.carried.value"],
  ]);
});

test("changes that are not valid apart are tried together", async () => {
  const after = edit(
    FUND,
    ['  decay: { clause: "3.2", value: 0.9 }\n', ""],
    ["rules:\n", "rules:\n  decay: { value: 0.8 }\n"],
  );
  expect((await impactOf(after)).brief).toEqual([
    ["2025-05-14", "BBB", "450.00", "400.00", "single", "parameters.decay"],
  ]);
});

test("a row on one side only is a change", async () => {
  const { rows } = await impactOf(
    edit(FUND, ["each: holding in holdings", `each: 'holding in [h for h in holdings if h.id != "CCC"]'`]),
  );
  expect(rows.map(({ key, kind, attribution }) => [key.id, kind, attribution])).toEqual([["CCC", "removed", "single"]]);
});

test("a change of clause alone is a change, and more places for the same number are not", async () => {
  const { rows } = await impactOf(
    edit(FUND, ['clause: "3.2", tag', 'clause: "3.3", tag'], ["value: { places: 2 }", "value: { places: 4 }"]),
  );
  expect(rows.map(({ key, changed }) => [key.id, changed])).toEqual([["BBB", ["clause"]]]);
});

test("a side without @ takes the version in force on each day", async () => {
  const amended = `${FUND}amendments:\n  - { number: 1, effective: 2025-05-15, summary: S, changes: [{ set: parameters.decay.value, to: 1 }] }\n`;
  const { brief } = await impactOf(amended, { before: choose(sourceOf(amended), "0"), to: "2025-05-15" });
  expect(brief).toEqual([["2025-05-15", "BBB", "405.00", "450.00", "single", "parameters.decay.value"]]);
});

test("causes are not guessed when they are not sought", async () => {
  expect((await impactOf(edit(FUND, LOWER), { causes: false })).brief[0].slice(4)).toEqual(["unknown"]);
});

test("an override that hides the change is pointed out", async () => {
  const { rows, warnings } = await impactOf(edit(FUND, LOWER), { parameters: new Map([["least_volume", "1"]]) });
  expect(rows).toEqual([]);
  expect(warnings.join()).toContain("least_volume is overridden on both sides");
});

test("the command writes the changed rows as JSON, CSV and a table", () => {
  const cwd = folderWith({ ...DATA, "a.yaml": FUND, "b.yaml": edit(FUND, LOWER) });
  const run = (format) =>
    metodika(["impact", "a.yaml", "b.yaml", "--data", "data", "--date", "2025-05-14", "--format", format], { cwd })
      .stdout;
  expect(JSON.parse(run("json")).rows).toMatchObject([
    { output: "positions", id: "BBB", before: { tag: "stale" }, after: { tag: "market" }, causes: [VOLUME] },
    { output: "worth", portfolio: "P", difference: "550.00" },
  ]);
  expect(run("csv")).toContain(
    "positions,2025-05-14,P,BBB,changed,price value tag clause,550.00,122.2222,0,0,ok,ok,9,20,",
  );
  expect(run("table")).toMatch(/P +1450\.00 +2000\.00 +550\.00 +37\.9310/);
}, 30_000);
