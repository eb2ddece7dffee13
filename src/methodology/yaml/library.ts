import type { CST, ParsedNode, YAMLError } from "yaml";
import { yamlLibrary } from "../../data/yaml-library.ts";
import {
  type Diagnostic,
  errorAt,
  locate,
  Refusal,
  refusal,
  type SourceFile,
  type Span,
} from "../../values/diagnostics.ts";
import { LIMITS } from "../../values/limits.ts";
import { type Entry, endOfBlock, type MapNode, type Node } from "./tree.ts";

const QUOTE_IT = "If this is one text or formula, put it in single quotes.";
const SYNTAX_ERRORS_SHOWN = 10;

const REMEDIES: Partial<Record<YAMLError["code"], string>> = {
  TAB_AS_INDENT: "Indent with spaces.",
  BAD_INDENT: "Line up the keys of one block, and close every bracket.",
  BLOCK_AS_IMPLICIT_KEY: `${QUOTE_IT} Otherwise check the indentation.`,
  MULTILINE_IMPLICIT_KEY: "Check the indentation, and that a colon and a space follow each key.",
  MISSING_CHAR: "Check the quotes, brackets and colons here and on the line above.",
  UNEXPECTED_TOKEN: QUOTE_IT,
  BAD_SCALAR_START: QUOTE_IT,
};

/** Looks at the tokens, since the library would overflow the stack while composing them. */
function refuseDeepNesting(tokens: readonly CST.Token[], file: SourceFile): void {
  const { isCollection } = yamlLibrary().CST;
  const open = tokens.map((token) => ({ token: token.type === "document" ? token.value : token, depth: 1 }));
  for (const { token, depth } of open) {
    if (!isCollection(token)) continue;
    if (depth > LIMITS.yamlDepth) {
      const place = locate({ file, start: token.offset, end: token.offset + 1 });
      throw refusal(`YAML may nest ${LIMITS.yamlDepth} deep`, { ...place, remedy: "Split it into rules." });
    }
    for (const { key, value } of token.items) {
      for (const inner of [key, value]) if (isCollection(inner)) open.push({ token: inner, depth: depth + 1 });
    }
  }
}

class TreeBuilder {
  readonly problems: Diagnostic[] = [];

  constructor(private readonly file: SourceFile) {}

  report(span: Span, message: string, remedy?: string): void {
    this.problems.push(errorAt(span, message, remedy));
  }

  /** `absent` is the place of a value that is not written at all. */
  build(node: ParsedNode | null, absent: Span): Node {
    const { file } = this;
    const { isAlias, isMap, isScalar, isSeq } = yamlLibrary();
    const { start, end } = node ? { start: node.range[0], end: node.range[1] } : absent;
    if (isAlias(node) || node?.anchor || node?.tag) {
      const remedy = `Name a shared value as a parameter or a rule. ${QUOTE_IT}`;
      this.report({ file, start, end }, "YAML's aliases (*), anchors (&) and tags (!) are not allowed", remedy);
    } else if (isMap(node)) {
      const entries = this.entries(node.items, { file, start, end });
      const last = node.flow ? undefined : [...entries.values()].at(-1)?.value;
      return { kind: "map", entries, file, start, end: last ? endOfBlock(last) : end };
    } else if (isSeq(node)) {
      const items = node.items.map((item) => this.build(item, absent));
      const last = node.flow ? undefined : items.at(-1);
      return { kind: "list", items, file, start, end: last ? endOfBlock(last) : end };
    }
    const text = isScalar(node) ? String(node.value ?? "") : "";
    return { kind: "scalar", text, quoted: isScalar(node) && node.type !== "PLAIN", file, start, end };
  }

  private entries(
    pairs: readonly { key: ParsedNode | null; value: ParsedNode | null }[],
    map: Span,
  ): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    for (const pair of pairs) {
      const key = this.build(pair.key, map);
      const earlier = key.kind === "scalar" ? entries.get(key.text) : undefined;
      if (key.kind !== "scalar") this.report(key, "a key must be plain text", QUOTE_IT);
      else if (key.text === "__proto__") this.report(key, '"__proto__" cannot be a key', "Choose another name.");
      else if (earlier)
        this.report(
          key,
          `"${key.text}" is already given on line ${locate(earlier.key).line}`,
          "Rename or remove one of the two.",
        );
      else entries.set(key.text, { key, value: this.build(pair.value, key) });
    }
    return entries;
  }
}

/** Reads any YAML, and words every fault in it. */
export function readAnyYaml(file: SourceFile): MapNode {
  const { Composer, Parser } = yamlLibrary();
  const tokens = [...new Parser().parse(file.text)];
  refuseDeepNesting(tokens, file);
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, merge: false });
  const [document, second] = composer.compose(tokens, true, file.text.length);
  const builder = new TreeBuilder(file);
  for (const { pos, message, code } of document?.errors.slice(0, SYNTAX_ERRORS_SHOWN) ?? []) {
    builder.report({ file, start: pos[0], end: pos[1] }, `this is not valid YAML: ${message}`, REMEDIES[code]);
  }
  if (second)
    builder.report(
      { file, start: second.range[0], end: second.range[0] + 3 },
      "a second YAML document starts here",
      "Remove the line of dashes.",
    );
  if (builder.problems.length > 0) throw new Refusal(builder.problems);
  const root = builder.build(document?.contents ?? null, { file, start: 0, end: 0 });
  if (root.kind !== "map") builder.report(root, "expected keys with their values", 'The file starts with "format: 1".');
  if (builder.problems.length > 0 || root.kind !== "map") throw new Refusal(builder.problems);
  return root;
}
