import { readFileSync } from "node:fs";
import { choose, versionOf } from "../../src/methodology/open.ts";
import { isError, Version } from "../../src/methodology/version.ts";
import { withEntries } from "../../src/methodology/yaml/tree.ts";
import { diffVersions } from "../../src/review/diff/diff.ts";
import { sourceOf } from "../support/valuing.ts";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
export const FUND = fixture("fund.yaml");

export const DATA = {
  "data/holdings.csv": "portfolio,id,quantity,grade\nP,AAA,10,A\nP,BBB,100,B\nQ,CCC,1,A\n",
  "data/quotes.csv": `date,id,price,volume
2025-05-14,AAA,100,5000
2025-05-14,BBB,20,2500
2025-05-14,CCC,7,9000
2025-05-15,AAA,101,5000
2025-05-15,CCC,8,9000
`,
  "data/previous.csv": "date,id,price\n2025-05-13,BBB,10\n",
};

/** Each pair is a text that must be there, and what takes its place. */
export function edit(text, ...pairs) {
  return pairs.reduce((current, [from, to]) => {
    if (!current.includes(from)) throw new Error(`no "${from}" to replace`);
    return current.replace(from, () => to);
  }, text);
}

export const versionIn = (yaml) => versionOf(choose(sourceOf(yaml)));
export const diffOf = (...pairs) => diffVersions(versionIn(FUND), versionIn(edit(FUND, ...pairs)));

// What the language reference calls wording and order, written out apart from the code under test.
const WORDING =
  /\.(title|reading|assumed|message|missing|warn|warn_if_missing|not_valued|error)(\.en|\.ru)?$|^parameters\.\w+\.unit|^tags\./;
const ORDERED = /(\.(where|first_of|cases|checks)|^tags|^outputs|^outputs\.\w+\.columns|^lookups\.\w+\.rows)$/;
const IN_RESULTS = /^rules\.\w+(\.(first_of|cases)\.\w+)?\.clause$/;
const SWAPS = [
  [" >= ", " > "],
  [" <= ", " < "],
  [" == ", " != "],
  [" and ", " or "],
  [" * ", " / "],
  [" + ", " - "],
  ["max(", "min("],
  [" desc", ""],
];

function rewritings(text) {
  const swapped = SWAPS.filter(([from]) => text.includes(from)).map(([from, to]) => text.replace(from, to));
  return [...swapped, text.replace(/\d(?!.*\d)/s, (digit) => String((Number(digit) + 1) % 10))].filter(
    (each) => each !== text,
  );
}

/** Every small edit of a tree: its path, whether it is one of computation, and the edited tree. */
export function* mutationsOf(node, path = "", rebuild = (tree) => tree) {
  const key = path.slice(1);
  if (/^(format|id|version|effective|until|include)$/.test(key)) return;
  const isWording =
    WORDING.test(`.${key}`) ||
    WORDING.test(key) ||
    (key.endsWith(".clause") &&
      !IN_RESULTS.test(key) &&
      !key.includes(".cells.") &&
      !key.includes(".record.") &&
      !key.includes(".feeds."));
  const mutation = (what, changed, computation = !isWording) => ({
    path: key,
    what,
    computation,
    tree: () => rebuild(changed),
  });
  if (node.kind === "scalar") for (const text of rewritings(node.text)) yield mutation(text, { ...node, text });
  if (node.kind === "list")
    for (const [at, item] of node.items.entries())
      yield* mutationsOf(item, path, (changed) => rebuild({ ...node, items: node.items.with(at, changed) }));
  if (node.kind !== "map") return;
  const entries = [...node.entries];
  for (const [at, [name, entry]] of entries.entries()) {
    const withValue = (value) => rebuild(withEntries(node, entries.with(at, [name, { ...entry, value }])));
    yield* mutationsOf(entry.value, `${path}.${name}`, withValue);
    if (ORDERED.test(key) || /^(when|tag|take|places|where|checks|order_by|feeds)$/.test(name))
      yield mutation(`without ${name}`, withEntries(node, entries.toSpliced(at, 1)), true);
    if (at > 0)
      yield mutation(`${name} first`, withEntries(node, [entries[at], ...entries.toSpliced(at, 1)]), ORDERED.test(key));
  }
}

/** Undefined if the tree is not a valid methodology. */
export function validVersion(base, tree) {
  const version = new Version(base.entry, tree, base.companions, []);
  return version.diagnostics.some(isError) ? undefined : version;
}
