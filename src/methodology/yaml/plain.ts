// The YAML library takes a third of a second over a methodology, which every command would pay. This reads the
// everyday part of YAML into the same tree, and leaves anything else, faults included, to the library.
import type { SourceFile } from "../../values/diagnostics.ts";
import { LIMITS } from "../../values/limits.ts";
import { type Entry, endOfBlock, type MapNode, type Node, type ScalarNode } from "./tree.ts";

const NEVER_PLAIN = /[\t\r\ufeff]|^---|^\.\.\./m;
const LONGEST_KEY = 1000;

const FIRST = "(?:[^-?:,[\\]{}#&*!|>'\"%@`\\s]|-(?=[\\w(.]))";
const UNQUOTED = new RegExp(`${FIRST}(?:[^\\n :]+|:(?=[^\\n ])| +(?=[^\\n :#]))*`, "y");
const UNQUOTED_IN_BRACKETS = new RegExp(`${FIRST}(?:[^\\n :,[\\]{}]+|:(?=\\w)| +(?=[^\\n :#,[\\]{}]))*`, "y");
const SINGLE_QUOTED = /'[^'\n]*(?:''[^'\n]*)*'/y;
const DOUBLE_QUOTED = /"[^"\\\n]*"/y;
const COLON = /:(?: +|(?=\n))/y;
const DASH = /- +/y;
const SPACE = /[ \n]*/y;
const BLANK_LINES = /(?: *(?:#[^\n]*)?\n)* */y;
const LINE_END = /(?: +#[^\n]*| *)\n/y;
const BLOCK_HEADER = /[|>]-?\n +(?=[^ \n])/y;

class NotPlain {}

function expect(condition: unknown): asserts condition {
  if (!condition) throw new NotPlain();
}

/** In a folded text a single line break is a space, and of several the first is dropped. */
function folded(text: string): string {
  expect(!text.includes("\n "));
  return text.replace(/\n(\n*)/g, (_, blankLines) => blankLines || " ");
}

class PlainReader {
  private at = 0;
  /** Of the line that is being read; -1 past the last. */
  private indent = 0;
  private readonly text: string;
  private readonly blockPatterns: { readonly lines: RegExp; readonly margin: RegExp }[] = [];

  constructor(private readonly file: SourceFile) {
    this.text = file.text;
  }

  root(): MapNode {
    expect(this.text.endsWith("\n") && !NEVER_PLAIN.test(this.text));
    this.nextLine();
    const root = this.blockValue(-1, 1);
    expect(root.kind === "map" && this.indent < 0);
    return root;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private get column(): number {
    return this.at === 0 ? 0 : this.at - this.text.lastIndexOf("\n", this.at - 1) - 1;
  }

  /** From the start of a line to the first thing written on it or below it. */
  private nextLine(): void {
    this.skip(BLANK_LINES);
    this.indent = this.at < this.text.length ? this.column : -1;
  }

  private endLine(node: Node): Node {
    expect(this.skip(LINE_END));
    this.nextLine();
    return node;
  }

  private scalar(unquoted: RegExp): ScalarNode {
    const { file, at: start } = this;
    const mark = this.text[start];
    const quoted = mark === "'" || mark === '"';
    expect(this.skip(quoted ? (mark === "'" ? SINGLE_QUOTED : DOUBLE_QUOTED) : unquoted));
    const end = this.at;
    const written = quoted ? this.text.slice(start + 1, end - 1) : this.text.slice(start, end);
    return { kind: "scalar", text: mark === "'" ? written.replaceAll("''", "'") : written, quoted, file, start, end };
  }

  private add(entries: Map<string, Entry>, key: ScalarNode, value: Node): void {
    expect(!entries.has(key.text) && key.text !== "__proto__" && key.end - key.start < LONGEST_KEY);
    entries.set(key.text, { key, value });
  }

  /** A value that starts its line or follows a dash. `outer` is the indent of the block that holds it. */
  private blockValue(outer: number, depth: number): Node {
    expect(depth < LIMITS.yamlDepth);
    if (this.text.startsWith("- ", this.at)) return this.blockList(depth);
    if ("[{|>".includes(this.text.charAt(this.at))) return this.lineValue(outer, depth);
    const { column } = this;
    const first = this.scalar(UNQUOTED);
    return this.text[this.at] === ":" ? this.blockMap(first, column, depth) : this.endLine(first);
  }

  private blockMap(first: ScalarNode, indent: number, depth: number): MapNode {
    const entries = new Map<string, Entry>();
    for (let key = first; ; key = this.scalar(UNQUOTED)) {
      expect(this.skip(COLON));
      const isBelow = this.text[this.at] === "\n" || this.text[this.at] === "#";
      const value = isBelow ? this.valueBelow(indent, depth + 1) : this.lineValue(indent, depth + 1);
      this.add(entries, key, value);
      expect(this.indent <= indent);
      if (this.indent < indent)
        return { kind: "map", entries, file: this.file, start: first.start, end: endOfBlock(value) };
    }
  }

  private valueBelow(outer: number, depth: number): Node {
    const { at } = this;
    this.nextLine();
    expect(this.indent > outer || (this.indent === outer && this.text.startsWith("- ", this.at)));
    const value = this.blockValue(outer, depth);
    // The library misreads some lone values that follow a comment, and the two must never differ.
    expect(value.kind !== "scalar" || !this.text.slice(at, value.start).includes("#"));
    return value;
  }

  private blockList(depth: number): Node {
    const { file, at: start, column: indent } = this;
    const items: Node[] = [];
    do {
      this.skip(DASH);
      items.push(this.blockValue(indent, depth + 1));
    } while (this.indent === indent && this.text.startsWith("- ", this.at));
    return { kind: "list", items, file, start, end: endOfBlock(items.at(-1) as Node) };
  }

  private lineValue(outer: number, depth: number): Node {
    const mark = this.text[this.at];
    if (mark === "|" || mark === ">") return this.blockText(outer);
    return this.endLine(this.inlineValue(UNQUOTED, outer, depth));
  }

  private blockText(outer: number): Node {
    const { file, text, at: start } = this;
    expect(this.skip(BLOCK_HEADER) && this.column > outer);
    const { column, at: first } = this;
    this.blockPatterns[column] ??= {
      lines: new RegExp(`[^\\n]*\\n(?:\\n* {${column}} *[^ \\n][^\\n]*\\n)*(?!\\n* +\\n)`, "y"),
      margin: new RegExp(`\\n {${column}}`, "g"),
    };
    const { lines, margin } = this.blockPatterns[column];
    expect(this.skip(lines));
    const end = this.at;
    this.nextLine();
    expect(this.indent <= outer && !text.slice(end, this.at).includes(`${" ".repeat(column)}#`));
    const body = text.slice(first, end - 1).replace(margin, "\n");
    const written = (text[start] === ">" ? folded(body) : body) + (text[start + 1] === "-" ? "" : "\n");
    return { kind: "scalar", text: written, quoted: true, file, start, end };
  }

  private inlineValue(unquoted: RegExp, outer: number, depth: number): Node {
    const { file, text, at: start } = this;
    const mark = text[start];
    if (mark !== "[" && mark !== "{") return this.scalar(unquoted);
    expect(depth < LIMITS.yamlDepth);
    const closing = mark === "[" ? "]" : "}";
    const items: Node[] = [];
    const entries = mark === "{" ? new Map<string, Entry>() : undefined;
    for (this.passMark(outer); text[this.at] !== closing; ) {
      if (entries) {
        const key = this.scalar(UNQUOTED_IN_BRACKETS);
        expect(this.skip(COLON));
        this.passSpace(outer);
        this.add(entries, key, this.inlineValue(UNQUOTED_IN_BRACKETS, outer, depth + 1));
      } else items.push(this.inlineValue(UNQUOTED_IN_BRACKETS, outer, depth + 1));
      this.passSpace(outer);
      if (text[this.at] === ",") this.passMark(outer);
      else expect(text[this.at] === closing);
    }
    const end = ++this.at;
    return entries ? { kind: "map", entries, file, start, end } : { kind: "list", items, file, start, end };
  }

  private passMark(outer: number): void {
    this.at++;
    this.passSpace(outer);
  }

  /** Within brackets, where a line must stay to the right of the block that holds them. */
  private passSpace(outer: number): void {
    while (this.text[this.at] === " ") this.at++;
    if (this.text[this.at] === "\n") expect(this.skip(SPACE) && this.column > outer);
  }
}

/** Undefined if the file is anything but one map in plain, faultless YAML. */
export function readPlainYaml(file: SourceFile): MapNode | undefined {
  try {
    return new PlainReader(file).root();
  } catch (thrown) {
    if (thrown instanceof NotPlain) return undefined;
    throw thrown;
  }
}
