// A formula as words. Its arithmetic is typeset, and the symbols go to a legend.

import { itemType } from "../../../builtins/builtin.ts";
import { BUILTINS } from "../../../builtins/index.ts";
import type { Expression, ExpressionOf } from "../../../interpreter/syntax/expression.ts";
import { precedenceOf, printExpression } from "../../../interpreter/syntax/print.ts";
import type { ColumnDefinition } from "../../../values/table.ts";
import { NUMBER } from "../../../values/types.ts";
import { joined, type Maths, type Phrase } from "../model.ts";
import { type Context, columnOf, shortTitle, subjectColumn, subjectLabel, typeOf, withVariable } from "./context.ts";
import { functionPhrase, ROUNDINGS } from "./functions.ts";
import type { Legend } from "./legend.ts";
import { lettersIn, symbolsWanted } from "./symbols.ts";
import { constant, letter, nameOf, term } from "./terms.ts";
import { isArithmetic, plainSign, type Symbols, typeset } from "./typeset.ts";
import { fill, WORDS } from "./words.ts";

const MOMENTS = ["date", "datetime", "time"];

/** A condition that is only named, and so needs a verb. */
function isFlag(expression: Expression): boolean {
  return expression.kind === "call" ? !functionPhrase(expression.name) : "name" in expression;
}

export class Speaker implements Symbols {
  constructor(
    private readonly context: Context,
    private readonly legend: Legend,
  ) {}

  get language() {
    return this.context.language;
  }

  private get words() {
    return WORDS[this.language];
  }

  symbolFor(expression: Expression): Maths {
    const own = expression.kind === "name" ? this.context.letters.get(expression.name) : undefined;
    if (own) return [{ kind: "symbol", text: own }];
    const indices = lettersIn(expression, this.context);
    const key = `${printExpression(expression)} ${indices.join()}`;
    return this.legend.symbol(key, symbolsWanted(expression, this.context), indices, () => this.say(expression));
  }

  private within({ variable, source }: ExpressionOf<"each">, text: string): Speaker {
    return new Speaker(withVariable(this.context, variable, itemType(typeOf(source, this.context)), text), this.legend);
  }

  private filtered(rows: Phrase, { condition }: ExpressionOf<"each">): Phrase {
    return condition ? fill(this.words.having, rows, this.condition(condition)) : rows;
  }

  enter(loop: ExpressionOf<"each">): [string, Symbols] {
    const text = this.legend.letter();
    const inner = this.within(loop, text);
    const meaning = () => inner.filtered(fill(this.words.runsOver, this.operand(loop.source)), loop);
    this.legend.explain(text, [{ kind: "symbol", text }], meaning);
    return [text, inner];
  }

  private each(loop: ExpressionOf<"each">): Phrase {
    const { item, by, variable, source } = loop;
    const text = this.legend.letter();
    const inner = this.within(loop, text);
    const items = by ? fill(this.words.weighted, inner.operand(item), inner.operand(by)) : inner.operand(item);
    const template = !by && item.kind === "name" && item.name === variable ? this.words.items : this.words.each;
    return inner.filtered(fill(template, items, letter(text), this.operand(source)), loop);
  }

  /** In brackets, unless it is plainly one thing. */
  operand(expression: Expression, column?: ColumnDefinition): Phrase {
    const said = this.say(expression, column);
    const { kind } = expression;
    const isPhrase =
      kind === "call" && functionPhrase(expression.name) && !["day", "required"].includes(expression.name);
    const isLong = isPhrase || kind === "each" || kind === "list" || precedenceOf(expression) < 10;
    const isTypeset = isArithmetic(expression) && !plainSign(expression);
    return isLong && !isTypeset ? ["(", ...said, ")"] : said;
  }

  private listed(items: readonly Expression[]): Phrase {
    const said = items.map((item) => this.operand(item));
    return said.length < 2
      ? said.flat()
      : [...joined(said.slice(0, -1), ", "), this.words.and, ...said.slice(-1).flat()];
  }

  private field(expression: ExpressionOf<"field">): Phrase {
    const { of, name } = expression;
    const named = term(shortTitle(columnOf(expression, this.context) ?? { name }, this.language), this.language);
    if (of.kind !== "name" || !this.context.scope.variables.has(of.name))
      return fill(this.words.field, [named], this.operand(of));
    const row = this.context.letters.has(of.name) ? this.say(of) : [subjectLabel(of.name, this.context)];
    return of.name === this.context.main ? [named] : [named, " (", ...row, ")"];
  }

  /** A rule, parameter or lookup, with the arguments that are not simply the caller's own. */
  private named(name: string, written: readonly Expression[], column?: ColumnDefinition): Phrase {
    const { context } = this;
    const subjects = context.scope.variables.has(name) ? [] : (context.definition.rules.get(name)?.subjects ?? []);
    const unnamed = Math.max(subjects.length - written.length, 0);
    const looped = subjects.slice(0, unnamed).flatMap(({ text }) => context.letters.get(text) ?? []);
    const given = written.map((argument, position) => {
      const subject = subjects[unnamed + position]?.text;
      const isObvious = subject === undefined || (argument.kind === "name" && argument.name === subject);
      return [
        isObvious ? "" : `${subjectLabel(subject, context)}: `,
        ...this.say(argument, subjectColumn(subject ?? "", context)),
      ];
    });
    const all = [...looped.map(letter), ...given];
    return [...nameOf(name, context, column), ...(all.length > 0 ? [" (", ...joined(all, "; "), ")"] : [])];
  }

  private search(template: string, { body, variable, bounds }: ExpressionOf<"search">): Phrase {
    const text = this.legend.letter(variable.charAt(0));
    const inner = new Speaker(withVariable(this.context, variable, NUMBER, text), this.legend);
    const [from = [], to = [], step] = bounds.map((bound) => this.operand(bound));
    const range = fill(this.words.search, letter(text), from, to);
    return fill(template, [{ math: typeset(body, inner) }], step ? fill(this.words.step, range, step) : range);
  }

  private call({ name, arguments: written }: ExpressionOf<"call">): Phrase {
    const template = functionPhrase(name)?.[this.language];
    const [first] = written;
    if (!template || !first) return this.named(name, written);
    if (first.kind === "search") return this.search(template, first);
    if (written.length === 1 && first.kind === "call" && first.name === "present")
      return fill(template, this.say(first));
    if (written.length > 1 && BUILTINS.get(name)?.form) return fill(template, this.listed(written));
    const phrases = written.flatMap((argument, position): Phrase[] => {
      // `by` hands over two lists.
      if (argument.kind === "each" && argument.by)
        return [argument.item, argument.by].map((item) => this.operand({ ...argument, item, by: undefined }));
      const mode = name === "round" && position === 2 && argument.kind === "literal" && ROUNDINGS.get(argument.value);
      return [mode ? [mode[this.language]] : this.operand(argument)];
    });
    return fill(template, ...phrases);
  }

  private binary({ operator, left, right }: ExpressionOf<"binary">): Phrase {
    const { operators, ofDates } = this.words;
    if (operator === "and" || operator === "or") {
      const side = (part: Expression): Phrase => {
        const isMixed = precedenceOf(part) <= 4 && !(part.kind === "binary" && part.operator === operator);
        return isMixed && part.kind !== "unary" ? ["(", ...this.condition(part), ")"] : this.condition(part);
      };
      return fill(operators[operator], side(left), side(right));
    }
    const ofMoments = operator in ofDates && MOMENTS.includes(typeOf(left, this.context).kind);
    const templates: Readonly<Record<string, string>> = ofMoments ? ofDates : operators;
    const column = columnOf(left, this.context);
    const continues = operator === "otherwise" && left.kind === "binary" && left.operator === operator;
    const first = continues || (left.kind === "call" && operator !== "otherwise") ? this.say(left) : this.operand(left);
    return fill(templates[operator] as string, first, this.operand(right, column));
  }

  condition(expression: Expression): Phrase {
    return isFlag(expression) ? fill(this.words.holds, this.say(expression)) : this.say(expression);
  }

  /** `column` is the one that the expression is compared with, which names its values. */
  say(expression: Expression, column?: ColumnDefinition): Phrase {
    const sign = plainSign(expression);
    if (sign && expression.kind === "binary")
      return [...this.operand(expression.left), ` ${sign} `, ...this.operand(expression.right)];
    if (expression.kind === "unary" && expression.operator === "-" && expression.operand.kind === "literal")
      return ["−", ...this.say(expression.operand)];
    if (isArithmetic(expression)) return [{ math: typeset(expression, this) }];
    switch (expression.kind) {
      case "literal":
        return [constant(expression.value, expression.type, this.language, column)];
      case "name":
        return this.named(expression.name, [], column);
      case "field":
        return this.field(expression);
      case "unary": {
        const { operator, operand } = expression;
        if (operator === "not" && isFlag(operand)) return fill(this.words.fails, this.say(operand));
        return fill(this.words.operators[operator as "not"], this.operand(operand));
      }
      case "binary":
        return this.binary(expression);
      case "if": {
        const { condition, whenTrue, whenFalse } = expression;
        const first = whenTrue.kind === "if" ? this.operand(whenTrue) : this.say(whenTrue);
        return fill(this.words.choice, this.condition(condition), first, this.say(whenFalse));
      }
      case "list": {
        const items = expression.items.map((item) => this.say(item, column));
        return items.length > 0 ? joined(items, "; ") : [this.words.emptyList];
      }
      case "each":
        return this.each(expression);
      case "call":
        return this.call(expression);
      default:
        return [this.words.noValue];
    }
  }
}
