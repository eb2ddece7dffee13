// YAML as written: every scalar is still text, and every node knows its place. Trees are never changed, so versions share them.
import type { Span } from "../../values/diagnostics.ts";

export interface ScalarNode extends Span {
  readonly kind: "scalar";
  readonly text: string;
  readonly quoted: boolean;
}

export interface ListNode extends Span {
  readonly kind: "list";
  readonly items: readonly Node[];
}

export interface Entry {
  readonly key: Span;
  readonly value: Node;
}

export interface MapNode extends Span {
  readonly kind: "map";
  readonly entries: ReadonlyMap<string, Entry>;
}

export type Node = ScalarNode | ListNode | MapNode;

/** A map or list written without brackets ends with the line of its last value, whatever comments follow. */
export function endOfBlock({ file, end }: Node): number {
  return file.text.indexOf("\n", end - 1) + 1 || file.text.length;
}

const NO_ENTRIES: ReadonlyMap<string, Entry> = new Map();

// These take a node of any shape, since the schema reports a wrong one and reading goes on to find further problems.

export function entriesOf(node: Node | undefined): ReadonlyMap<string, Entry> {
  return node?.kind === "map" ? node.entries : NO_ENTRIES;
}

export function child(node: Node | undefined, key: string): Node | undefined {
  return node?.kind === "map" ? node.entries.get(key)?.value : undefined;
}

export function scalarAt(node: Node | undefined, key: string): ScalarNode | undefined {
  const value = child(node, key);
  return value?.kind === "scalar" ? value : undefined;
}

export function textAt(node: Node | undefined, key: string): string | undefined {
  return scalarAt(node, key)?.text;
}

/** A list's items; anything else counts as a list of one. */
export function itemsOf(node: Node | undefined): readonly Node[] {
  if (!node) return [];
  return node.kind === "list" ? node.items : [node];
}

export function scalarsOf(node: Node | undefined): ScalarNode[] {
  return itemsOf(node).filter((item) => item.kind === "scalar");
}

export function textsOf(node: Node | undefined): string[] {
  return scalarsOf(node).map(({ text }) => text);
}

export function withEntries(map: MapNode, entries: Iterable<readonly [string, Entry]>): MapNode {
  return { ...map, entries: new Map(entries) };
}

export function without(map: MapNode, key: string): MapNode {
  return withEntries(
    map,
    [...map.entries].filter(([name]) => name !== key),
  );
}
