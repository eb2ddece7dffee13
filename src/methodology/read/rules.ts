import type {
  Choice,
  Computation,
  ConditionDefinition,
  Part,
  RuleDefinition,
  Selection,
  StepDefinition,
} from "../../interpreter/definition.ts";
import { child, type Entry, entriesOf, itemsOf, type Node, scalarAt, scalarsOf } from "../yaml/tree.ts";
import { formulaAt, messageAt, readBinding, readFormula, readFormulas, readOrdering } from "./formulas.ts";
import { type Reader, readParts, reference, referenceAt } from "./reader.ts";

const SELECTION_KEYS = ["where", "group_by", "order_by", "take"];

/** Filters, checks and warnings: a bare condition, or one under `holds` or `when`. */
export function readConditions(
  reader: Reader,
  parent: Pick<Part, "path">,
  node: Node,
  key: string,
): ConditionDefinition[] {
  return readParts(parent, node, key, (part, { value }) =>
    Object.assign(part, {
      condition: readFormula(reader, child(value, "holds") ?? child(value, "when") ?? value),
      message: messageAt(reader, value, "message"),
    }),
  );
}

function readComputation(reader: Reader, node: Node): Computation {
  const formula = formulaAt(reader, node, "value");
  return formula ? { kind: "value", formula } : { kind: "record", fields: readFormulas(reader, child(node, "record")) };
}

function readStep(reader: Reader, part: Part, entry: Entry): StepDefinition | undefined {
  const { value } = entry;
  const kind = reader.oneOf(entry, ["value", "record", "not_valued", "error"], "a step");
  if (!kind) return undefined;
  const message = kind === "not_valued" || kind === "error" ? messageAt(reader, value, kind) : undefined;
  return Object.assign(part, {
    when: formulaAt(reader, value, "when"),
    tag: referenceAt(value, "tag"),
    result: message ? { kind: kind as "not_valued" | "error", message } : readComputation(reader, value),
    warn: messageAt(reader, value, "warn"),
    warnIfMissing: messageAt(reader, value, "warn_if_missing"),
  });
}

function readChoice(reader: Reader, part: Part, node: Node, kind: Choice["kind"]): Choice {
  if (entriesOf(child(node, kind)).size === 0)
    reader.error(part.span, `"${kind}" has no steps`, "Add one, or remove the rule.");
  return { kind, steps: readParts(part, node, kind, (step, entry) => readStep(reader, step, entry)) };
}

function readSelection(reader: Reader, part: Part, entry: Entry): Selection | undefined {
  const { value } = entry;
  const kind = reader.oneOf(entry, ["select", "find", "first_of", "cases"], "a rule");
  const binding = kind && scalarAt(value, kind);
  if (!binding || (kind !== "select" && kind !== "find")) return undefined;
  const groupBy = itemsOf(child(value, "group_by")).map((item) => readFormula(reader, item));
  if (kind === "find") reader.forbid(value, ["take"], 'belongs with "select": "find" takes one row');
  else if (groupBy.length > 0)
    reader.forbid(value, ["value", "record"], 'cannot stand beside "select" with "group_by"');
  const computes =
    (child(value, "value") || child(value, "record")) && reader.oneOf(entry, ["value", "record"], "a rule");
  return {
    kind,
    ...readBinding(reader, binding),
    where: readConditions(reader, part, value, "where"),
    groupBy,
    orderBy: scalarsOf(child(value, "order_by")).map((item) => readOrdering(reader, item)),
    take: formulaAt(reader, value, "take"),
    result: computes ? readComputation(reader, value) : undefined,
  };
}

function readBody(reader: Reader, part: Part, entry: Entry): RuleDefinition["body"] | undefined {
  const { value } = entry;
  if (child(value, "select") || child(value, "find")) return readSelection(reader, part, entry);
  reader.forbid(value, SELECTION_KEYS, 'belongs with "select" or "find"');
  const kind = reader.oneOf(entry, ["value", "record", "first_of", "cases", "select", "find"], "a rule");
  if (kind === "first_of" || kind === "cases") return readChoice(reader, part, value, kind);
  return kind && readComputation(reader, value);
}

export function readRule(reader: Reader, part: Part, entry: Entry): RuleDefinition | undefined {
  const { value } = entry;
  const subjects = scalarsOf(child(value, "for")).map(reference);
  const repeated = subjects.find(({ text }, position) => subjects.findIndex((other) => other.text === text) < position);
  if (repeated)
    reader.error(repeated.span, `"${repeated.text}" is named twice`, "Declare a second subject of the same type.");
  const surroundings = {
    subjects,
    gives: referenceAt(value, "gives"),
    checks: readConditions(reader, part, value, "checks"),
    warnings: readConditions(reader, part, value, "warnings"),
    missing: messageAt(reader, value, "missing"),
  };
  const body = readBody(reader, part, entry);
  return body && Object.assign(part, surroundings, { body });
}
