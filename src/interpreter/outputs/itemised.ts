import { attempt, Failure, Missing } from "../../values/outcome.ts";
import { Row } from "../../values/table.ts";
import type { Value } from "../../values/value.ts";
import type { OutputDefinition, RowKindDefinition } from "../definition.ts";
import { compileCondition, compileFormula } from "../formulas/compile.ts";
import { expectList } from "../formulas/expectations.ts";
import { compileSaying } from "../rules/conditions.ts";
import type { Frame, Scope } from "../scope.ts";
import type { TraceNode } from "../trace.ts";
import type { CompiledCells, Layout } from "./layout.ts";
import { byCells, type Cell, describeFailure, type ResultRow } from "./rows.ts";

/** Picks rows by their key cells, and receives the trace of each one that it picked. */
export interface Probe {
  wants(keys: readonly Cell[]): boolean;
  found(row: ResultRow, trace: TraceNode): void;
}

export type ProduceRows = (probe?: Probe) => ResultRow[];

function compileAttention(kind: RowKindDefinition, layout: Layout, scope: Scope): (frame: Frame) => Cell {
  const { language } = layout.options;
  const points = kind.attention.map((point) => ({
    applies: compileCondition(point.condition, scope),
    say: compileSaying(point, scope),
  }));
  return (frame) => {
    const texts = points.flatMap(({ applies, say }) => {
      const outcome = attempt(() => applies(frame));
      if (outcome instanceof Failure) return [describeFailure(outcome, language)];
      return outcome === true ? [say(frame)[language]] : [];
    });
    return texts.join("; ") || null;
  };
}

function compileRowKind(
  kind: RowKindDefinition,
  layout: Layout,
  outer: Scope,
): (rows: ResultRow[], probe?: Probe) => void {
  const { machine } = outer.compiler;
  const { language } = layout.options;
  const source = compileFormula(kind.source, outer);
  const type = expectList(source.type, kind.source.expression, { scope: outer, formula: kind.source });
  outer.compiler.checkVariable(kind.variable);
  const [scope] = outer.with(kind.variable.text, type);
  const cells: CompiledCells = layout.compileCells(kind.cells, scope);
  const attention = compileAttention(kind, layout, scope);

  const compute = (frame: Frame): ResultRow => {
    const row = layout.fill(layout.newRow(), cells, frame);
    if (layout.options.attention && row[layout.statusPosition] === "ok") row[row.length - 1] = attention(frame);
    return row;
  };

  const trace = (item: Value, probe: Probe): void => {
    const keyed = layout.newRow();
    machine.startRow();
    attempt(() => layout.write(keyed, cells.keys, [item]));
    if (!probe.wants(layout.keyPositions.map((position) => keyed[position] ?? null))) return;
    const subjects = new Map([[kind.variable.text, { value: item, type }]]);
    machine.options.tracer?.within({ kind: "row", part: kind, type, subjects }, (node) => {
      node.rows = [item].flat().filter((each) => each instanceof Row);
      probe.found(compute([item]), node);
      return undefined;
    });
  };

  return (rows, probe) => {
    machine.startRow();
    const items = attempt(() => source.evaluate([]) as readonly Value[] | Missing);
    // Without the list, no one knows which rows are lost, so a row with no key says so and spoils every total.
    if (items instanceof Failure) rows.push(layout.fail([], "error", describeFailure(items, language)));
    else if (items instanceof Missing) rows.push(layout.fail([], "error", items.reason()[language]));
    else if (probe) for (const item of items) trace(item, probe);
    else for (const item of items) rows.push(compute([item]));
  };
}

const REPEATED_KEY = {
  en: "several rows have this key; give each its own id or reference",
  ru: "этот ключ встречается в нескольких строках; присвойте каждой свой код или номер",
};

function sortedByKey(rows: ResultRow[], layout: Layout): ResultRow[] {
  const compare = byCells(layout.keyPositions);
  // A sort must compare rows that end up side by side, so it notices any repeat.
  let hasRepeats = false;
  rows.sort((a, b) => {
    const order = compare(a, b);
    if (order === 0) hasRepeats = true;
    return order;
  });
  if (!hasRepeats) return rows;
  const unique: ResultRow[] = [];
  for (const row of rows) {
    const previous = unique.at(-1);
    const repeats =
      previous !== undefined &&
      compare(previous, row) === 0 &&
      layout.keyPositions.some((position) => row[position] !== null);
    if (repeats) unique[unique.length - 1] = layout.fail([...row], "error", REPEATED_KEY[layout.options.language]);
    else unique.push(row);
  }
  return unique;
}

/** An output with a row for each item of one or more lists. */
export function compileItemised(output: OutputDefinition, layout: Layout, scope: Scope): ProduceRows {
  const kinds = output.rows.map((kind) => compileRowKind(kind, layout, scope));
  return (probe) => {
    const rows: ResultRow[] = [];
    for (const produce of kinds) produce(rows, probe);
    return sortedByKey(rows, layout);
  };
}
