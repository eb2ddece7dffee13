import { LIMITS } from "../../values/limits.ts";
import { type BinaryOperator, binary, type Expression, negation, type Range, SyntaxProblem } from "./expression.ts";
import { KEYWORDS, type Token, tokenize } from "./tokens.ts";

const COMPARISONS: readonly BinaryOperator[] = ["==", "!=", "<=", ">=", "<", ">", "in"];

/** Recursive descent, one method for each level of precedence, loosest first. */
class Parser {
  private readonly tokens: readonly Token[];
  private position = 0;
  private depth = 0;

  constructor(source: string) {
    this.tokens = tokenize(source);
  }

  private get next(): Token {
    return this.tokens[this.position] as Token;
  }

  private since(start: number): Range {
    return { start, end: this.tokens[this.position - 1]?.end ?? start };
  }

  accept<T extends string>(...texts: readonly T[]): T | undefined {
    const text = this.next.text as T;
    if (!texts.includes(text)) return undefined;
    this.position++;
    return text;
  }

  private unexpected(expected: string, remedy?: string): SyntaxProblem {
    const found = this.next.kind === "end" ? "the end of the formula" : `"${this.next.text}"`;
    return new SyntaxProblem(this.next, `expected ${expected}, found ${found}`, remedy);
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  finish(): void {
    if (this.next.kind === "end") return;
    const afterFigure = this.tokens[this.position - 1]?.literal?.type === "number";
    const figure = afterFigure && (this.next.text === "," || this.next.literal?.type === "number");
    throw this.unexpected(
      "an operator",
      figure ? "Write numbers with a decimal point and no spaces: 1234.5." : undefined,
    );
  }

  name(): string {
    const { kind, text } = this.next;
    if (kind !== "word" || KEYWORDS.has(text)) throw this.unexpected("a name");
    this.position++;
    return text;
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > LIMITS.formulaDepth) {
      throw new SyntaxProblem(this.next, `a formula may nest ${LIMITS.formulaDepth} deep`, "Split it into rules.");
    }
    const expression = parse();
    this.depth--;
    return expression;
  }

  private chain(operators: readonly BinaryOperator[], operand: () => Expression): Expression {
    let left = operand();
    for (let operator = this.accept(...operators); operator; operator = this.accept(...operators)) {
      left = binary(operator, left, operand());
    }
    return left;
  }

  expression(): Expression {
    return this.nested(() =>
      this.chain(["otherwise"], () => this.chain(["or"], () => this.chain(["and"], () => this.negated()))),
    );
  }

  private negated(): Expression {
    const { start } = this.next;
    if (!this.accept("not")) return this.comparison();
    const operand = this.nested(() => this.negated());
    return negation(operand, this.since(start));
  }

  private comparison(): Expression {
    const left = this.sum();
    if (this.accept("is")) {
      const state = this.accept("missing", "present");
      if (!state) throw this.unexpected('"missing" or "present"', 'Compare values with "==".');
      return { kind: "unary", operator: `is ${state}`, operand: left, ...this.since(left.start) };
    }
    if (this.accept("not")) {
      this.expect("in");
      return binary("not in", left, this.sum());
    }
    const operator = this.accept(...COMPARISONS);
    if (!operator) return left;
    const comparison = binary(operator, left, this.sum());
    if (COMPARISONS.includes(this.next.text as BinaryOperator)) {
      throw new SyntaxProblem(this.next, "comparisons cannot be chained", "Write a < b and b < c.");
    }
    return comparison;
  }

  private sum(): Expression {
    return this.chain(["+", "-"], () => this.chain(["*", "/"], () => this.signed()));
  }

  private signed(): Expression {
    const { start } = this.next;
    if (this.accept("-")) {
      return { kind: "unary", operator: "-", operand: this.nested(() => this.signed()), ...this.since(start) };
    }
    const base = this.fields();
    if (!this.accept("^")) return base;
    const exponent = this.nested(() => this.signed());
    return binary("^", base, exponent);
  }

  private fields(): Expression {
    let of = this.primary();
    while (this.accept(".")) {
      const { kind, text } = this.next;
      if (kind !== "word") throw this.unexpected("a column's name");
      this.position++;
      of = { kind: "field", of, name: text, ...this.since(of.start) };
    }
    return of;
  }

  private primary(): Expression {
    const { start, literal, kind, text } = this.next;
    if (literal) {
      this.position++;
      return { kind: "literal", ...literal, ...this.since(start) };
    }
    if (this.accept("missing")) return { kind: "missing", ...this.since(start) };
    if (this.accept("if")) return this.conditional(start);
    if (this.accept("(")) {
      const inner = this.expression();
      this.expect(")");
      return { ...inner, ...this.since(start) };
    }
    if (this.accept("[")) {
      const items = this.items("]");
      const [only] = items;
      // In `[[x for x in xs]]` the inner list starts before its item, at a bracket of its own.
      const unbracketed = items.length === 1 && only?.kind === "each" && only.start === only.item.start;
      return unbracketed ? { ...only, ...this.since(start) } : { kind: "list", items, ...this.since(start) };
    }
    if (kind !== "word" || KEYWORDS.has(text)) throw this.unexpected("a value or a name");
    const name = this.name();
    if (!this.accept("(")) return { kind: "name", name, ...this.since(start) };
    return { kind: "call", name, arguments: this.items(")"), ...this.since(start) };
  }

  private conditional(start: number): Expression {
    const condition = this.expression();
    this.expect("then");
    const whenTrue = this.expression();
    this.expect("else");
    return { kind: "if", condition, whenTrue, whenFalse: this.expression(), ...this.since(start) };
  }

  private items(closing: string): Expression[] {
    const items: Expression[] = [];
    if (this.accept(closing)) return items;
    do items.push(this.item());
    while (this.accept(","));
    if (!this.accept(closing)) throw this.unexpected(`"," or "${closing}"`);
    return items;
  }

  private item(): Expression {
    const item = this.expression();
    const by = this.accept("by") ? this.expression() : undefined;
    if (by) this.expect("for");
    else if (!this.accept("for")) return item;
    const variable = this.name();
    if (!by && this.accept("from")) {
      const bounds = [this.expression()];
      this.expect("to");
      bounds.push(this.expression());
      if (this.accept("step")) bounds.push(this.expression());
      return { kind: "search", body: item, variable, bounds, ...this.since(item.start) };
    }
    this.expect("in");
    const source = this.expression();
    const condition = this.accept("if") ? this.expression() : undefined;
    return { kind: "each", item, by, variable, source, condition, ...this.since(item.start) };
  }
}

function parseWhole<T>(source: string, parse: (parser: Parser) => T): T {
  const parser = new Parser(source);
  const result = parse(parser);
  parser.finish();
  return result;
}

/** These three throw a `SyntaxProblem`. */
export function parseExpression(source: string): Expression {
  return parseWhole(source, (parser) => parser.expression());
}

/** `deal in deals` */
export function parseBinding(source: string): { variable: string; expression: Expression } {
  return parseWhole(source, (parser) => {
    const variable = parser.name();
    parser.expect("in");
    return { variable, expression: parser.expression() };
  });
}

/** `deal.time desc` */
export function parseOrdering(source: string): { descending: boolean; expression: Expression } {
  return parseWhole(source, (parser) => ({
    expression: parser.expression(),
    descending: parser.accept("asc", "desc") === "desc",
  }));
}
