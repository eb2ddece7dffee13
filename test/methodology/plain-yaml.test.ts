import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readAnyYaml } from "../../src/methodology/yaml/library.ts";
import { readPlainYaml } from "../../src/methodology/yaml/plain.ts";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => ({ name, text: readFileSync(`${folder}/${name}`, "utf8") }));

const written = (tree) =>
  JSON.stringify(tree, (key, value) => (key === "file" ? undefined : value instanceof Map ? [...value] : value));

/** Whether the quick reader took the text. If it did, the library must give the same tree, places included. */
function agrees(file) {
  const quick = readPlainYaml(file);
  if (quick) expect(written(quick), file.text).toBe(written(readAnyYaml(file)));
  return quick !== undefined;
}

const FILES = ["methodologies", "examples", "test"].flatMap(filesIn);

test("the quick reader agrees with the library on every YAML file of the project", () => {
  expect(FILES.filter(agrees).length).toBeGreaterThan(20);
});

test("no bundled methodology needs the library", () => {
  const bundled = filesIn("methodologies").filter(({ name }) => !name.endsWith(".examples.yaml"));
  expect(bundled.filter((file) => !readPlainYaml(file)).map(({ name }) => name)).toEqual([]);
});

const PIECES = [
  ..." \n\t:#-?,[]{}'\"\\|>&*!%@`+~.a1я\u00a0\u0085\u2028\ufeff\u0001",
  ...["", "  ", "\n\n", "\n  ", "\n    ", "\n      ", " \n", ": ", ":\n", "- ", "? ", " #", "''", "---", "...", "<<: "],
  ...["|\n", ">\n", ">-\n", "|+\n", "|2\n", "\n# note\n", "\n        # note\n", "\n          \n", "[a, b]", "{ a: b }"],
];

/** Some lines of a real file, from a key to where its block ends, moved to the margin. */
function excerpt(text, line, length) {
  const lines = text.split("\n");
  const from = lines.slice(line % lines.length);
  const indent = Math.max(0, from[0].search(/\S/));
  const end = from.findIndex((each, position) => position === length || /\S/.test(each.slice(0, indent)));
  return from.slice(0, end).reduce((all, each) => `${all}${each.slice(indent)}\n`, "");
}

function edited(text, { at, edge, removed, piece }) {
  // Most of YAML's traps lie at the ends of lines and words, so half of the edits go there.
  const anywhere = at % (text.length + 1);
  const place = anywhere + (edge ? Math.max(0, text.slice(anywhere).search(edge)) : 0);
  return text.slice(0, place) + piece + text.slice(place + removed);
}

const anyPlace = fc.noBias(fc.nat());
const edit = fc.record({
  at: anyPlace,
  edge: fc.constantFrom(undefined, undefined, undefined, /\n/, /(?<=\n)/, /(?<=\n +)\S/, /[:,[\]{}]/, /(?<=: )/),
  removed: fc.constantFrom(0, 0, 0, 1, 2, 5),
  piece: fc.constantFrom(...PIECES),
});
const mutant = fc
  .tuple(fc.constantFrom(...FILES), anyPlace, fc.integer({ min: 2, max: 14 }), fc.array(edit, { maxLength: 3 }))
  .map(([{ text }, line, length, edits]) => edits.reduce(edited, excerpt(text, line, length)));

test("whatever it takes of damaged files, the library reads alike", () => {
  const taken = fc.sample(mutant, { seed: 1, numRuns: 20_000 }).filter((text) => agrees({ name: "", text }));
  expect(taken.length).toBeGreaterThan(3000);
});
