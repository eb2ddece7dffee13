import type { Definition, Part, RuleDefinition } from "../../interpreter/definition.ts";
import { describeValue } from "../../interpreter/describe.ts";
import { cellsByName } from "../../interpreter/outputs/rows.ts";
import { printExpression } from "../../interpreter/syntax/print.ts";
import type { TraceKind, TraceNode } from "../../interpreter/trace.ts";
import type { TracedRow } from "../../valuation/tracing.ts";
import { formatDay } from "../../values/dates.ts";
import { Decimal, formatDecimal } from "../../values/decimal.ts";
import { Fields } from "../../values/value.ts";
import type { Language } from "../../values/wording.ts";
import { outcomeOf, withFigures } from "./formulas.ts";
import type {
  ExplainedField,
  ExplainedRow,
  ExplainedRule,
  ExplainedSelection,
  ExplainedStep,
  Explanation,
  FittedPoint,
  Named,
  WorkedFormula,
} from "./model.ts";
import { rowsUsed, sourcesOf } from "./sources.ts";

function childrenOf(node: TraceNode, ...kinds: readonly TraceKind[]): TraceNode[] {
  return [...node.children].filter(({ kind }) => kinds.includes(kind));
}

function pointsOf({ outcome }: TraceNode): FittedPoint[] | undefined {
  const points = outcome instanceof Fields ? outcome.get("points") : undefined;
  if (!Array.isArray(points)) return undefined;
  const fitted = points.flatMap((point): FittedPoint[] => {
    const [x, y, fitted, kept] = ["x", "y", "fitted", "kept"].map((name) =>
      point instanceof Fields ? point.get(name) : undefined,
    );
    if (!(x instanceof Decimal && y instanceof Decimal && fitted instanceof Decimal)) return [];
    return [{ x: formatDecimal(x), y: formatDecimal(y), fitted: formatDecimal(fitted), kept: kept !== false }];
  });
  return fitted.length > 0 ? fitted : undefined;
}

class Builder {
  /** Each rule's node with its position. It grows while it is being walked. */
  readonly positions = new Map<TraceNode, number>();

  constructor(
    private readonly definition: Definition,
    private readonly language: Language,
  ) {}

  private uses(node: TraceNode): number[] {
    return childrenOf(node, "rule").map((rule) => {
      if (!this.positions.has(rule)) this.positions.set(rule, this.positions.size);
      return this.positions.get(rule) as number;
    });
  }

  private named({ part }: TraceNode): Named {
    const { id, title, clause } = part as Part;
    return { id, title: title?.[this.language] ?? id, clause };
  }

  private worked(node: TraceNode): WorkedFormula {
    return {
      written: node.formula ? printExpression(node.formula.expression) : "",
      figures: withFigures(node, this.definition, this.language),
      outcome: outcomeOf(node, this.language),
      uses: this.uses(node),
    };
  }

  private fields(node: TraceNode): ExplainedField[] {
    return childrenOf(node, "cell", "value", "field", "take").map((child) => ({
      name: child.kind === "take" ? "take" : child.name,
      ...this.worked(child),
    }));
  }

  private step(node: TraceNode): ExplainedStep {
    const [when] = childrenOf(node, "when");
    return {
      ...this.named(node),
      outcome: outcomeOf(node, this.language),
      when: when && this.worked(when),
      formulas: this.fields(node),
    };
  }

  private selection(node: TraceNode): ExplainedSelection | undefined {
    const { body } = node.part as RuleDefinition;
    if (!("source" in body)) return undefined;
    const filters = childrenOf(node, "filter").map((filter) => {
      const { written, uses } = this.worked(filter);
      return { ...this.named(filter), written, ...filter.counts, uses };
    });
    const { before = filters[0]?.before, after: kept } = node.counts ?? {};
    return { from: printExpression(body.source.expression), before, filters, kept, rows: sourcesOf(node.rows ?? []) };
  }

  rule(node: TraceNode): ExplainedRule {
    const { language } = this;
    const { reading, assumed } = node.part as Part;
    const named = this.named(node);
    const outcome = outcomeOf(node, language);
    const subjects = [...(node.subjects ?? [])].map(([name, { value, type }]) => [
      name,
      describeValue(value, type, language),
    ]);
    const basis = outcome.state === "value" ? node.basis : undefined;
    return {
      ...named,
      clause: basis?.clause ?? named.clause,
      tag: basis?.tag,
      reading: reading?.[language],
      assumed: assumed?.[language],
      arguments: Object.fromEntries(subjects),
      outcome,
      checks: childrenOf(node, "check").map((check) => ({ ...this.named(check), ...this.worked(check) })),
      selection: this.selection(node),
      steps: childrenOf(node, "step").map((step) => this.step(step)),
      formulas: this.fields(node),
      uses: this.uses(node),
      points: pointsOf(node),
    };
  }

  row({ output, columns, row, trace }: TracedRow): ExplainedRow {
    const keys = columns.filter(({ isKey, isStandard }) => isKey && !isStandard);
    const cells = cellsByName(columns, row);
    const isFigure = ({ name, outcome }: ExplainedField): boolean =>
      outcome.state === "error" || !keys.some((key) => key.name === name);
    return {
      output,
      key: keys.flatMap(({ name }) => cells[name] ?? []),
      row: cells,
      cells: this.fields(trace).filter(isFigure),
      sources: sourcesOf(rowsUsed(trace)),
    };
  }
}

/** Someone who asks about an id most likely means a row that failed, and else its price: the figure that is carried forward. */
function unlikelihood({ version, output, columns, row }: TracedRow): number {
  const status = row[columns.findIndex(({ name }) => name === "status")];
  return (
    Number(status === "ok" || status === "not_valued") * 2 + Number(!version.definition.outputs.get(output)?.feeds)
  );
}

export function buildExplanation(traced: readonly TracedRow[], language: Language): Explanation {
  const { version, date } = traced[0] as TracedRow;
  const builder = new Builder(version.definition, language);
  const rows = traced.toSorted((a, b) => unlikelihood(a) - unlikelihood(b)).map((row) => builder.row(row));
  const rules: ExplainedRule[] = [];
  for (const node of builder.positions.keys()) rules.push(builder.rule(node));
  return { format: 1, methodology: version.definition.id, version: version.number, date: formatDay(date), rows, rules };
}
