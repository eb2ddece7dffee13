import { expect, test } from "vitest";
import { htmlPage } from "../../src/report/documents/html/write.ts";
import { statementDocument } from "../../src/report/documents/statement/document.ts";
import { prepare } from "../support/valuing.ts";
import { FUND, LOTS, textOf } from "./support.ts";

const page = async (lots, options = {}, yaml = FUND) =>
  htmlPage(statementDocument(await prepare(yaml, { lots }, { attention: true, ...options })));

test("gives totals, shares of value, points of attention and assumptions", async () => {
  const text = textOf(await page(LOTS));
  expect(text).toContain("A | 7,000.00 | B | 1,000.00");
  // Of 6,000 + 2,000 + 1,000 + 1,000 without signs, the market gives 8,000; within A, 8,000 of 9,000.
  expect(text).toContain("Market | 2 | 8,000.00 | 80.00 | Model | 2 | 0.00 | 20.00");
  expect(text).toContain("A | 88.89 | 11.11 | B | — | 100.00");
  expect(text).toContain("A · X | large on 2025-05-14");
  expect(text).toContain("4 | Clause 4 is lost.");
});

test("an incomplete total is never a partial sum, nor are the shares", async () => {
  const text = textOf(await page(`${LOTS}A,W,,\n`));
  expect(text).toContain("A | incomplete | B | 1,000.00");
  expect(text).toContain("Rows with an error or no price: 1.");
  expect(text).toContain("A · W | No price");
  expect(text).toContain("Market | 2 | 40.00 | Model | 2 | 40.00 | No price | 1 | 20.00");
  expect(text).not.toMatch(/7,000|8,000/);
});

test("without a total, shares are by count", async () => {
  const text = textOf(await page(LOTS, {}, FUND.replace(/ {2}totals:.*(?=amendments)/s, "")));
  expect(text).toContain("Market | 2 | 50.00 | Model | 2 | 50.00");
});

test("a range is charted day by day, across versions, in Russian form", async () => {
  const html = await page(LOTS, { from: "2025-05-31", to: "2025-06-01", language: "ru" });
  // From 1 June the quote of 2,000 is too small, and Y falls to its cost of 1,500.
  expect(textOf(html)).toContain("31.05.2025 | 7 000,00 | 1 000,00 | 01.06.2025 | 6 500,00 | 1 000,00");
  expect(textOf(html)).toMatch(/fund@0.*fund@1/);
  expect(html).toMatch(/<svg.*<line/);
  expect(html).not.toContain("NaN");
});

test("a day with no rows still makes a statement", async () => {
  expect(textOf(await page("book,id\n", { from: "2025-05-14", to: "2025-05-15" }))).toContain(
    "No row needs attention.",
  );
});

test("100,000 rows make a small page whose totals count them all", async () => {
  const rows = Array.from({ length: 100_000 }, (_, index) => `A,S${index},6000`);
  const html = await page(`book,id,quote\n${rows.join("\n")}\n`);
  expect(html.length).toBeLessThan(300_000);
  expect(textOf(html)).toContain("A | 600,000,000.00");
  expect(textOf(html)).toContain("Rows shown: 300 of 100,000.");
}, 60_000);
