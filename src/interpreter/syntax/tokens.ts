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
const TOKEN = new RegExp(
  `\\s*(?:(${WORD})|([=!<>]=|[-+*/^<>()[\\],.])|("[^"]*"|'[^']*')|` +
    "(\\d{4}-\\d\\d-\\d\\d(?:T[\\d:]+)?|\\d\\d:[\\d:]+|\\d+(?:\\.\\d+)?)|(\\S)|$)",
  "y",
);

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

/** The last token is always `end`. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (;;) {
    // By index: taking an array apart in order is slow in code that has only just started.
    const { 1: word, 2: symbol, 3: quoted, 4: figure, 5: stray } = TOKEN.exec(source) as RegExpExecArray;
    const text = word ?? symbol ?? quoted ?? figure ?? stray ?? "";
    const end = TOKEN.lastIndex;
    const start = end - text.length;
    if (stray) throw new SyntaxProblem({ start, end }, `"${stray}" has no meaning here`, HINTS[stray]);
    if (tokens.length > MOST_TOKENS) {
      throw new SyntaxProblem(
        { start, end },
        `a formula may have ${MOST_TOKENS} words and signs`,
        "Split it into rules.",
      );
    }
    if (!text) {
      tokens.push({ kind: "end", text, start, end });
      return tokens;
    }
    if (quoted) tokens.push({ kind: "literal", text, start, end, literal: { type: "text", value: text.slice(1, -1) } });
    else if (figure || word === "true" || word === "false") {
      tokens.push({ kind: "literal", text, start, end, literal: readLiteral(text, { start, end }) });
    } else tokens.push({ kind: word ? "word" : "symbol", text, start, end });
  }
}
