import type { Binding, Selection } from "../../interpreter/definition.ts";
import {
  type Expression,
  type Formula,
  type Message,
  type Range,
  SyntaxProblem,
} from "../../interpreter/syntax/expression.ts";
import { lowerJsonLogic } from "../../interpreter/syntax/json-logic.ts";
import { parseBinding, parseExpression, parseOrdering } from "../../interpreter/syntax/parser.ts";
import type { SourceFile, Span } from "../../values/diagnostics.ts";
import { child, entriesOf, type Node, type ScalarNode } from "../yaml/tree.ts";
import type { Reader } from "./reader.ts";

type Locate = (range: Range) => Span;

/** Where a character of a scalar's text stands in the file, past quotes, escapes and folded lines. */
function placeOf(node: ScalarNode, offset: number): number {
  const { file, text } = node;
  const isBlock = node.quoted && /[>|]/.test(file.text.charAt(node.start));
  let at = isBlock ? file.text.indexOf("\n", node.start) : node.start + Number(node.quoted) - 1;
  for (const character of text.slice(0, offset + 1).replace(/\s/g, "")) {
    const next = file.text.indexOf(character, at + 1);
    if (next >= 0 && next < node.end) at = next;
  }
  return Math.max(at, node.start);
}

/** A stretch of a scalar's text. Its place is worked out only if something is reported there. */
class SpanWithin implements Span {
  readonly file: SourceFile;

  constructor(
    private readonly node: ScalarNode,
    private readonly first: number,
    private readonly last: number,
  ) {
    this.file = node.file;
  }

  get start(): number {
    return placeOf(this.node, this.first);
  }

  get end(): number {
    return placeOf(this.node, this.last) + 1;
  }
}

function locatorOf(node: ScalarNode, shift = 0): Locate {
  return ({ start, end }) => new SpanWithin(node, start + shift, Math.max(start, end - 1) + shift);
}

/** Stands in for a formula that cannot be read; the part that holds it is then left out. */
const UNREAD: Expression = { kind: "missing", start: 0, end: 0 };

function parsed<T>(reader: Reader, locate: Locate, parse: () => T): T | undefined {
  try {
    return parse();
  } catch (problem) {
    if (!(problem instanceof SyntaxProblem)) throw problem;
    return reader.error(locate(problem.range), problem.message, problem.remedy);
  }
}

export function readFormula(reader: Reader, node: Node): Formula {
  const locate: Locate =
    node.kind === "scalar" ? locatorOf(node) : ({ start, end }) => ({ file: node.file, start, end });
  const expression = parsed(reader, locate, () =>
    node.kind === "scalar" ? parseExpression(node.text) : lowerJsonLogic(node),
  );
  return { expression: expression ?? UNREAD, locate };
}

export function formulaAt(reader: Reader, node: Node, key: string): Formula | undefined {
  const value = child(node, key);
  return value && readFormula(reader, value);
}

export function readFormulas(reader: Reader, node: Node | undefined): Map<string, Formula> {
  const formulas = new Map<string, Formula>();
  entriesOf(node).forEach(({ value }, name) => void formulas.set(name, readFormula(reader, value)));
  return formulas;
}

export function readBinding(reader: Reader, node: ScalarNode): Binding {
  const locate = locatorOf(node);
  const { variable = "", expression = UNREAD } = parsed(reader, locate, () => parseBinding(node.text)) ?? {};
  return {
    variable: { text: variable, span: locate({ start: 0, end: variable.length }) },
    source: { expression, locate },
  };
}

export function readOrdering(reader: Reader, node: ScalarNode): Selection["orderBy"][number] {
  const locate = locatorOf(node);
  const { descending = false, expression = UNREAD } = parsed(reader, locate, () => parseOrdering(node.text)) ?? {};
  return { formula: { expression, locate }, descending };
}

function readTemplate(reader: Reader, node: Node): (string | Formula)[] {
  if (node.kind !== "scalar") return [];
  let offset = 0;
  return node.text
    .trimEnd()
    .split(/\{([^{}]*)\}/)
    .flatMap((piece, position): (string | Formula)[] => {
      const locate = locatorOf(node, offset);
      offset += piece.length + 1;
      if (position % 2 === 1)
        return [{ expression: parsed(reader, locate, () => parseExpression(piece)) ?? UNREAD, locate }];
      const stray = piece.search(/[{}]/);
      if (stray >= 0)
        reader.error(
          locate({ start: stray, end: stray + 1 }),
          "this brace has no pair",
          "In a message, {formula} is replaced by its value.",
        );
      return piece ? [piece] : [];
    });
}

export function messageAt(reader: Reader, node: Node, key: string): Message | undefined {
  const value = child(node, key);
  if (!value) return undefined;
  const [en, ru] = [child(value, "en"), child(value, "ru")];
  const english = readTemplate(reader, en ?? value);
  return { en: english, ru: ru ? readTemplate(reader, ru) : english };
}
