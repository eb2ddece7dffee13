import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { folderWith, metodika } from "../support/cli.ts";
import { grain } from "../web/serving.ts";
import { button, downloaded, goTo, openWorkbench, region, textOf } from "./browser.ts";

test("amends in the form, survives a reload, and ends in a draft and its package", async () => {
  const folder = folderWith();
  const page = await openWorkbench(["--methodologies", folder], "bundled:grain");
  await goTo(page, "Amend");
  const [changes, impact] = [region(page, "Changes of computation"), region(page, "Impact on the data")];
  await page.getByLabel("Smallest sale").fill("1,0");
  await textOf(page.getByRole("alert")).toContain("Not applied");
  await page.getByLabel("Smallest sale").fill("10");
  await textOf(changes).toContain("“Smallest sale” falls from 100 to 10 t");
  // 98,000 × 1,200 t becomes (98,000 × 300 + 102,000 × 75 + 110,000 × 20) / 395 × 1,200 t.
  await textOf(impact).toContain("ZR-101 117,600,000.00 119,240,506.33 1,640,506.33");

  await button(page, "Order of steps").click();
  await button(page, "Move later: Average of the day").press("Enter");
  await textOf(changes).toContain("now comes");
  // The latest sale less 5 %: 110,000 × 0.95 × 1,200 t.
  await textOf(impact).toContain("ZR-101 117,600,000.00 125,400,000.00");
  expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Move later: Average of the day");
  await button(page, "Save…").click();
  await page.getByLabel("Summary, in English").fill("Count small sales.");

  await page.reload();
  expect(await page.getByLabel("Smallest sale").inputValue()).toBe("10");
  await button(page, "Save…").click();
  const { bytes } = await downloaded(page, "Approval package, DOCX");
  const words = strFromU8(unzipSync(bytes)["word/document.xml"]);
  expect(words).toContain("Count small sales.");
  expect(words).toContain("125,400,000.00");

  await button(page, "Save as a draft amendment").click();
  await page.getByText("Saved in grain.yaml as draft amendment 2.").waitFor();
  const valued = metodika([
    "run",
    `${join(folder, "grain.yaml")}@2`,
    "--data",
    "examples/grain/data",
    "--date",
    "2025-09-16",
    "--format",
    "csv",
  ]);
  expect(valued.stdout).toContain("125400000.00");
});

test("amends in YAML with completion and errors, and does not overwrite a colleague's change", async () => {
  const [original] = grain("grain.yaml").split("amendments:");
  const folder = folderWith({ "ours.yaml": original, "ours.examples.yaml": grain("grain.examples.yaml") });
  const page = await openWorkbench(["--methodologies", folder], "own:ours.yaml");
  await goTo(page, "Amend");
  const examples = region(page, "Worked examples");
  await page.getByLabel("Days to look back").fill("20");
  await textOf(examples).toContain("1 of 1 give the expected result");
  // The example's only sale of barley is 14 days old.
  await page.getByLabel("Days to look back").fill("7");
  await textOf(examples).toContain("0 of 1 give the expected result");
  await examples.getByText("One receipt under each clause").click();
  await textOf(examples).toContain("expected ok, now unpriced");
  await button(page, "YAML").click();
  const typeOver = async (text, typed) => {
    await page.locator(".cm-content").press("Control+f");
    await page.getByRole("textbox", { name: "Find" }).fill("");
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    await page.keyboard.type(typed);
  };
  await typeOver("value: 7", "value: 3");
  await typeOver("sale.tonnes >= least_tonnes", "sale.to");
  await textOf(page.getByRole("listbox").getByRole("option")).toMatch(/^tonnes/);
  await textOf(region(page, "Problems")).toMatch(/Error line \d+.*"to"/);
  await page.locator(".cm-lintRange-error").waitFor();
  await page.getByRole("listbox").getByRole("option").first().click();
  await page.keyboard.type(" > 300");
  await textOf(region(page, "Changes of computation")).toContain("sale.tonnes > 300");
  await button(page, "Parameters").click();
  expect(await page.getByLabel("Days to look back").inputValue()).toBe("3");

  await button(page, "Save…").click();
  await page.getByLabel("Summary, in English").fill("Count only large sales.");
  appendFileSync(join(folder, "ours.yaml"), "# a colleague's note\n");
  await button(page, "Save as a draft amendment").click();
  await textOf(page.getByRole("alert")).toContain("Not saved: ours.yaml has changed on disk");
  expect(readFileSync(join(folder, "ours.yaml"), "utf8")).toBe(`${original}# a colleague's note\n`);
  await page.getByLabel("File name").fill("mine.yaml");
  await button(page, "Save as a draft amendment").click();
  await page.getByText("Saved in mine.yaml as draft amendment 1.").waitFor();
});
