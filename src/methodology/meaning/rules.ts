import type {
  Computation,
  ConditionDefinition,
  RuleDefinition,
  Selection,
  StepDefinition,
} from "../../interpreter/definition.ts";
import { printExpression } from "../../interpreter/syntax/print.ts";
import { type Element, type Facet, type Facets, inAnyOrder, inOrder } from "./element.ts";
import { binding, computed, formula, list, message, notesOf, text, under } from "./facets.ts";
import { termOf } from "./terms.ts";

export function conditions(
  kind: "filter" | "check" | "warning" | "attention",
  parts: readonly ConditionDefinition[],
): Element[] {
  const key = kind === "filter" || kind === "check" ? "holds" : "when";
  return parts.map((part) => ({
    kind,
    id: part.id,
    part,
    facets: { [key]: formula(part.condition), message: message(part.message), ...notesOf(part) },
  }));
}

export function spelledType(spelling: string | undefined): Facet | undefined {
  return text(spelling?.replace(/\s+/g, " "));
}

function computation(body: Computation | undefined): Facets {
  return body?.kind === "value" ? { value: formula(body.formula) } : under("record", body?.fields, formula);
}

function step(kind: "step" | "case", part: StepDefinition): Element {
  const { id, when, tag, result, warn, warnIfMissing } = part;
  const facets = {
    when: formula(when),
    ...("message" in result ? { [result.kind]: message(result.message) } : computation(result)),
    tag: text(tag?.text),
    warn: message(warn),
    warn_if_missing: message(warnIfMissing),
    ...notesOf(part, "computation"),
  };
  return { kind, id, part, form: result.kind, facets };
}

function ordering(keys: Selection["orderBy"]): Facet | undefined {
  if (keys.length === 0) return undefined;
  return computed(
    keys.map((key) => [termOf(key.formula.expression), key.descending ? "desc" : "asc"]),
    () => keys.map((key) => printExpression(key.formula.expression) + (key.descending ? " desc" : "")).join(", "),
  );
}

function bodyOf({ body }: RuleDefinition): Pick<Element, "form" | "facets" | "groups"> {
  if ("steps" in body) {
    const steps = body.steps.map((part) => step(body.kind === "cases" ? "case" : "step", part));
    return { form: body.kind, facets: {}, groups: { [body.kind]: inOrder(steps) } };
  }
  if (!("where" in body)) return { form: body.kind, facets: computation(body) };
  return {
    form: body.result ? `${body.kind} ${body.result.kind}` : body.kind,
    facets: {
      [body.kind]: binding(body),
      group_by: ordering(body.groupBy.map((key) => ({ formula: key, descending: false }))),
      order_by: ordering(body.orderBy),
      take: formula(body.take),
      ...computation(body.result),
    },
    groups: { where: inOrder(conditions("filter", body.where)) },
  };
}

export function rule(part: RuleDefinition): Element {
  const { form, facets, groups } = bodyOf(part);
  return {
    kind: "rule",
    id: part.id,
    part,
    form,
    facets: {
      for: list(part.subjects.map((subject) => subject.text)),
      gives: spelledType(part.gives?.text),
      ...facets,
      missing: message(part.missing),
      ...notesOf(part, "computation"),
    },
    groups: {
      checks: inOrder(conditions("check", part.checks)),
      ...groups,
      warnings: inAnyOrder(conditions("warning", part.warnings)),
    },
  };
}
