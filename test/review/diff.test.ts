import { expect, test } from "vitest";
import { fingerprintOf } from "../../src/methodology/fingerprint.ts";
import { choose, versionOf } from "../../src/methodology/open.ts";
import { sourceIn } from "../../src/methodology/source.ts";
import { diffAsMarkdown } from "../../src/report/review/diff.ts";
import { sentenceOf } from "../../src/report/review/sentences.ts";
import { diffVersions } from "../../src/review/diff/diff.ts";
import { folderWith, metodika } from "../support/cli.ts";
import { fileOf, sourceOf } from "../support/valuing.ts";
import { diffOf, FUND, versionIn } from "./support.ts";

const TRADED = FUND.match(/ {6}traded: .*\n/)[0];
const listed = ({ changes }) => changes.map(({ kind, path, nature }) => `${nature}: ${kind} ${path}`);

test("layout, comments, trailing zeros and JsonLogic are no change", () => {
  const { changes, before, after } = diffOf(
    ["value: 3000 # lots", "value: 3000.0"],
    ["volume: { type: number, default: 0 }", "volume: { default: 0.00, type: number }"],
    ["holds: quote.volume >= least_volume", 'holds: { ">=": [{ var: quote.volume }, { var: least_volume }] }'],
    ["same: quote.id == holding.id", "same: { holds: (quote.id)==holding.id }"],
    ["[holdings, [quotes, previous]]", "[[previous, quotes], holdings]"],
  );
  expect(changes).toEqual([]);
  expect(fingerprintOf(after)).toBe(fingerprintOf(before));
});

test("a digit beyond the tenth place is a change", () => {
  expect(listed(diffOf(["value: 0.9 ", "value: 0.9000000000001 "]))).toEqual([
    "computation: changed parameters.decay.value",
  ]);
});

test("a threshold's change is a sentence, with what depends on it", () => {
  const [change] = diffOf(["value: 3000", "value: 2000.5"]).changes;
  expect(sentenceOf(change, "en")).toBe("2.1: “Least volume” falls from 3,000 to 2,000.5 lots.");
  expect(sentenceOf(change, "ru")).toBe(
    "П. 2.1: значение параметра «Минимальный объём» снижается с 3\u00a0000 до 2\u00a0000,5 лотов.",
  );
  expect(change.affects).toEqual({ rules: ["sample", "price", "prior"], outputs: ["positions", "worth"] });
});

test("moving one step is one change", () => {
  const { changes } = diffOf([TRADED, ""], ["      barred:", `${TRADED}      barred:`]);
  expect(changes.map((change) => sentenceOf(change, "en"))).toEqual([
    "3.1: in the rule “Price”, the step “traded” now comes before “barred”.",
  ]);
});

test("messages, titles, aliases and unread columns are wording, and leave the fingerprint alone", () => {
  const diff = diffOf(
    ["Carried forward.", '"Carried: {holding.remark}"'],
    ["ru: Цена }", "ru: Цена бумаги }"],
    ["aliases: [ticker]", "aliases: [ticker, code]"],
    ["      close: { type: number }", "      close: { type: number }\n      open: { type: number }"],
  );
  expect(listed(diff)).toEqual([
    "wording: changed rules.price.title",
    "wording: changed rules.price.first_of.carried.warn",
    "wording: changed tables.holdings.columns.id.aliases",
    "wording: added tables.quotes.columns.open",
  ]);
  expect(fingerprintOf(diff.after)).toBe(fingerprintOf(diff.before));
});

test("a column that only gives another its default is computation", () => {
  expect(listed(diffOf(["close: { type: number }", "close: { type: number, unit: fraction }"]))).toEqual([
    "computation: added tables.quotes.columns.close.unit",
  ]);
});

test("a change carries the justification of its amendment", () => {
  const { methodology } = choose(
    sourceOf(
      `${FUND}amendments:\n  - { number: 1, draft: true, summary: S, changes: [{ set: parameters.decay, to: { value: 1, clause: "3.2" }, why: Too harsh }] }\n`,
    ),
  );
  expect(diffVersions(methodology.version(0), methodology.version(1)).changes.map(({ why }) => why.en)).toEqual([
    "Too harsh",
  ]);
});

test("two folders' calendars that disagree are pointed out", () => {
  const folder = folderWith({ "calendars/RU.yaml": "format: 1\nfrom: 2025-05-01\nto: 2025-05-01\n" });
  const own = versionOf(choose(sourceIn(folder, fileOf("fund.yaml", FUND))));
  expect(diffVersions(versionIn(FUND), own).warnings[0].message).toContain("disagree on 2025-05-01");
});

test("users' text stays text in Markdown", () => {
  expect(diffAsMarkdown(diffOf(["en: Price,", 'en: "<b>[x](y)</b>",']), "en")).toContain("\\<b\\>\\[x\\](y)");
});

test("amendment 3 of kase-2011 changes the thresholds and the market maker's minimum", () => {
  const { changes } = JSON.parse(metodika(["diff", "kase-2011@2", "kase-2011@3", "--format", "json"]).stdout);
  expect(
    changes.filter(({ nature }) => nature === "computation").map(({ path, before, after }) => [path, before, after]),
  ).toEqual([
    ["parameters.share_order_mrp.value", "3000", "2000"],
    ["parameters.share_fill_mrp.value", "3000", "2000"],
    ["parameters.bond_order_mrp.value", "2000", "1000"],
    ["parameters.bond_fill_mrp.value", "2000", "1000"],
    ["rules.bond_order_threshold.first_of.market_maker", expect.stringContaining("market_maker_min"), null],
  ]);
});
