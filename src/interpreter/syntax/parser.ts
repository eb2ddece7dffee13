import { LIMITS } from "../../values/limits.ts";
import { type BinaryOperator, binary, type Expression, negation, SyntaxProblem } from "./expression.ts";
import { KEYWORDS, type Token, tokenize } from "./tokens.ts";

const COMPARISONS: readonly BinaryOperator[] = ["==", "!=", "<=", ">=", "<", ">", "in"];

type Precedence = ReadonlyMap<string, number>;
const CONNECTIVES: Precedence = new Map(Object.entries({ otherwise: 0, or: 1, and: 2 }));
const ARITHMETIC: Precedence = new Map(Object.entries({ "+": 0, "-": 0, "*": 1, "/": 1 }));

/** Recursive descent, loosest level first. */
class Parser {
  private readonly tokens: readonly Token[];
  private position = 0;
  private next: Token;
  /** Of the last token taken. */
  private end = 0;
  private depth = 0;

  constructor(source: string) {
    this.tokens = tokenize(source);
    this.next = this.tokens[0] as Token;
  }

  private advance(): void {
    this.end = this.next.end;
    this.next = this.tokens[++this.position] as Token;
  }

  accept(text: string): boolean {
    if (this.next.text !== text) return false;
    this.advance();
    return true;
  }

  private acceptOneOf<T extends string>(texts: readonly T[]): T | undefined {
    const text = this.next.text as T;
    return texts.includes(text) && this.accept(text) ? text : undefined;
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
    this.advance();
    return text;
  }

  private nested(parse: (this: Parser) => Expression): Expression {
    if (++this.depth > LIMITS.formulaDepth) {
      throw new SyntaxProblem(this.next, `a formula may nest ${LIMITS.formulaDepth} deep`, "Split it into rules.");
    }
    const expression = parse.call(this);
    this.depth--;
    return expression;
  }

  /** Operands joined from left to right by the operators that bind at least as tightly as `least`. */
  private chain(operators: Precedence, least: number, operand: (this: Parser) => Expression): Expression {
    let left = operand.call(this);
    for (;;) {
      const operator = this.next.text as BinaryOperator;
      const tightness = operators.get(operator);
      if (tightness === undefined || tightness < least) return left;
      this.advance();
      left = binary(operator, left, this.chain(operators, tightness + 1, operand));
    }
  }

  expression(): Expression {
    return this.nested(this.connected);
  }

  private connected(): Expression {
    return this.chain(CONNECTIVES, 0, this.negated);
  }

  private negated(): Expression {
    const { start } = this.next;
    if (!this.accept("not")) return this.comparison();
    const operand = this.nested(this.negated);
    return negation(operand, { start, end: this.end });
  }

  private comparison(): Expression {
    const left = this.sum();
    if (this.accept("is")) {
      const state = this.acceptOneOf(["missing", "present"] as const);
      if (!state) throw this.unexpected('"missing" or "present"', 'Compare values with "==".');
      return { kind: "unary", operator: `is ${state}`, operand: left, start: left.start, end: this.end };
    }
    if (this.accept("not")) {
      this.expect("in");
      return binary("not in", left, this.sum());
    }
    const operator = this.acceptOneOf(COMPARISONS);
    if (!operator) return left;
    const comparison = binary(operator, left, this.sum());
    if (COMPARISONS.includes(this.next.text as BinaryOperator)) {
      throw new SyntaxProblem(this.next, "comparisons cannot be chained", "Write a < b and b < c.");
    }
    return comparison;
  }

  private sum(): Expression {
    return this.chain(ARITHMETIC, 0, this.signed);
  }

  private signed(): Expression {
    const { start } = this.next;
    if (this.accept("-")) {
      return { kind: "unary", operator: "-", operand: this.nested(this.signed), start, end: this.end };
    }
    const base = this.fields();
    if (!this.accept("^")) return base;
    const exponent = this.nested(this.signed);
    return binary("^", base, exponent);
  }

  private fields(): Expression {
    let of = this.primary();
    while (this.accept(".")) {
      const { kind, text } = this.next;
      if (kind !== "word") throw this.unexpected("a column's name");
      this.advance();
      of = { kind: "field", of, name: text, start: of.start, end: this.end };
    }
    return of;
  }

  private primary(): Expression {
    const { start, literal, kind, text } = this.next;
    if (literal) {
      this.advance();
      return { kind: "literal", type: literal.type, value: literal.value, start, end: this.end };
    }
    if (this.accept("missing")) return { kind: "missing", start, end: this.end };
    if (this.accept("if")) return this.conditional(start);
    if (this.accept("(")) {
      const inner = this.expression();
      this.expect(")");
      return { ...inner, start, end: this.end };
    }
    if (this.accept("[")) {
      const items = this.items("]");
      const [only] = items;
      // In `[[x for x in xs]]` the inner list starts before its item, at a bracket of its own.
      const unbracketed = items.length === 1 && only?.kind === "each" && only.start === only.item.start;
      return unbracketed ? { ...only, start, end: this.end } : { kind: "list", items, start, end: this.end };
    }
    if (kind !== "word" || KEYWORDS.has(text)) throw this.unexpected("a value or a name");
    const name = this.name();
    if (!this.accept("(")) return { kind: "name", name, start, end: this.end };
    return { kind: "call", name, arguments: this.items(")"), start, end: this.end };
  }

  private conditional(start: number): Expression {
    const condition = this.expression();
    this.expect("then");
    const whenTrue = this.expression();
    this.expect("else");
    return { kind: "if", condition, whenTrue, whenFalse: this.expression(), start, end: this.end };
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
      return { kind: "search", body: item, variable, bounds, start: item.start, end: this.end };
    }
    this.expect("in");
    const source = this.expression();
    const condition = this.accept("if") ? this.expression() : undefined;
    return { kind: "each", item, by, variable, source, condition, start: item.start, end: this.end };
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
    descending: !parser.accept("asc") && parser.accept("desc"),
  }));
}
