import { compareClauses } from "../../values/clauses.ts";
import { Missing } from "../../values/outcome.ts";
import { listOf, type Type } from "../../values/types.ts";
import { Fields, parseScalar, type Value } from "../../values/value.ts";
import type { OutputDefinition } from "../definition.ts";
import type { Scope } from "../scope.ts";
import type { Formula } from "../syntax/expression.ts";
import type { Probe } from "./itemised.ts";
import type { Layout } from "./layout.ts";
import { byCells, type Cell, type ResultRow } from "./rows.ts";

const SPOILING: ReadonlySet<Cell | undefined> = new Set(["unpriced", "error", "incomplete"]);
const CAUSES_SHOWN = 20;
const EMPTY = new Missing(() => ({
  en: "a cell under the total is empty",
  ru: "в одной из суммируемых строк нет значения",
}));

function groupsOf(rows: readonly ResultRow[], positions: readonly number[]): ResultRow[][] {
  const compare = byCells(positions);
  const groups: ResultRow[][] = [];
  for (const row of rows.toSorted(compare)) {
    const group = groups.at(-1);
    if (group && compare(group[0] as ResultRow, row) === 0) group.push(row);
    else groups.push([row]);
  }
  return groups;
}

/** A total is never a partial sum: the engine, not the methodology's formula, sees to that. */
export function compileTotal(
  output: OutputDefinition,
  formulas: ReadonlyMap<string, Formula>,
  layout: Layout,
  under: Layout,
  outer: Scope,
): (rows: readonly ResultRow[], probe?: Probe) => ResultRow[] {
  const { machine } = outer.compiler;
  const columns = under.columns
    .map((column, position) => ({ ...column, position }))
    .filter(({ isStandard, name }) => !isStandard || name === "status");
  const names = columns.map(({ name }) => name);
  const fields = new Map(
    columns.map(({ name, type, isStandard }): [string, Type] => [
      name,
      isStandard ? { kind: type } : under.typeOf(name),
    ]),
  );
  const type = listOf({ kind: "record", fields });
  for (const name of output.key) layout.declare(name, under.typeOf(name));
  const cells = layout.compileCells(formulas, outer.with("rows", type)[0]);
  const grouping = output.key.map((name) => under.names.indexOf(name));
  const naming = under.keyPositions.filter((position) => !grouping.includes(position));

  const asWritten = (row: ResultRow): Value =>
    new Fields(
      names,
      columns.map(({ position, type: kind }) => {
        const cell = row[position];
        return (typeof cell === "string" ? parseScalar(cell, kind) : undefined) ?? EMPTY;
      }),
    );

  const causes = (rows: readonly ResultRow[]): string => {
    const each = rows.slice(0, CAUSES_SHOWN).map((row) => {
      const name = naming.flatMap((position) => row[position] ?? []).join(" ");
      return `${name && `${name} — `}${row[under.reasonPosition]}`;
    });
    return [...each, ...(rows.length > CAUSES_SHOWN ? [`… (${rows.length})`] : [])].join(" | ");
  };

  const total = (group: readonly ResultRow[], keyless: readonly ResultRow[], probe?: Probe): ResultRow[] => {
    const keys = grouping.map((position) => group[0]?.[position] ?? null);
    if (probe && !probe.wants(keys)) return [];
    const row = layout.newRow();
    layout.keyPositions.forEach((position, index) => {
      row[position] = keys[index] ?? null;
    });
    const spoiling = [...new Set([...keyless, ...group.filter((each) => SPOILING.has(each[under.statusPosition]))])];
    const compute = (): ResultRow =>
      spoiling.length > 0
        ? layout.fail(row, "incomplete", causes(spoiling))
        : inheritAssumed(layout.fill(row, cells, [group.map(asWritten)]), group);
    if (!probe) return [compute()];
    machine.options.tracer?.within({ kind: "row", part: output, type }, (node) => {
      probe.found(compute(), node);
      return undefined;
    });
    return [];
  };

  const inheritAssumed = (row: Cell[], group: readonly ResultRow[]): ResultRow => {
    const cellsUnder = new Set([
      row[layout.reasonPosition + 1],
      ...group.map((each) => each[under.reasonPosition + 1]),
    ]);
    const clauses = new Set([...cellsUnder].flatMap((cell) => cell?.split("; ") ?? []));
    row[layout.reasonPosition + 1] = [...clauses].sort(compareClauses).join("; ") || null;
    return row;
  };

  return (rows, probe) => {
    const keyless = rows.filter(
      (row) => SPOILING.has(row[under.statusPosition]) && grouping.some((position) => row[position] === null),
    );
    return groupsOf(rows, grouping).flatMap((group) => total(group, keyless, probe));
  };
}
