import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLValidator } from "fast-xml-parser";
import { describe, expect, test } from "vitest";
import { folderWith, metodika } from "../support/cli.ts";
import { FUND, LOTS, partsOf, textOf } from "./support.ts";

const DATA = ["--data", "lots.csv", "--from", "2025-05-13", "--to", "2025-05-14"];
const COMMANDS = [
  ["render", "fund.yaml"],
  ["report", "fund.yaml", ...DATA],
  ["package", "fund.yaml@0", "fund.yaml@1", ...DATA],
];

describe.each(COMMANDS)("%s", (...command) => {
  test("keeps markup in titles, clauses and data as text", () => {
    const markup = `</title><script>x</script><w:p/>"'&amp;`;
    const written = JSON.stringify(`${markup}\u0001`);
    const cwd = folderWith({
      "fund.yaml": FUND.replace(/Fund rules|Least quote|Market|At cost|"2\.10"|"4"|Thin quotes mislead\./g, written),
      "lots.csv": LOTS.replaceAll("A,", `"${markup.replaceAll('"', '""')}",`),
    });
    const html = metodika(command, { cwd }).stdout;
    expect(textOf(html)).toContain(markup);
    expect(html).not.toMatch(/<script|<w:p|"'/);
    expect(html).not.toMatch(/ src=|href="[^#]|url\(|@import/);
    expect(metodika([...command, "--out", "out.docx"], { cwd }).status).toBe(0);
    const parts = partsOf(readFileSync(join(cwd, "out.docx")));
    for (const xml of Object.values(parts).filter(Boolean)) {
      expect(XMLValidator.validate(xml)).toBe(true);
      expect(xml).not.toContain("<script");
      expect(xml).not.toContain("\u0001");
    }
    expect(parts["word/document.xml"]).toContain("&lt;script&gt;x&lt;/script&gt;&lt;w:p/&gt;");
    expect(parts["word/document.xml"]).toContain("<w:tblHeader/>");
  }, 60_000);

  test("gives the same HTML in any time zone, locale and folder", () => {
    const pages = [
      { TZ: "Pacific/Kiritimati", LANG: "tr_TR.UTF-8", LC_ALL: "tr_TR.UTF-8" },
      { TZ: "America/Adak", LANG: "C", LC_ALL: "C" },
    ].map((env) => {
      const cwd = folderWith({ "fund.yaml": FUND, "lots.csv": LOTS });
      return metodika([...command, "--lang", "ru"], { cwd, env }).stdout;
    });
    expect(pages[0]).toContain("Правила фонда");
    expect(pages[1]).toBe(pages[0]);
  }, 60_000);
});

test("a formula is Word's own equation", () => {
  const cwd = folderWith({ "fund.yaml": FUND.replace("value: lot.cost", "value: lot.cost ^ 2 / least") });
  metodika(["render", "fund.yaml", "--out", "out.docx"], { cwd });
  expect(partsOf(readFileSync(join(cwd, "out.docx")))["word/document.xml"]).toMatch(/<m:oMath>.*<m:f><m:num><m:sSup>/);
}, 60_000);

test("a statement with an unpriced row is written, and exits with 1; a .pdf is refused", () => {
  const cwd = folderWith({ "fund.yaml": FUND, "lots.csv": `${LOTS}A,W,,\n` });
  expect(metodika([...COMMANDS[1], "--out", "out.html"], { cwd }).status).toBe(1);
  expect(existsSync(join(cwd, "out.html"))).toBe(true);
  const { status, stderr } = metodika([...COMMANDS[0], "--out", "out.pdf"], { cwd });
  expect([status, existsSync(join(cwd, "out.pdf"))]).toEqual([2, false]);
  expect(stderr).toContain(".html or .docx");
}, 60_000);
