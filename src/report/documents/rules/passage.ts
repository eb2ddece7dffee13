import type { Computation, Part } from "../../../interpreter/definition.ts";
import type { Expression, Formula, Message } from "../../../interpreter/syntax/expression.ts";
import { type Block, type Maths, type Phrase, paragraph, type Role, strong } from "../model.ts";
import { type Context, titleOf, typeOf } from "./context.ts";
import { Legend } from "./legend.ts";
import { Speaker } from "./sentences.ts";
import { isArithmetic, plainSign, typeset } from "./typeset.ts";
import { fill, WORDS } from "./words.ts";

function chainOf(expression: Expression, operator: "and" | "or"): Expression[] {
  if (expression.kind !== "binary" || expression.operator !== operator) return [expression];
  return [...chainOf(expression.left, operator), ...chainOf(expression.right, operator)];
}

/** A few sentences that share one legend. */
export class Passage {
  readonly speaker: Speaker;
  private readonly legend = new Legend();
  private readonly said: Block[] = [];

  constructor(private readonly context: Context) {
    this.speaker = new Speaker(context, this.legend);
  }

  add(content: Phrase, role?: Role): this {
    const [last, end] = content.slice(-2);
    // A unit's abbreviation may already end the sentence.
    const isEnded = end === "." && typeof last === "string" && last.endsWith(".");
    this.said.push(paragraph(isEnded ? content.slice(0, -1) : content, role));
    return this;
  }

  items(items: readonly Phrase[]): this {
    for (const [position, item] of items.entries())
      this.add(["–\u00a0", ...item, position === items.length - 1 ? "." : ";"], "item");
    return this;
  }

  say({ expression }: Formula): Phrase {
    return this.speaker.say(expression);
  }

  condition({ expression }: Formula): Phrase {
    return this.speaker.condition(expression);
  }

  /** What a message would be filled with stands in square brackets. */
  message(message: Message | undefined): Phrase {
    const pieces = message?.[this.context.language] ?? [];
    const said = pieces.flatMap((piece) => (typeof piece === "string" ? [piece] : ["[", ...this.say(piece), "]"]));
    const last = said.at(-1);
    return typeof last === "string" && /[.!?]\s*$/.test(last) ? said : [...said, "."];
  }

  computation(computation: Computation): this {
    const { language } = this.context;
    const words = WORDS[language];
    if (computation.kind === "record") {
      const fields = [...computation.fields].map(([id, formula]) => [
        `${titleOf({ id }, language)}: `,
        ...this.say(formula),
      ]);
      return this.add([words.record]).items(fields);
    }
    const { expression } = computation.formula;
    const isCondition =
      expression.kind !== "literal" && expression.kind !== "if" && typeOf(expression, this.context).kind === "boolean";
    const joint = expression.kind === "binary" ? expression.operator : undefined;
    if (joint === "and" || joint === "or") {
      const parts = chainOf(expression, joint);
      if (parts.length > 2)
        return this.add([words.chains[joint]], "lead").items(parts.map((part) => this.speaker.condition(part)));
    }
    if (isCondition) return this.add(fill(words.condition, this.speaker.condition(expression)));
    if (!isArithmetic(expression) || plainSign(expression))
      return this.add(fill(words.value, this.speaker.say(expression)));
    const { rule } = this.context;
    const result: Maths = rule
      ? [...this.speaker.symbolFor({ kind: "name", name: rule, start: 0, end: 0 }), { kind: "operator", text: "=" }]
      : [];
    return this.add([words.byFormula], "lead").add(
      [{ math: [...result, ...typeset(expression, this.speaker)] }],
      "formula",
    );
  }

  get blocks(): Block[] {
    return [...this.said, ...this.legend.paragraphs(WORDS[this.context.language].where)];
  }
}

/** Our reading of a part, and what is assumed about it. */
export function remarksOn(part: Pick<Part, "reading" | "assumed">, { language }: Pick<Context, "language">): Block[] {
  return (["reading", "assumed"] as const).flatMap((role) => {
    const text = part[role]?.[language];
    return text ? [paragraph([strong(WORDS[language][role]), text], role)] : [];
  });
}
