import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { serve } from "../web/serving.ts";

const PATIENCE_MS = 120_000;
const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

function findChromium() {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  if (!found) throw new Error("The journeys need chromium on PATH. .ci/run installs it.");
  return found;
}

/** A page on a workbench of its own. A script error, a breach of the content policy or an outside request fails the test. */
export async function openWorkbench(args, methodology) {
  const { address, origin } = await serve(args);
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET, timeout: PATIENCE_MS });
  const faults = [];
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  const page = await browser.newPage({ locale: "en-GB", viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(PATIENCE_MS);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
  page.on(
    "request",
    (request) => request.url().includes(origin) || request.url().startsWith("data:") || faults.push(request.url()),
  );
  await page.goto(address);
  await choose(page, "Methodology", methodology);
  return page;
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const choose = (page, name, option) => page.getByRole("combobox", { name, exact: true }).selectOption(option);
export const goTo = (page, name) => page.getByRole("link", { name, exact: true }).click();

/** Waits until the text, with its spaces evened, is as expected. */
export const textOf = (locator) =>
  expect.poll(async () => (await locator.allInnerTexts()).join(" | ").replace(/\s+/g, " "));

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
