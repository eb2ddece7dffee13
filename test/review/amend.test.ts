import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { consolidate } from "../../src/methodology/consolidate.ts";
import { choose } from "../../src/methodology/open.ts";
import { BUNDLED_FOLDER, sourceIn } from "../../src/methodology/source.ts";
import { amendText } from "../../src/review/amend/amend.ts";
import { parseDay } from "../../src/values/dates.ts";
import { folderWith, metodika } from "../support/cli.ts";
import { fileOf, sourceOf } from "../support/valuing.ts";
import { edit, FUND } from "./support.ts";

const SHEET = { summary: { en: "S", ru: "S" }, effective: parseDay("2025-06-01") };
const LOWER = ["value: 3000", "value: 2000"];
const amend = (text, copy, sheet = SHEET) => amendText(sourceOf(text), sourceOf(copy), sheet);
const changesOf = ({ diff }) => diff.after.entry.changes.map(({ kind, target }) => `${kind} ${target.text}`);

function shown(source) {
  const { methodology } = choose(source);
  return consolidate(methodology, methodology.version(methodology.entries.at(-1).number));
}

test("the block holds what changed and nothing that was only respelled", () => {
  const copy = edit(
    FUND,
    LOWER,
    ["value: 0.9 ", "value: 0.90 "],
    ["ru: Цена }", "ru: Цена бумаги }"],
    ["      carried:", '      par: { clause: "3.1-1", value: 100 }\n      carried:'],
    [FUND.match(/ {6}barred: .*\n/)[0], ""],
  );
  expect(amend(FUND, copy).block).toBe(`- number: 1
  effective: 2025-06-01
  summary: S
  clauses: { changed: ["2.1", "3"], added: ["3.1-1"], removed: ["1"] }
  changes:
    - set: parameters.least_volume.value
      to: 2000 # lots
    - insert: rules.price.first_of.par
      before: carried
      value: { clause: "3.1-1", value: 100 }
    - remove: rules.price.first_of.barred
    - set: rules.price.title.ru
      to: Цена бумаги
`);
});

test.each([
  [
    "a lookup's key with a dot",
    [["      B: {", "      A.1: { rate: 0.1 }\n      B: {"]],
    ["insert lookups.haircuts.rows.A.1"],
  ],
  [
    "a bare filter that gains a clause",
    [["earlier: entry.date < date", 'earlier: { clause: "5", holds: entry.date <= date }']],
    ["set rules.prior.where.earlier"],
  ],
  [
    "a record that becomes a step",
    [["value: prior * decay, warn: Carried forward.", "error: No price"]],
    ["set rules.price.first_of.carried"],
  ],
  [
    "a first check",
    [["    missing: no earlier", "    checks: { a: true, b: true }\n    missing: no earlier"]],
    ["insert rules.prior.checks"],
  ],
  ["a new include", [["calendar: RU", "calendar: RU\ninclude: [tables/instruments.yaml]"]], ["insert include"]],
])("%s", (_, pairs, expected) => {
  expect(changesOf(amend(FUND, edit(FUND, ...pairs)))).toEqual(expected);
});

test("a table of the user's own include is amended by declaring it, and the include stays", () => {
  const tables = FUND.match(/^tables:\n.*?\n\n/ms)[0];
  const folder = folderWith({ "own.yaml": `format: 1\n${tables}` });
  const source = sourceIn(folder, fileOf("fund.yaml", edit(FUND, [tables, "include: [own.yaml]\n"])));
  const copy = edit(shown(source), ["default: A", "default: B"]);
  expect(amendText(source, sourceOf(copy), SHEET).diff.changes.map(({ path }) => path)).toEqual([
    "tables.holdings.columns.grade.default",
  ]);
});

test("a byte order mark, Windows line ends and a last line without an end all stay", () => {
  const written = `\uFEFF${FUND.trimEnd().replaceAll("\n", "\r\n")}`;
  const { text } = amend(written, edit(FUND, LOWER));
  expect(text.startsWith(written)).toBe(true);
  expect(text).not.toMatch(/[^\r]\n/);
});

test("the block joins a list that is not at the end of the file, at its indentation", () => {
  const list = "amendments:\n- number: 1\n  effective: 2025-02-01\n  summary: First\n";
  const written = edit(FUND, ["\nrules:\n", `\n${list}\n# The rules\nrules:\n`]);
  const { text, block } = amend(written, edit(shown(sourceOf(written)), LOWER));
  expect(text).toBe(edit(written, [list, `${list}\n${block}`]));
});

test("it refuses no change, an older copy, another methodology, an invalid copy and a date that cannot be", () => {
  const copy = edit(FUND, LOWER);
  expect(() => amend(FUND, `${FUND}# a comment\n`)).toThrow("nothing to amend");
  expect(() => amend(amend(FUND, copy).text, copy)).toThrow("a copy of version 0, and test.yaml is at version 1");
  expect(() => amend(FUND, edit(copy, ["id: fund", "id: other"]))).toThrow("a copy of other");
  expect(() => amend(FUND, edit(copy, ["prior * decay", "prior * decoy"]))).toThrow('unknown name "decoy"');
  expect(() => amend(FUND, copy, { summary: SHEET.summary })).toThrow("--effective");
  expect(() => amend(FUND, copy, { ...SHEET, effective: 0 })).toThrow("before version 0");
});

test("only a draft follows a draft", () => {
  const { text } = amend(FUND, edit(FUND, LOWER), { summary: SHEET.summary, draft: true });
  const copy = edit(shown(sourceOf(text)), ["take: 5", "take: 4"]);
  expect(() => amend(text, copy)).toThrow("only a draft may follow");
  expect(amend(text, copy, { ...SHEET, draft: true }).diff.after.number).toBe(2);
});

test("the command refuses a bundled id, and amends a copy of its file", () => {
  const original = readFileSync(join(BUNDLED_FOLDER, "kase-current.yaml"), "utf8");
  const cwd = folderWith({
    "kase-current.yaml": original,
    "copy.yaml": edit(original, ["max(theoretical_price, bid)", "min(theoretical_price, bid)"]),
  });
  const run = (file) =>
    metodika(["amend", file, "copy.yaml", "--summary", "Lower", "--effective", "06.08.2020"], { cwd });
  expect(run("kase-current")).toMatchObject({ status: 2, stderr: expect.stringContaining("Copy this file") });
  expect(run("kase-current.yaml").status).toBe(0);
  expect(readFileSync(join(cwd, "kase-current.yaml"), "utf8").slice(original.length)).toContain(
    "to: min(theoretical_price, bid)",
  );
}, 30_000);
