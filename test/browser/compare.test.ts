import { expect, test } from "vitest";
import { button, choose, downloaded, goTo, openWorkbench, region, textOf } from "./browser.ts";

test("compares two versions side by side, with the impact and the package", async () => {
  const page = await openWorkbench([], "bundled:kase-2011");
  await goTo(page, "Compare");
  await choose(page, "Before: version", "2");
  await choose(page, "After: version", "3");
  const row = region(page, "Side by side")
    .getByRole("row")
    .filter({ hasText: /^\s*31\.2/ });
  await textOf(row.locator("td:nth-child(2) del")).toBe("3,000");
  await textOf(row.locator("td:nth-child(3) ins")).toBe("2,000");
  await textOf(region(page, "Changes of computation")).toMatch(
    /falls from 3,000 to 2,000 MRP.*market maker.*is removed/,
  );
  const impact = region(page, "Impact on the data");
  await textOf(impact).toContain("4 of 22 rows change");
  // The mean of the three days' best bids that now count: (222.79 + 220.63 + 222.85) / 3.
  await textOf(impact).toMatch(/KOKT [\d.]+ 222\.09 /);

  await button(page, "RU").click();
  await textOf(region(page, "Изменения в расчётах")).toContain("с 3 000 до 2 000 МРП");
  const { name, bytes } = await downloaded(page, "HTML");
  expect(name).toBe("kase-2011_3_ru.html");
  expect(bytes.toString()).toMatch(/Сравнительная таблица.*222,09/s);

  await choose(page, "Стало: редакция", "2");
  await page.getByText("По существу редакции не различаются.").waitFor();
});
