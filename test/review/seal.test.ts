import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkMethodology } from "../../src/methodology/check.ts";
import { canonicalForm } from "../../src/methodology/fingerprint.ts";
import { choose } from "../../src/methodology/open.ts";
import { sourceIn } from "../../src/methodology/source.ts";
import { isError } from "../../src/methodology/version.ts";
import { sealVersions } from "../../src/review/seal.ts";
import { folderWith, metodika } from "../support/cli.ts";
import { fileOf } from "../support/valuing.ts";
import { DATA, edit, FUND, fixture, versionIn } from "./support.ts";

const SEALS = fixture("fund.seals.yaml");
const AMENDED = `${FUND}amendments:\n  - { number: 1, effective: 2025-06-01, summary: S, changes: [{ set: parameters.decay.value, to: 1 }] }\n`;

const sourceWith = (yaml, seals, more = {}) =>
  sourceIn(folderWith({ "fund.seals.yaml": seals, ...more }), fileOf("fund.yaml", yaml));
const errorsOf = (source) =>
  checkMethodology(source)
    .diagnostics.filter(isError)
    .map(({ message }) => message);

test("canonical form 1 stays as it was released, and a seal is its SHA-256", () => {
  const pinned = fixture("fund.canonical.txt");
  const lines = canonicalForm(versionIn(FUND)).map(([path, line]) => `${path} ${line}\n`);
  expect(`metodika 1\n${lines.join("")}`).toBe(pinned);
  expect(SEALS).toContain(createHash("sha256").update(pinned).digest("hex"));
  expect(sealVersions(choose(sourceWith(FUND, SEALS))).versions).toMatchObject([{ outcome: "kept" }]);
});

test("an amendment, a comment, a title, an alias, a new column and a longer calendar break no seal", () => {
  const yaml = edit(
    AMENDED,
    ["# lots", "# in lots"],
    ["en: Price,", "en: The price,"],
    ["aliases: [ticker]", "aliases: [ticker, code]"],
    ["remark: { type: text }", "remark: { type: text }\n      isin: { type: text }"],
  );
  expect(
    errorsOf(sourceWith(yaml, SEALS, { "calendars/RU.yaml": "format: 1\nfrom: 2000-01-01\nto: 2099-12-31\n" })),
  ).toEqual([]);
});

test.each([
  [["quote.volume >= least", "quote.volume > least"], "rules.sample has changed"],
  [["default: A", "default: B"], "tables.holdings has changed"],
  [["valuation_days: is_working_day(date)\n", ""], "valuation_days has been removed"],
  [["effective: 2025-01-01", "effective: 2025-01-02"], '"effective" date was 2025-01-01 and is now 2025-01-02'],
])("the edit %j is named by check and refused by a run", (pair, message) => {
  const source = sourceWith(edit(FUND, pair), SEALS);
  expect(errorsOf(source)).toEqual([expect.stringContaining(message)]);
  expect(() => choose(source).methodology.version(0).compile()).toThrow(message);
});

test("a sealed version that has vanished or become a draft stops every version", () => {
  const { text } = sealVersions(choose(sourceWith(AMENDED, SEALS)));
  expect(text.startsWith(SEALS)).toBe(true);
  expect(() => choose(sourceWith(FUND, text)).methodology.version(0).compile()).toThrow("fund.yaml no longer has it");
  expect(() => sealVersions(choose(sourceWith(FUND, text)), true)).toThrow("no longer has it");
  expect(errorsOf(sourceWith(edit(AMENDED, ["number: 1,", "number: 1, draft: true,"]), text))).toEqual([
    "version 1 is sealed, but is now a draft",
  ]);
});

test("a draft is not sealed", () => {
  const source = sourceWith(edit(AMENDED, ["effective: 2025-06-01", "draft: true"]), SEALS);
  expect(sealVersions(choose(source)).text).toBeUndefined();
  expect(() => sealVersions(choose(source, "1"))).toThrow("is a draft");
});

test("a faulty or later seals file is refused, not ignored", () => {
  expect(errorsOf(sourceWith(FUND, edit(SEALS, ["format: 1", "format: 2"])))).toEqual([
    expect.stringContaining("format 2"),
  ]);
  expect(errorsOf(sourceWith(FUND, edit(SEALS, ["fingerprint: ", "fingerprint: x"])))).toHaveLength(1);
});

test("bundled seals bind the bundled file, and not a copy of it", () => {
  const changed = edit(FUND, ["take: 5", "take: 4"]);
  const withBundled = (files) => ({
    main: fileOf("fund.yaml", changed),
    companion: (path) =>
      files[path] ? { ...fileOf(path, files[path]), bundled: true } : sourceIn(undefined, undefined).companion(path),
  });
  expect(errorsOf(withBundled({ "fund.yaml": FUND, "fund.seals.yaml": SEALS }))).toEqual([]);
  expect(errorsOf(withBundled({ "fund.yaml": changed, "fund.seals.yaml": SEALS }))).toHaveLength(1);
});

test("the command replaces a seal only when told to, and says what had changed", () => {
  const cwd = folderWith({ ...DATA, "fund.yaml": FUND });
  const run = (...args) => metodika(args, { cwd });
  run("seal", "fund.yaml");
  writeFileSync(join(cwd, "fund.yaml"), edit(FUND, ["take: 5", "take: 4"]));
  expect(run("run", "fund.yaml", "--data", "data", "--date", "2025-05-14")).toMatchObject({ status: 2, stdout: "" });
  expect(run("seal", "fund.yaml").status).toBe(2);
  expect(readFileSync(join(cwd, "fund.seals.yaml"), "utf8")).toBe(SEALS);
  expect(run("seal", "fund.yaml", "--replace").stdout).toMatch(/seal replaced.*\n {2}rules.sample has changed/);
  expect(run("check", "fund.yaml").status).toBe(0);
}, 30_000);
