import { XMLParser, XMLValidator } from "fast-xml-parser";
import { refusal } from "../../values/diagnostics.ts";
import { gridOf, lineFinder, type Sheet, sheetOf } from "./sheet.ts";
import { unescapeXml } from "./xml-text.ts";

export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  readonly text: string;
  readonly line: number;
}

type ParsedNode = Readonly<Record<string | symbol, unknown>>;

const [ATTRIBUTES, TEXT, PREFIX] = [":@", "#text", "@"];
const POSITION = XMLParser.getMetaDataSymbol() as symbol;
const REMEDY = "Download or save the file again.";

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: PREFIX,
  removeNSPrefix: true,
  ignoreDeclaration: true,
  ignorePiTags: true,
  parseTagValue: false,
  processEntities: false,
  captureMetaData: true,
});

function elementsOf(nodes: readonly ParsedNode[], lineAt: (offset: number) => number): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ATTRIBUTES && key !== TEXT);
    if (name === undefined) return [];
    const inner = node[name] as ParsedNode[];
    const attributes = Object.entries((node[ATTRIBUTES] ?? {}) as Record<string, string>);
    return {
      name,
      line: lineAt((node[POSITION] as { startIndex?: number } | undefined)?.startIndex ?? 0),
      attributes: new Map(attributes.map(([key, value]) => [key.slice(PREFIX.length), unescapeXml(value)])),
      text: unescapeXml(inner.map((child) => child[TEXT] ?? "").join("")),
      children: elementsOf(inner, lineAt),
    };
  });
}

/** The root element. */
export function parseXml(file: string, written: string): XmlElement {
  const text = written.trimStart();
  const lineAt = lineFinder(text, lineFinder(written)(written.length - text.length));
  const entity = text.indexOf("<!ENTITY");
  if (entity >= 0) {
    const remedy = "Entities are never expanded. Write the values out in full.";
    throw refusal("the file declares an XML entity", { file, line: lineAt(entity), remedy });
  }
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    const { msg, line } = verdict.err;
    const cause = msg.startsWith("Invalid '[") ? "it ends before its tags are closed" : msg.slice(0, 200);
    throw refusal(`this is not valid XML: ${cause}`, { file, line: line + lineAt(0) - 1, remedy: REMEDY });
  }
  try {
    const [root] = elementsOf(parser.parse(text), lineAt);
    if (root) return root;
    throw new Error("it has no elements");
  } catch (error) {
    throw refusal(`this XML cannot be read: ${(error as Error).message}`, { file, remedy: REMEDY });
  }
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}

export function childNamed(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}

/** The Moscow Exchange's layout: `<data id>` blocks of `<row>` elements whose attributes are the cells. */
export function blocksIn(file: string, root: XmlElement): Sheet[] {
  return childrenNamed(root, "data").map((block) => {
    const records = childrenNamed(childNamed(block, "rows"), "row").map(({ attributes, line }) => ({
      names: [...attributes.keys()],
      cells: [...attributes.values()],
      line,
    }));
    const columns = childrenNamed(childNamed(childNamed(block, "metadata"), "columns"), "column");
    const header = { cells: columns.map(({ attributes }) => attributes.get("name") ?? ""), line: block.line };
    return sheetOf(
      { file, name: block.attributes.get("id"), format: "XML" },
      records[0] || columns.length === 0 ? gridOf(records) : [header],
    );
  });
}
