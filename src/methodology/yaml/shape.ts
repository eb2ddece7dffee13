// Loading ajv's validators and copying a tree for them would slow every start, so they see only a file that fails here.
import type { MapNode, Node } from "./tree.ts";

/** A JSON Schema, as far as it bears on a tree whose scalars are all text. */
export interface Shape extends Readonly<Record<Node["kind"], boolean>> {
  readonly choices?: readonly string[];
  readonly pattern?: RegExp;
  readonly items?: Shape;
  readonly required?: readonly string[];
  readonly members?: ReadonlyMap<string, Shape>;
  /** Of the values under any other key. */
  readonly others?: Shape;
  readonly keys?: Shape;
  readonly anyOf?: readonly Shape[];
  readonly branch?: readonly [condition: Shape, then: Shape, otherwise: Shape];
}

function textFits(text: string, { choices, pattern }: Shape): boolean {
  return (choices === undefined || choices.includes(text)) && (pattern === undefined || pattern.test(text));
}

function mapFits({ entries }: MapNode, { required, members, others, keys }: Shape): boolean {
  let fits = required === undefined || required.every(entries.has, entries);
  entries.forEach((entry, key) => {
    const shape = members?.get(key) ?? others;
    fits &&= (keys === undefined || textFits(key, keys)) && (shape === undefined || hasShape(entry.value, shape));
  });
  return fits;
}

function fitsAny(node: Node, shapes: readonly Shape[]): boolean {
  return shapes.some((shape) => hasShape(node, shape));
}

export function hasShape(node: Node, shape: Shape): boolean {
  const { anyOf, branch, items } = shape;
  if (!(node.kind === "scalar" ? shape.scalar : node.kind === "list" ? shape.list : shape.map)) return false;
  if (anyOf && !fitsAny(node, anyOf)) return false;
  if (branch && !hasShape(node, hasShape(node, branch[0]) ? branch[1] : branch[2])) return false;
  if (node.kind === "scalar") return textFits(node.text, shape);
  if (node.kind === "map") return mapFits(node, shape);
  for (let at = 0; items && at < node.items.length; at++) if (!hasShape(node.items[at] as Node, items)) return false;
  return true;
}
