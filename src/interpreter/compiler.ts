import { BUILTINS } from "../builtins/index.ts";
import { type Diagnostic, locate, Refusal, type Span } from "../values/diagnostics.ts";
import { isStackOverflow, LIMITS } from "../values/limits.ts";
import { suggest } from "../values/spelling.ts";
import type { ColumnDefinition } from "../values/table.ts";
import { listOf, NOTHING, type Type } from "../values/types.ts";
import { ALLOWANCES, partsOf } from "./allowances.ts";
import type { Definition, Reference, RuleDefinition } from "./definition.ts";
import { SPECIAL_FORMS } from "./formulas/special-forms.ts";
import type { Machine } from "./machine.ts";
import { CompiledRule } from "./rules/rule.ts";
import { Searches } from "./rules/searches.ts";
import { Owner } from "./scope.ts";
import { KEYWORDS } from "./syntax/tokens.ts";

const SCALAR_KINDS = ["number", "text", "boolean", "date", "datetime", "time"] as const;

export function typeOfColumn({ type, values, codeLength }: ColumnDefinition): Type {
  return type === "text" ? { kind: type, values, codeLength } : { kind: type };
}

export function isReserved(name: string): boolean {
  return name === "date" || KEYWORDS.has(name);
}

export function isFunction(name: string): boolean {
  return BUILTINS.has(name) || SPECIAL_FORMS.has(name);
}

/** What is known while one version is checked and compiled. Rules are compiled on first use, so types are inferred. */
export class Compiler {
  readonly diagnostics: Diagnostic[] = [];
  readonly owners = new Map<string, Owner>();
  readonly searches = new Searches();
  private errors = 0;
  private readonly rules = new Map<string, CompiledRule>();
  private readonly subjectTypes = new Map<string, Type>();
  /** The rules being compiled, outermost first, each with whether it was handed other arguments than the caller's. */
  private readonly open: { readonly rule: CompiledRule; readonly forAnother: boolean }[] = [];

  constructor(
    readonly definition: Definition,
    readonly machine: Machine,
  ) {}

  report(severity: Diagnostic["severity"], span: Span, message: string, remedy?: string, clause?: string): void {
    this.diagnostics.push({ severity, message, remedy, clause, ...locate(span) });
    if (severity !== "error" || ++this.errors < ALLOWANCES.errors) return;
    const last = {
      severity,
      message: `the check stops after ${ALLOWANCES.errors} errors`,
      remedy: "Mend these first.",
    };
    throw new Refusal([...this.diagnostics.filter((each) => each.severity === "error"), last]);
  }

  owner(path: string, clause?: string): Owner {
    const owner = this.owners.get(path) ?? new Owner(path, clause);
    this.owners.set(path, owner);
    return owner;
  }

  /** What the name stands for, if it is taken. */
  meaningOf(name: string): string | undefined {
    const { rules, parameters, lookups, tables } = this.definition;
    if (isReserved(name)) return "a word of the language";
    if (rules.has(name)) return "a rule";
    if (parameters.has(name)) return "a parameter";
    if (lookups.has(name)) return "a lookup";
    return tables.has(name) ? "a table" : undefined;
  }

  checkVariable({ text, span }: Reference): void {
    const meaning = this.meaningOf(text);
    if (meaning) this.report("error", span, `"${text}" is already ${meaning}`, "Choose another name.");
  }

  /** Undefined, and reported at `span`, where the rule would depend on itself in a way that cannot end. */
  rule(definition: RuleDefinition, span: Span, forAnother: boolean): CompiledRule | undefined {
    const known = this.rules.get(definition.id);
    if (known) return this.reentered(known, span, forAnother);
    if (this.open.length >= LIMITS.callDepth) {
      this.report("error", span, `rules may call one another ${LIMITS.callDepth} deep`);
      return undefined;
    }
    const rule = new CompiledRule(definition, this);
    this.rules.set(definition.id, rule);
    const depth = this.open.push({ rule, forAnother });
    try {
      rule.compile();
    } catch (thrown) {
      if (depth > 1 || !isStackOverflow(thrown)) throw thrown;
      this.report(
        "error",
        span,
        `"${definition.id}" rests on too deep a chain of long formulas`,
        "Shorten the formulas.",
      );
    }
    this.open.length = depth - 1;
    if (partsOf(rule.type) > ALLOWANCES.valueParts) {
      const message = `"${definition.id}" gives lists and records nested into over ${ALLOWANCES.valueParts} parts`;
      this.report("error", definition.span, message, "Keep the parts in separate rules.");
      rule.type = NOTHING;
    }
    return rule;
  }

  private reentered(rule: CompiledRule, span: Span, forAnother: boolean): CompiledRule | undefined {
    const start = this.open.findIndex((entry) => entry.rule === rule);
    if (start < 0) return rule;
    const cycle = this.open.slice(start);
    const { id, gives, clause } = rule.definition;
    const chain = [...cycle.map((entry) => entry.rule.definition.id), id].join(" → ");
    if (!forAnother && !cycle.slice(1).some((entry) => entry.forAnother)) {
      this.report(
        "error",
        span,
        `"${id}" depends on itself: ${chain}`,
        "A rule may call itself only for another row.",
        clause,
      );
      return undefined;
    }
    if (!gives) {
      const remedy = `If that is meant, say what "${id}" gives, such as "gives: number".`;
      this.report("error", span, `"${id}" depends on itself: ${chain}`, remedy, clause);
      return undefined;
    }
    for (const entry of cycle) entry.rule.owner.cost = Number.POSITIVE_INFINITY;
    return rule;
  }

  subjectType({ text, span }: Reference, user: Owner): Type {
    const spelling = this.definition.subjects.get(text);
    if (!spelling) {
      const remedy = suggest(text, this.definition.subjects.keys());
      const likely = remedy?.startsWith("Did") ? remedy : 'Declare it under "subjects", with its type.';
      this.report("error", span, `unknown subject "${text}"`, likely, user.clause);
      return NOTHING;
    }
    const type = this.subjectTypes.get(text) ?? this.spelledType(spelling, true);
    this.subjectTypes.set(text, type);
    return type;
  }

  /** `number`, `deals`, `deals.method`, `list of deals`, or the name of a rule or lookup. */
  spelledType({ text, span }: Reference, itemOfList: boolean): Type {
    if (text.startsWith("list of ")) return listOf(this.spelledType({ text: text.slice(8).trim(), span }, true));
    const { tables, rules, lookups, unreadable } = this.definition;
    const [name = "", field] = text.split(".");
    const scalar = SCALAR_KINDS.find((kind) => kind === text);
    if (scalar) return { kind: scalar };
    const table = tables.get(name);
    if (table && field === undefined) return { kind: "row", table };
    const column = table?.columns.find((candidate) => candidate.name === field);
    if (column) return typeOfColumn(column);
    const lookup = lookups.get(text);
    if (lookup)
      return { kind: "record", fields: new Map(lookup.columns.map((each) => [each.name, { kind: each.type }])) };
    const rule = rules.get(text);
    if (rule) {
      const type = this.rule(rule, span, false)?.type ?? NOTHING;
      return itemOfList && type.kind === "list" ? type.item : type;
    }
    const choices = table
      ? table.columns.map((each) => `${name}.${each.name}`)
      : [...SCALAR_KINDS, ...tables.keys(), ...rules.keys(), ...lookups.keys()];
    if (!unreadable.has(name)) this.report("error", span, `unknown type "${text}"`, suggest(text, choices));
    return NOTHING;
  }
}
