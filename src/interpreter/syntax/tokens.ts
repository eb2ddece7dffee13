import { shared } from "../../values/text.ts";
import type { ScalarKind } from "../../values/types.ts";
import { parseScalar, type Scalar } from "../../values/value.ts";
import { type Range, SyntaxProblem } from "./expression.ts";

export interface Token extends Range {
  readonly kind: "word" | "symbol" | "literal" | "end";
  readonly text: string;
  readonly literal?: { readonly type: ScalarKind; readonly value: Scalar };
}

/** Keeps every tree shallow enough to walk recursively. */
export const MOST_TOKENS = 2000;

export const KEYWORDS: ReadonlySet<string> = new Set(
  "and or not in is if then else otherwise for by true false missing".split(" "),
);

const WORD = "[A-Za-z_\\u0400-\\u04FF][\\w\\u0400-\\u04FF]*";
const WHOLE_WORD = new RegExp(`^${WORD}$`);
const SPACE = /\s*/y;
const NAME = new RegExp(WORD, "y");
const SYMBOL = /[=!<>]=|[-+*/^<>()[\],.]/y;
const QUOTED = /"[^"]*"|'[^']*'/y;
const FIGURE = /\d{4}-\d\d-\d\d(?:T[\d:]+)?|\d\d:[\d:]+|\d+(?:\.\d+)?/y;

const HINTS: Readonly<Record<string, string>> = {
  "=": 'Write "==" to compare.',
  "%": "Write a percentage as a division: 5 / 100.",
  "&": 'Write "and".',
  "|": 'Write "or".',
  "!": 'Write "not".',
  '"': "The closing quote is absent.",
  "'": "The closing quote is absent.",
  "×": 'Write "*".',
  "−": 'Write the plain minus sign "-".',
  "–": 'Write the plain minus sign "-".',
};

export function isWord(text: string): boolean {
  return WHOLE_WORD.test(text);
}

/** What an unquoted scalar is by its look, whether or not it is a valid one. */
export function kindByLook(text: string): ScalarKind {
  if (/^-?\d+(\.\d+)?$/.test(text)) return "number";
  if (/^\d{4}-\d\d-\d\d(T|$)/.test(text)) return text.length > 10 ? "datetime" : "date";
  if (/^\d\d:[\d:]+$/.test(text)) return "time";
  return text === "true" || text === "false" ? "boolean" : "text";
}

export function readLiteral(text: string, range: Range): { type: ScalarKind; value: Scalar } {
  const type = kindByLook(text);
  const value = parseScalar(text, type);
  if (value === undefined) throw new SyntaxProblem(range, `${text} is not a possible ${type}`);
  return { type, value };
}

/** Where a match that starts at `start` ends; 0 if there is none. */
function endOf(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : 0;
}

function tokenAt(source: string, start: number): Token {
  if (start === source.length) return { kind: "end", text: "", start, end: start, literal: undefined };
  const word = endOf(NAME, source, start);
  const symbol = word ? 0 : endOf(SYMBOL, source, start);
  const quoted = word || symbol ? 0 : endOf(QUOTED, source, start);
  const end = word || symbol || quoted || endOf(FIGURE, source, start);
  if (!end) {
    const stray = source.charAt(start);
    throw new SyntaxProblem({ start, end: start + 1 }, `"${stray}" has no meaning here`, HINTS[stray]);
  }
  const text = source.slice(start, end);
  if (symbol || (word && text !== "true" && text !== "false"))
    return { kind: word ? "word" : "symbol", text, start, end, literal: undefined };
  const literal = quoted
    ? ({ type: "text", value: shared(text.slice(1, -1)) } as const)
    : readLiteral(text, { start, end });
  return { kind: "literal", text, start, end, literal };
}

/** The last token is always `end`. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let end = 0; ; ) {
    const token = tokenAt(source, endOf(SPACE, source, end));
    if (tokens.push(token) > MOST_TOKENS + 1)
      throw new SyntaxProblem(token, `a formula may have ${MOST_TOKENS} words and signs`, "Split it into rules.");
    if (token.kind === "end") return tokens;
    end = token.end;
  }
}
