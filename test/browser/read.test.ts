import { expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { grain } from "../web/serving.ts";
import { button, goTo, openWorkbench, textOf } from "./browser.ts";

test("reads a clause as two versions had it, in both languages", async () => {
  const page = await openWorkbench([], "bundled:kase-2011");
  await goTo(page, "Read");
  const paper = page.locator("article");
  await page.getByRole("button", { name: /^Version 2 / }).click();
  await page.getByRole("searchbox", { name: "Find a clause or words" }).fill("31.2");
  await textOf(paper).toMatch(/Minimum size of an order in shares[^|]{0,40}3,000 MRP/);
  await textOf(paper).not.toContain("Clause 33");
  await page.getByRole("button", { name: /^Version 3 from 2013-04-01/ }).press("Enter");
  await textOf(paper).toMatch(/Minimum size of an order in shares[^|]{0,40}2,000 MRP/);

  await page.getByRole("searchbox").fill("31");
  await textOf(paper.locator(".ladder > li:visible").first()).toContain("Mean of each day's highest bid");
  await textOf(paper.locator(".reading:visible")).toContain("Our reading");
  await page.getByRole("searchbox").fill("");
  await button(page, "Assumed").click();
  const unmarked = paper.locator(":scope > section > section:visible:not(:has(.assumed))");
  await expect.poll(() => unmarked.count()).toBe(0);
  expect(await paper.locator(".assumed:visible").count()).toBeGreaterThan(0);

  await button(page, "Everything").click();
  await button(page, "RU").click();
  await page.getByRole("searchbox", { name: "Номер пункта или слова" }).fill("п. 31.2");
  await textOf(paper).toMatch(/^Пункт 31.*2 000 МРП/);
});

test("shows markup in a methodology as text", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  const folder = folderWith({ "ours.yaml": grain("grain.yaml").replace("Smallest sale", markup) });
  const page = await openWorkbench(["--methodologies", folder], "own:ours.yaml");
  for (const screen of ["Read", "Amend", "Compare"]) {
    await goTo(page, screen);
    await textOf(page.getByRole("region", { name: screen, exact: true })).toContain(markup);
    expect(await page.locator("img").count()).toBe(0);
  }
});
