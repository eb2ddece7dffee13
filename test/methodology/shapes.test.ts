import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { shapesModule } from "../../scripts/schemas/shapes.mjs";
import { parseYaml } from "../../src/methodology/yaml/parse.ts";
import { hasShape } from "../../src/methodology/yaml/shape.ts";
import { SHAPES } from "../../src/methodology/yaml/shapes.generated.js";
import { errorsIn } from "../../src/methodology/yaml/validate.ts";

const FILES = [
  ["methodology", "tkb.yaml"],
  ["methodology", "kase-2011.yaml"],
  ["tables", "tables/market.yaml"],
  ["calendar", "calendars/KZ.yaml"],
  ["seals", "kase-2011.seals.yaml"],
  ["examples", "kase-current.examples.yaml"],
].map(([schema, name]) => ({
  schema,
  name,
  tree: parseYaml({ name, text: readFileSync(`methodologies/${name}`, "utf8") }),
}));

const scalar = (text) => ({ kind: "scalar", text });
const childrenOf = (node) => node.items ?? [...(node.entries?.values() ?? [])].map(({ value }) => value);
const nodesOf = (node) => [node, ...childrenOf(node).flatMap(nodesOf)];

/** The tree with `change` made to the node that `way` leads to. */
function changed(node, [turn, ...way], change) {
  const children = childrenOf(node);
  if (turn === undefined || children.length === 0) return change(node);
  const at = turn % children.length;
  const child = changed(children[at], way, change);
  if (node.items) return { ...node, items: node.items.with(at, child) };
  return { ...node, entries: new Map(node.entries).set([...node.entries.keys()][at], { value: child }) };
}

test.each(FILES)("a shape passes $name, and any change to it, just when ajv does", ({ schema, tree }) => {
  const nodes = nodesOf(tree);
  const keys = [...new Set(nodes.flatMap((node) => [...(node.entries?.keys() ?? [])]))];
  const key = fc.oneof(fc.constantFrom(...keys), fc.constantFrom("", "1st", "a b", "holds", "message", "constructor"));
  const other = fc.oneof(
    fc.nat(nodes.length - 1).map((at) => nodes[at]),
    fc.constantFrom("", "1", "2", "true", "12345", "-0.5", "2025-05-14", "a b", "percent").map(scalar),
    fc.constantFrom({ kind: "list", items: [] }, { kind: "map", entries: new Map() }),
  );
  const withEntries = (edit) => (node) => ({ kind: "map", entries: new Map(edit([...(node.entries ?? [])])) });
  const change = fc.oneof(
    other.map((node) => () => node),
    fc.constant((node) => ({ kind: "list", items: [node] })),
    fc.nat().map((at) => withEntries((entries) => entries.toSpliced(at % entries.length, 1))),
    fc.tuple(key, other).map(([name, value]) => withEntries((entries) => [...entries, [name, { value }]])),
  );
  const verdicts = new Set();
  const agrees = (way, edit) => {
    const edited = changed(tree, way, edit);
    const fits = hasShape(edited, SHAPES[schema]);
    verdicts.add(fits);
    expect(fits).toBe(errorsIn(edited, schema).length === 0);
  };
  expect(hasShape(tree, SHAPES[schema])).toBe(true);
  fc.assert(fc.property(fc.array(fc.nat(), { maxLength: 8 }), change, agrees), { seed: 7, numRuns: 1000 });
  expect(verdicts.size).toBe(2);
});

test("a schema keyword that no shape holds stops the build", () => {
  expect(() => shapesModule({ "a.schema.json": { properties: { b: { minItems: 1 } } } })).toThrow('"minItems"');
});
