import fc from "fast-check";
import { expect, test } from "vitest";
import { printTree } from "../../src/methodology/consolidate.ts";
import { canonicalForm, fingerprintOf } from "../../src/methodology/fingerprint.ts";
import { openMethodology, versionOf } from "../../src/methodology/open.ts";
import { bundledIds } from "../../src/methodology/source.ts";
import { amendText } from "../../src/review/amend/amend.ts";
import { diffVersions } from "../../src/review/diff/diff.ts";
import { sourceOf } from "../support/valuing.ts";
import { FUND, mutationsOf, validVersion, versionIn } from "./support.ts";

const SLOW = { timeout: 120_000 };

/** Gives the number of valid mutants of computation. */
function checkMutants(base, mutations) {
  let seen = 0;
  for (const { path, what, computation, tree } of mutations) {
    const mutant = validVersion(base, tree());
    if (!mutant) continue;
    const found = diffVersions(base, mutant).changes.some(({ nature }) => nature === "computation");
    const refingered = fingerprintOf(mutant) !== fingerprintOf(base);
    expect({ found, refingered }, `${path}: ${what}`).toEqual({ found: computation, refingered: computation });
    seen += Number(computation);
  }
  return seen;
}

test("every small edit of a methodology is told as computation or not, by diff and fingerprint alike", SLOW, () => {
  const base = versionIn(FUND);
  expect(checkMutants(base, mutationsOf(base.tree))).toBeGreaterThan(60);
});

test.each(bundledIds())("no change of computation in %s is missed", SLOW, (id) => {
  const base = versionOf(openMethodology(id));
  const all = [...mutationsOf(base.tree)].filter(({ computation }) => computation);
  expect(checkMutants(base, fc.sample(fc.constantFrom(...all), { seed: 5, numRuns: 14 }))).toBeGreaterThan(6);
});

test.each(bundledIds())("the fingerprint of %s covers each column that a filter names", (id) => {
  const version = versionOf(openMethodology(id));
  const form = new Map(canonicalForm(version));
  const named = [...version.tree.entries.get("rules").value.entries.values()].flatMap(({ value: rule }) => {
    const [variable, table] = (rule.entries.get("select") ?? rule.entries.get("find"))?.value.text.split(" in ") ?? [];
    const filters = rule.entries.get("where")?.value;
    if (!filters || !version.definition.tables.has(table)) return [];
    const columns = filters.file.text
      .slice(filters.start, filters.end)
      .matchAll(new RegExp(`\\b${variable}\\.(\\w+)`, "g"));
    return [...columns].map(([, column]) => [table, column]);
  });
  expect(named.length).toBeGreaterThan(20);
  for (const [table, column] of named) expect(form.get(`tables.${table}`)).toContain(`["${column}",["",`);
});

test("for any edit, the appended block gives the edited version", SLOW, () => {
  const fund = versionIn(FUND);
  let amended = 0;
  const property = fc.property(fc.array(fc.nat(), { minLength: 1, maxLength: 12 }), fc.boolean(), (picks, undo) => {
    const edited = picks.reduce((current, pick) => {
      const all = [...mutationsOf(current.tree)];
      return validVersion(fund, all[pick % all.length].tree()) ?? current;
    }, fund);
    // Undoing an edit turns its removals into insertions.
    const [from, to] = undo ? [printTree(edited.tree), FUND] : [FUND, printTree(edited.tree)];
    fc.pre(diffVersions(fund, edited).changes.length > 0);
    const { text } = amendText(sourceOf(from), sourceOf(to), { summary: { en: "S", ru: "S" }, effective: 21000 });
    expect(text.startsWith(from)).toBe(true);
    expect(canonicalForm(versionIn(text))).toEqual(canonicalForm(versionIn(to)));
    expect(diffVersions(versionIn(text), versionIn(to)).changes).toEqual([]);
    amended++;
  });
  fc.assert(property, { seed: 5, numRuns: 25 });
  expect(amended).toBe(25);
});
