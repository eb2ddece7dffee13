import type { ResultColumn, ResultRow } from "../interpreter/outputs/rows.ts";
import type { Program } from "../interpreter/program.ts";
import { refusal } from "../values/diagnostics.ts";
import { suggest } from "../values/spelling.ts";
import type { Wording } from "../values/wording.ts";

/** One output of a run, with the columns of all the versions that the run crosses. */
export interface OutputShape {
  readonly name: string;
  readonly title: Wording;
  readonly columns: readonly ResultColumn[];
  /** The column that decides a row's status. */
  readonly result: string;
  /** The output that this one totals. */
  readonly totalOf?: string;
}

function mergeColumns(lists: readonly (readonly ResultColumn[])[]): ResultColumn[] {
  const merged: ResultColumn[] = [];
  for (const list of lists) {
    let after = -1;
    for (const column of list) {
      const position = merged.findIndex(({ name }) => name === column.name);
      if (position < 0) merged.splice(++after, 0, column);
      else after = position;
    }
  }
  return merged;
}

/** The outputs asked for, or else all of them in the order written. */
export function shapeOutputs(programs: readonly Program[], asked: readonly string[] | undefined): OutputShape[] {
  const known = new Set(programs.flatMap(({ definition }) => [...definition.outputs.keys()]));
  return (asked ?? [...known]).map((name) => {
    const having = programs.filter(({ definition }) => definition.outputs.has(name));
    const last = having.at(-1)?.definition.outputs.get(name);
    if (!last) throw refusal(`${programs[0]?.definition.id} has no output "${name}"`, { remedy: suggest(name, known) });
    const { title = { en: name, ru: name }, result, total } = last;
    return {
      name,
      title,
      result,
      totalOf: total?.of.text,
      columns: mergeColumns(having.map((program) => program.columnsOf(name))),
    };
  });
}

/** The current day's rows, in the shape's columns; none if this version lacks the output. */
export function rowsIn({ name, columns }: OutputShape, program: Program): readonly ResultRow[] {
  if (!program.definition.outputs.has(name)) return [];
  const own = program.columnsOf(name).map((column) => column.name);
  const positions = columns.map((column) => own.indexOf(column.name));
  const rows = program.rowsOf(name);
  if (positions.every((position, index) => position === index)) return rows;
  return rows.map((row) => positions.map((position) => row[position] ?? null));
}
