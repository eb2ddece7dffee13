import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { choose, openMethodology } from "../../src/methodology/open.ts";
import { htmlBody } from "../../src/report/documents/html/write.ts";
import { paragraph } from "../../src/report/documents/model.ts";
import { approvalPackage } from "../../src/report/documents/package/document.ts";
import { markChanges } from "../../src/report/documents/package/marks.ts";
import { Input } from "../../src/valuation/input.ts";
import { readPeriod } from "../../src/valuation/period.ts";
import { folderWith } from "../support/cli.ts";
import { fileOf, sourceOf } from "../support/valuing.ts";
import { FUND, LOTS, textOf } from "./support.ts";

async function packageOf(before, after, lots) {
  const data = lots && { input: new Input([fileOf("lots.csv", lots)]), period: readPeriod({ date: "2025-05-14" }) };
  return htmlBody((await approvalPackage({ before, after, language: "en", data })).document);
}

const fund = (version, yaml = FUND) => choose(sourceOf(yaml), version);
const edited = (from, to) => packageOf(fund("0"), fund("0", FUND.replace(from, to)));

/** The marked text of the comparison table, without its key. */
const marked = (html, tag) =>
  [...html.matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, "g"))]
    .slice(1)
    .map(([, inner]) => textOf(inner))
    .join("")
    .trim();

test("holds the sheet, the marked change, its reason, the impact and the assumptions", async () => {
  const html = await packageOf(fund("0"), fund("1"), LOTS);
  const text = textOf(html);
  expect(text).toContain("Decided | 2025-05-20 | In force from | 2025-06-01");
  expect(new Set(text.match(/\b[0-9a-f]{64}\b/g)).size).toBe(2);
  expect([marked(html, "del"), marked(html, "ins")]).toEqual(["1,000.5", "2,500"]);
  expect(text).toContain("Thin quotes mislead.");
  expect(text).toContain(
    "A · Y | 2,000.00 | 1,500.00 | −500.00 | −25.0000 | tag: Market → Model; clause: 3 → 4; cause 1",
  );
  expect(text).toContain("A | 7,000.00 | 6,500.00 | −500.00 | −7.1429");
  expect(text).toContain("4 | Worth: At cost | Clause 4 is lost.");
  expect(html).toContain("<svg");
});

test("says when the impact is not measured, in whole or in part", async () => {
  expect(await packageOf(fund("0"), fund("1"))).toContain("has not been measured");
  expect(await packageOf(fund("0"), fund("1"), "book,id\nA,X\n")).toContain("effect on them is not measured");
});

test("shows each example under both texts", async () => {
  const example = (id, expected) => `  ${id}:
    date: 2025-05-14
    data: { lots: ${JSON.stringify(LOTS)} }
    expect: { totals: "book,total\\n${expected}" }\n`;
  const examples = `format: 1\nexamples:\n${example("moves", "A,7000")}${example("stays", "B,1000")}`;
  const path = join(folderWith({ "f.yaml": FUND, "f.examples.yaml": examples }), "f.yaml");
  const text = textOf(await packageOf(openMethodology(`${path}@0`), openMethodology(`${path}@1`)));
  expect(text).toContain("Moves | A: 7,000 | as expected | A, total: 6,500.00 instead of 7,000");
  expect(text).toContain("Stays | B: 1,000 | as expected | as expected");
});

test.each([
  ["lot.quote >= least", "lot.quote > least", "at least", "more than"],
  ["tag: model", "tag: market", "Model", "Market"],
  ["cost: { type: number,", "cost: { type: number, default: 7,", "", "7"],
])("%s → %s is marked", async (from, to, deleted, inserted) => {
  const html = await edited(from, to);
  expect([marked(html, "del"), marked(html, "ins")]).toEqual([deleted, inserted]);
});

test("a step that moves is struck in one place and inserted in the other", async () => {
  const html = await edited(/( {6}quoted:.*\n)(.*\n)/, "$2$1");
  expect(marked(html, "del")).toMatch(/^At /);
  expect(marked(html, "ins")).toBe(marked(html, "del"));
});

test("marking loses no text, and what is unmarked is common to both sides", () => {
  const line = fc.array(fc.constantFrom("a", "b", "12,5", "—", "(c)")).map((words) => words.join(" "));
  const lines = fc.array(line, { maxLength: 5 });
  const read = (blocks, keep) =>
    blocks.flatMap(({ content }) => content.filter(keep).map((run) => run.text ?? run)).join("");
  const property = fc.property(lines, lines, (before, after) => {
    const sides = markChanges(...[before, after].map((side) => side.map((text) => paragraph(text))));
    expect(sides.map((blocks) => read(blocks, () => true))).toEqual([before.join(""), after.join("")]);
    const [kept, alsoKept] = sides.map((blocks) => read(blocks, (run) => !run.mark).replaceAll(" ", ""));
    expect(kept).toBe(alsoKept);
  });
  fc.assert(property, { seed: 1 });
});

test("two texts that do not differ are refused", async () => {
  await expect(packageOf(fund("1"), fund())).rejects.toThrow("do not differ");
});
