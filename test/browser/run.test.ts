import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { folderWith, metodika } from "../support/cli.ts";
import { grain, manyReceipts } from "../web/serving.ts";
import { button, choose, downloaded, openWorkbench, textOf } from "./browser.ts";

const rowsOf = (page) => page.getByRole("grid").locator("tr[aria-rowindex]");
const explanationOf = (page) => page.getByRole("complementary", { name: "Explanation" });

test("values dropped files, explains a row down to its source rows, and downloads a workbook", async () => {
  const page = await openWorkbench([], "bundled:grain");
  await rowsOf(page).filter({ hasText: "ZR-101" }).waitFor();
  const files = {
    "receipts.csv":
      "number;borrower;crop;grade;tonnes;expires;note\nA-1;<b>Dala</b>;wheat;4;10,5;31.05.2026;x\nA-2;Yesil;wheat;3;1;15.09.2025;y\n",
    "sales.csv": grain("data/sales.csv"),
  };
  const dataTransfer = await page.evaluateHandle((dropped) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(dropped)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.getByRole("region", { name: "Run" }).dispatchEvent("drop", { dataTransfer });
  await textOf(page.getByRole("table", { name: "Files" })).toMatch(
    /receipts\.csv receipts 2 CSV, .*semicolons, decimal commas note/,
  );
  await button(page, "Run").click();

  // (98,000 × 300 + 102,000 × 75) / 375 = 98,800 a tonne; × 0.9 for grade 4 × 10.5 t
  await textOf(rowsOf(page).first()).toContain("<b>Dala</b> A-1 valued 933,660.00 Market price 2");
  await textOf(rowsOf(page).last()).toContain("A-2 not valued");
  await page.getByRole("grid").press("Enter");
  const explanation = explanationOf(page);
  await textOf(explanation).toMatch(/Price of the crop clause 2.*by \[300, 75\]\) = 98800/);
  await explanation.locator(":scope > details > summary", { hasText: "sales.csv" }).press("Enter");
  await textOf(explanation.getByRole("table", { name: "sales.csv" }).last()).toContain(
    "10 9 2025-09-16 wheat 102,000 75",
  );
  await page.keyboard.press("Escape");
  await explanation.waitFor({ state: "detached" });

  const { name, bytes } = await downloaded(page, "Download XLSX");
  expect(name).toBe("grain_2025-09-16.xlsx");
  expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"])).toMatch(/<v>933660(\.0+)?<\/v>/);
});

test("draws a fitted curve with the trimmed deal marked", async () => {
  const page = await openWorkbench([], "bundled:kase-2011");
  await rowsOf(page).filter({ hasText: "GOV18" }).click();
  const curve = explanationOf(page).getByRole("figure");
  await textOf(curve.locator("figcaption")).toContain("In the fit: 38 Trimmed: 1");
  expect(await curve.locator("g.kept").count()).toBe(38);
  expect(await curve.locator("g.trimmed title").textContent()).toMatch(/; 14\.5$/);
});

test("sorts and filters 100,000 rows, drawing only those in view, and cancels a long run", async () => {
  const folder = folderWith({ "receipts.csv": manyReceipts(100_000), "sales.csv": grain("data/sales.csv") });
  const page = await openWorkbench(["--data", folder], "bundled:grain");
  await page.getByLabel("Valuation date").fill("2025-09-16");
  await button(page, "Run").click();
  await textOf(page.locator("footer")).toContain("Rows: 100,000");
  const [rows, byValue] = [rowsOf(page), page.getByRole("button", { name: "Value, tenge" })];
  await byValue.click();
  await textOf(rows.first()).toContain("R0 valued 98,800.00");
  await page.getByRole("grid").press("End");
  await textOf(rows.last()).toContain("9,880,000,000.00");
  expect(await rows.count()).toBeLessThan(100);
  await byValue.click();
  await textOf(rows.first()).toContain("9,880,000,000.00");
  await page.getByRole("searchbox").fill("r99999");
  await textOf(page.locator("footer")).toContain("Rows: 1 of 100,000");
  // 99,999 × 7,919 mod 100,000 + 1 = 92,082 t
  await rows.first().click();
  await textOf(explanationOf(page)).toMatch(/9,097,701,600\.00.*How it was computed.*92082/);

  // The answer is held back, so that the run cannot end before the click however fast the machine is.
  await page.route("**/api/jobs/run", () => {}, { times: 1 });
  await Promise.all([page.waitForRequest("**/api/jobs/run"), button(page, "Run").click()]);
  await Promise.all([page.waitForEvent("requestfailed"), button(page, "Cancel").click()]);
  await textOf(page.getByRole("status")).toContain("Cancelled.");
});

test("opens an archived run, and values its data under a later version", async () => {
  const archive = join(folderWith(), "archive");
  const args = ["examples/grain/grain.yaml", "--data", "examples/grain/data", "--date", "2025-09-16"];
  expect(metodika(["run", ...args, "--archive", archive]).status).toBe(0);
  const page = await openWorkbench(["--archive", archive], "bundled:grain");
  await choose(page, "Data", { label: "No. 1, 2025-09-16, grain@0" });
  await button(page, "Run").click();
  await page.getByText("every figure equals the stored one").waitFor();
  await textOf(rowsOf(page).first()).toContain("ZR-101 valued 118,560,000.00");
  // Amendment 1 leaves out the sale of 75 t: 98,000 × 1,200 t.
  await choose(page, "Version", "1");
  await button(page, "Run").click();
  await textOf(rowsOf(page).first()).toContain("ZR-101 valued 117,600,000.00");
});
