import type { Pair, Node as YamlNode } from "yaml";
import { yamlLibrary } from "../data/yaml-library.ts";
import { type Day, formatDay } from "../values/dates.ts";
import type { SourceFile, Span } from "../values/diagnostics.ts";
import type { Methodology } from "./methodology.ts";
import type { Version } from "./version.ts";
import { child, type Entry, entriesOf, type MapNode, type Node, scalarsOf, withEntries } from "./yaml/tree.ts";

const LINE_WIDTH = 120;

/** Finds the library's own nodes behind a tree, since they hold the comments and the style. */
class Originals {
  private readonly files = new Map<SourceFile, Map<string, YamlNode>>();

  private at({ file, start }: Span, kind: Node["kind"]): YamlNode | undefined {
    let nodes = this.files.get(file);
    if (!nodes) {
      const { isMap, isSeq, parseDocument, visit } = yamlLibrary();
      const found = new Map<string, YamlNode>();
      visit(parseDocument(file.text, { schema: "failsafe" }), {
        Node: (_, node) =>
          void found.set(`${isMap(node) ? "map" : isSeq(node) ? "list" : "scalar"} ${node.range?.[0]}`, node),
      });
      nodes = found;
      this.files.set(file, nodes);
    }
    return nodes.get(`${kind} ${start}`);
  }

  private pair(name: string, { key, value }: Entry): Pair {
    const yaml = yamlLibrary();
    const written = this.at(key, "scalar");
    return new yaml.Pair(
      yaml.isScalar(written) && written.value === name ? written : new yaml.Scalar(name),
      this.node(value),
    );
  }

  node(node: Node): YamlNode {
    const { Document, isCollection, isMap, isScalar, isSeq, Scalar, YAMLMap } = yamlLibrary();
    const original = this.at(node, node.kind);
    if (node.kind === "scalar")
      return isScalar(original) && original.value === node.text ? original : new Scalar(node.text);
    if (node.kind === "list") {
      const list = (original ?? new Document([]).contents) as YamlNode;
      if (isSeq(list)) list.items = node.items.map((item) => this.node(item));
      return list;
    }
    const map = new YAMLMap();
    map.items = [...node.entries].map(([name, entry]) => this.pair(name, entry));
    const holdsBlock = map.items.some(
      ({ value }) => (isCollection(value) && !value.flow) || (isScalar(value) && value.type?.startsWith("BLOCK")),
    );
    return Object.assign(map, {
      flow: isMap(original) && original.flow && !holdsBlock,
      comment: original?.comment,
      commentBefore: original?.commentBefore,
    });
  }
}

/** A tree as YAML, with the comments and styles that its nodes were written with. */
export function printTree(tree: Node): string {
  const { Document } = yamlLibrary();
  const document = new Document(undefined, { schema: "failsafe" });
  document.contents = new Originals().node(tree);
  return document.toString({ lineWidth: LINE_WIDTH });
}

function withOwnDates({ tree, entry }: Version): MapNode {
  const { number, draft, effective, until } = entry;
  const day = (value: Day | undefined): string | undefined =>
    value === undefined || draft ? undefined : formatDay(value);
  const own = Object.entries({ version: String(number), effective: day(effective), until: day(until) });
  const nowhere = { file: tree.file, start: -1, end: -1 };
  const written = own.flatMap(([key, text]): [string, Entry][] =>
    text === undefined ? [] : [[key, { key: nowhere, value: { ...nowhere, kind: "scalar", text, quoted: false } }]],
  );
  const others = [...tree.entries].filter(([key]) => !own.some(([name]) => name === key));
  return withEntries(tree, others.toSpliced(others.findIndex(([key]) => key === "id") + 1, 0, ...written));
}

/** A copy may be saved in any folder, so the tables of an include that is not bundled go into it. */
function withOwnTables(tree: MapNode, { companions }: Methodology): MapNode {
  const include = tree.entries.get("include");
  const files = scalarsOf(include?.value);
  const local = files.filter((file) => !companions.file(file.text, file).bundled);
  if (include?.value.kind !== "list" || local.length === 0) return tree;
  const nowhere = { file: tree.file, start: -1, end: -1 };
  const tables = new Map([
    ...local.flatMap((file) => [...companions.tablesOf(file.text, file)]),
    ...entriesOf(child(tree, "tables")),
  ]);
  const entries = new Map(tree.entries)
    .set("include", {
      key: include.key,
      value: { ...include.value, items: files.filter((file) => !local.includes(file)) },
    })
    .set("tables", { key: nowhere, value: { ...nowhere, kind: "map", entries: tables } });
  return withEntries(tree, entries);
}

/** One version as a file of its own, which runs as that version does. */
export function consolidate(methodology: Methodology, version: Version): string {
  const heading = `# ${methodology.id}, version ${version.number}${version.entry.draft ? " (a draft)" : ""}: the consolidated text.\n# Amendments are already applied. The comments below come from the file that holds every version.\n`;
  return heading + printTree(withOwnTables(withOwnDates(version), methodology));
}
