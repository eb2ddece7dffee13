// Each limit, met as a user meets it: through the command, with a file that is too large or too awkward.
import { createHash } from "node:crypto";
import { readFileSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, it, vi } from "vitest";
import { ALLOWANCES } from "../src/interpreter/allowances.ts";
import { MOST_TOKENS } from "../src/interpreter/syntax/tokens.ts";
import { MOST_TEXT_IN_ALL_VERSIONS } from "../src/methodology/methodology.ts";
import { LIMITS } from "../src/values/limits.ts";
import { folderWith, metodika, ROOT } from "./support/cli.ts";

vi.setConfig({ testTimeout: 120_000 });

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

function yaml({ value = "1", rules = [], each = "range(1, 1)", id = "text(i)", more = "" } = {}) {
  return `format: 1
id: probe
title: Probe
tables:
  items: { key: [id], columns: { id: { type: text, required: true } } }
subjects: { n: number }
rules:
  ${["one: { value: 1 }", ...rules].join("\n  ")}
outputs:
  out:
    key: [id]
    result: v
    columns: { id: {}, v: {} }
    rows:
      all: { each: 'i in ${each}', cells: { id: '${id}', v: '${value}' } }
${more}`;
}

const RUN = ["run", "own/probe.yaml", "--data", "data", "--format", "csv"];
const DAY = ["--date", "2025-01-10"];
const ITEMS = { each: "items", id: "i.id" };
const place = (parts, files = {}) =>
  folderWith({ "own/probe.yaml": yaml(parts), "data/items.csv": "id\nA\n", ...files });
const runIn = (cwd, args = DAY, env = {}) => metodika([...RUN, ...args], { cwd, env });

function expectRefusal({ status, stderr }, message) {
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at .*:\d+/m);
  expect(status).toBe(2);
}

/** `t13` has 81,920 characters. */
const TEXTS = [`t0: { value: '"абвгдежзик"' }`, ...times(14, (at) => `t${at + 1}: { value: 'text(t${at}, t${at})' }`)];
const BIG = ["big: { value: 'range(1, 100000)' }"];
const chain = (count, body) => times(count, (at) => `r${at + 1}: { ${body(`r${at}`)} }`);

it("docs/limits.md states every limit", () => {
  const page = readFileSync(join(ROOT, "docs/limits.md"), "utf8");
  const limits = { ...LIMITS, ...ALLOWANCES, tokens: MOST_TOKENS, allVersions: MOST_TEXT_IN_ALL_VERSIONS };
  const stated = [...page.matchAll(/([\d,]+)( MB)?<!--(\w+)-->/g)].map(([, digits, unit, name]) => [
    name,
    Number(digits.replaceAll(",", "")) * (unit ? 2 ** 20 : 1),
  ]);
  expect(Object.fromEntries(stated)).toEqual(limits);
});

describe("a methodology is refused for", () => {
  const drafts = times(400, (at) => `  - { number: ${at + 1}, draft: true, summary: ${"s".repeat(900)}, changes: [] }`);
  it.each([
    ["its size", { more: `# ${"x".repeat(LIMITS.methodologyBytes)}` }, "may have 2097152 bytes"],
    ["nested YAML", { more: `needs: ${"[".repeat(5000)}${"]".repeat(5000)}` }, "YAML may nest 64 deep"],
    ["YAML aliases", { more: "needs: [&a [items], *a]" }, "alias"],
    ["YAML tags", { more: 'reading: !!js/function "function () {}"' }, "tag"],
    ["a nested formula", { value: `${"(".repeat(101)}1${")".repeat(101)}` }, "a formula may nest 100 deep"],
    ["a long formula", { value: times(MOST_TOKENS, () => "1").join(" + ") }, "may have 2000 words and signs"],
    [
      "a chain of calls",
      { value: "r300", rules: ["r0: { value: 1 }", ...chain(300, (r) => `value: ${r}`)] },
      "200 deep",
    ],
    [
      "doubling records",
      { rules: ["r0: { value: 1 }", ...chain(60, (r) => `record: { a: ${r}, b: ${r} }`)] },
      "10000 parts",
    ],
    ["doubling lists", { rules: ["r0: { value: 1 }", ...chain(60, (r) => `value: '[${r}, ${r}]'`)] }, "10000 parts"],
    ["a flood of errors", { rules: chain(600, () => "value: unknown") }, "stops after 500 errors"],
    ["a long chain of amendments", { more: `amendments:\n${drafts.join("\n")}` }, "versions, and it has 401"],
    ["reaching for __proto__", { ...ITEMS, value: "i.__proto__" }, '"__proto__"'],
    ["calling JavaScript", { value: 'constructor("return process")' }, '"constructor"'],
    ["a file outside its folder", { more: "include: [../data/items.csv]" }, "own folder"],
  ])("%s", (_, parts, message) => expectRefusal(runIn(place(parts)), message));

  it.skipIf(process.platform === "win32")("a link that leads out of its folder", () => {
    const folder = place({ more: "include: [link.yaml]" }, { "outside.yaml": "format: 1\ntables: {}\n" });
    symlinkSync(join(folder, "outside.yaml"), join(folder, "own/link.yaml"));
    expectRefusal(runIn(folder), "own folder");
  });
});

describe("a run is stopped by", () => {
  const warning = "w: { for: n, value: n, warnings: { a: { when: n > 0, message: 'w {n}' } } }";
  const wordy = "m: { for: n, value: missing + n, missing: '{sum(last(big) + j for j in big)}' }";
  it.each([
    ["lists within lists", { rules: BIG, value: "sum(last(big) + j for j in big)" }, "one result row takes"],
    ["membership in a long list", { rules: BIG, value: "count([j for j in big if 1 in big])" }, "one result row takes"],
    [
      "long texts",
      { rules: [...TEXTS, ...BIG], value: 'count([j for j in big if text(t13, j) == ""])' },
      "one result row takes",
    ],
    ["a pile of warnings", { rules: [warning, ...BIG], value: "sum(w(j) for j in big)" }, "one result row takes"],
    ["work within a message", { rules: [wordy, ...BIG], value: "m(i)" }, "one result row takes"],
    ["many rows times much work", { rules: BIG, each: "big", value: "last(big) + i" }, "one day's results take"],
    ["too many rows", { each: "range(1, 250000)" }, "one day's results take"],
  ])("%s", (_, parts, message) => expectRefusal(runIn(place(parts)), message));

  it("want of memory, as in recursion that doubles", () => {
    const rules = ["f: { for: n, gives: number, value: 'if n > 1000000000000 then 1 else f(2 * n) + f(2 * n + 1)' }"];
    const outcome = runIn(place({ rules, value: "f(1)" }), DAY, { NODE_OPTIONS: "--max-old-space-size=100" });
    expectRefusal(outcome, "--max-old-space-size=200");
  });

  it("a long range", () => {
    expectRefusal(runIn(place(), ["--from", "2000-01-01", "--to", "2025-01-01"]), "a range may have 7500 days");
  });
});

describe("one row fails, and the run ends, with", () => {
  const steps = (r) => `first_of: { a: { clause: a, value: ${r} }, b: { clause: b, value: ${r} } }`;
  it.each([
    [
      "endless recursion",
      { rules: ["f: { for: n, gives: number, value: f(n + 1) }"], value: "f(1)" },
      "too many times",
    ],
    ["a huge list", { value: "count(range(0, 10000000))" }, "more than 2000000 items"],
    ["a huge text", { rules: TEXTS, value: "t14" }, "longer than 100000 characters"],
    ["a huge number", { value: "10 ^ 10 ^ 10" }, "too large"],
    ["a reason that doubles", { rules: ["r0: { value: missing + 1 }", ...chain(60, steps)], value: "r60" }, "unpriced"],
  ])("%s", (_, parts, message) => {
    const { status, stdout } = runIn(place(parts));
    expect(stdout).toContain(message);
    expect(stdout.length).toBeLessThan(LIMITS.textLength + 1000);
    expect(status).toBe(1);
  });
});

describe("a data file is refused for", () => {
  it("its size, before it is read", () => {
    const folder = place(ITEMS);
    truncateSync(join(folder, "data/items.csv"), LIMITS.dataFileBytes + 1);
    expectRefusal(runIn(folder), "a data file may have 500 MB");
  });

  it("what a workbook would unpack to", () => {
    // A megabyte that does not compress, so that the size it then declares is one that deflate can reach.
    const noise = createHash("shake256", { outputLength: 2 ** 20 }).digest();
    const bytes = Buffer.from(zipSync({ "xl/workbook.xml": noise }));
    const UNPACKED_SIZE = 24;
    bytes.writeUInt32LE(LIMITS.unpackedWorkbookBytes + 1, bytes.lastIndexOf("PK\x01\x02") + UNPACKED_SIZE);
    expectRefusal(runIn(place(ITEMS, { "data/items.xlsx": bytes })), "a workbook may unpack to 500 MB");
  });

  it.each([
    ["items.json", `${"[".repeat(100_000)}${"]".repeat(100_000)}`, "64 levels of nesting"],
    ["items.xml", '<!DOCTYPE a [<!ENTITY x "xx"><!ENTITY y "&x;&x;">]><a>&y;</a>', "Entities are never expanded"],
    ["items.xml", `${"<a>".repeat(100_000)}${"</a>".repeat(100_000)}`, "items.xml"],
  ])("awkward %s (%#)", (name, text, message) =>
    expectRefusal(runIn(place(ITEMS, { [`data/${name}`]: text })), message),
  );
});

it("text that looks like a formula stays text in CSV and XLSX, and a negative number stays a number", () => {
  const folder = place({ ...ITEMS, value: "-5" }, { "data/items.csv": "id\n=1+1\n+a\n-a\n@a\n" });
  const rows = runIn(folder).stdout.trim().split(/\r?\n/).slice(1);
  expect(rows).toEqual(["+a", "-a", "=1+1", "@a"].map((id) => `2025-01-10,'${id},0,ok,-5,,,`));
  runIn(folder, [...DAY, "--format", "xlsx", "--out", "out.xlsx"]);
  const parts = Object.values(unzipSync(readFileSync(join(folder, "out.xlsx"))));
  const xml = parts.map((part) => Buffer.from(part).toString()).join("");
  expect(xml).toMatch(/>=1\+1<\/t>/);
  expect(xml).toContain("<v>-5</v>");
  expect(xml).not.toMatch(/<f[ >]/);
});

it("markup stays text in HTML and DOCX", () => {
  const cwd = place({ rules: ["marked: { title: '<script>alert(1)</script>', value: 1 }"], value: "marked" });
  for (const out of ["out.html", "out.docx"]) metodika(["render", "own/probe.yaml", "--out", out], { cwd });
  const document = unzipSync(readFileSync(join(cwd, "out.docx")))["word/document.xml"];
  for (const text of [readFileSync(join(cwd, "out.html"), "utf8"), Buffer.from(document).toString()]) {
    expect(text).toMatch(/&(lt|#60);script&(gt|#62);alert/);
    expect(text).not.toContain("<script>alert");
  }
});
