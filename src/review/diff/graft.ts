import type { Change } from "../../methodology/amendments.ts";
import { applyChanges } from "../../methodology/changes.ts";
import { Reader } from "../../methodology/read/reader.ts";
import { child, entriesOf, type MapNode, type Node } from "../../methodology/yaml/tree.ts";
import { type Difference, elementOf } from "./difference.ts";

type Keys = readonly string[];

const CONDITIONS = ["filter", "check", "warning", "attention"];

export function nodeAt(tree: Node | undefined, keys: Keys): Node | undefined {
  return keys.reduce(child, tree);
}

/** Written alike, but for layout, comments and the order of keys. */
export function sameNode(a: Node | undefined, b: Node | undefined): boolean {
  if (a?.kind === "scalar" && b?.kind === "scalar") return a.text === b.text && a.quoted === b.quoted;
  if (a?.kind === "list" && b?.kind === "list")
    return a.items.length === b.items.length && a.items.every((item, index) => sameNode(item, b.items[index]));
  if (a?.kind !== "map" || b?.kind !== "map") return a === b;
  return (
    a.entries.size === b.entries.size && [...a.entries].every(([key, { value }]) => sameNode(value, child(b, key)))
  );
}

/** Carries differences from the later text into the earlier one, as the changes that an amendment would list. */
export class Graft {
  readonly changes: Change[] = [];

  /** With `wholesale`, a key that one side lacks is copied or removed with all that is under it. */
  constructor(
    public tree: MapNode,
    private readonly source: MapNode,
    private readonly wholesale = false,
  ) {}

  apply(kind: Change["kind"], keys: Keys, value?: Node, neighbour?: string): void {
    const reference = (text: string): Change["target"] => ({ text, span: this.source });
    const known = neighbour !== undefined && nodeAt(this.tree, [...keys.slice(0, -1), neighbour]);
    const change = { kind, target: reference(keys.join(".")), value, before: known ? reference(neighbour) : undefined };
    this.changes.push(change);
    this.tree = applyChanges(new Reader(), this.tree, [change]);
  }

  /** Creates the maps that lead to it, if need be. */
  insert(keys: Keys, value: Node, neighbour?: string): void {
    const outer = keys.slice(0, -1);
    const holder = nodeAt(this.tree, outer);
    const entries = new Map([[keys.at(-1) ?? "", { key: value, value }]]);
    const wrapped: MapNode = { kind: "map", entries, file: value.file, start: -1, end: -1 };
    if (holder?.kind === "map") this.apply("insert", keys, value, neighbour);
    else if (holder) this.apply("set", outer, wrapped);
    else this.insert(outer, wrapped);
  }

  /** Makes what stands at these keys the same as in the source. */
  copy(keys: Keys, neighbour?: string): void {
    const [present, wanted] = [nodeAt(this.tree, keys), nodeAt(this.source, keys)];
    if (sameNode(present, wanted)) return;
    const outer = keys.slice(0, -1);
    const [holder, wantedHolder] = [nodeAt(this.tree, outer), nodeAt(this.source, outer)];
    const emptied = !wantedHolder && entriesOf(holder).size === 1;
    if (emptied || (this.wholesale && keys[0] !== "tables" && !(holder && wantedHolder))) this.copy(outer);
    else if (!wanted) this.apply("remove", keys);
    else if (present) this.apply("set", keys, wanted);
    else this.insert(keys, wanted, neighbour);
  }

  private isBareCondition(keys: Keys): boolean {
    return [this.tree, this.source].some((tree) => !["holds", "when"].some((key) => nodeAt(tree, [...keys, key])));
  }

  private copyFacet(difference: Difference, facet: string): void {
    const { keys } = difference;
    const kind = elementOf(difference)?.kind ?? "methodology";
    const element = keys.slice(0, -1);
    const bilingual = [this.tree, this.source].every(
      (tree) => nodeAt(tree, [...keys, "en"]) && nodeAt(tree, [...keys, "ru"]),
    );
    const reworded = ["en", "ru"].filter((language) => !sameNode(...this.bothAt([...keys, language])));
    if (CONDITIONS.includes(kind) && this.isBareCondition(element)) this.copy(element);
    else this.copy(bilingual && reworded.length === 1 ? [...keys, ...reworded] : keys);
    // The type that a value is read by may be written beside it.
    if (kind === "parameter" && facet.startsWith("value")) this.copy([...element, "type"]);
  }

  private bothAt(keys: Keys): [Node | undefined, Node | undefined] {
    return [nodeAt(this.tree, keys), nodeAt(this.source, keys)];
  }

  take(difference: Difference): void {
    const { kind, keys, facet, precedes } = difference;
    if (kind === "moved") this.apply("move", keys, undefined, precedes?.id);
    else if (facet !== undefined) this.copyFacet(difference, facet);
    else if (kind === "replaced") this.apply("set", keys, nodeAt(this.source, keys));
    else this.copy(keys, precedes?.id);
  }
}
