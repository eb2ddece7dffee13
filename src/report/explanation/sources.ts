import type { TraceNode } from "../../interpreter/trace.ts";
import { Row } from "../../values/table.ts";
import { compareText } from "../../values/wording.ts";
import type { SourceRows } from "./model.ts";

export function sourcesOf(rows: Iterable<Row>): SourceRows[] {
  const places = new Map<string, SourceRows & { lines: number[] }>();
  for (const { table, index } of new Set(rows)) {
    const { file, sheet, line } = table.origin(index);
    const key = `${table.definition.name} ${file} ${sheet}`;
    const place = places.get(key) ?? { table: table.definition.name, file, sheet, lines: [] };
    if (line !== undefined) place.lines.push(line);
    places.set(key, place);
  }
  return [...places]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, place]) => ({ ...place, lines: [...new Set(place.lines)].sort((a, b) => a - b) }));
}

function rowsAmong({ subjects }: TraceNode): Row[] {
  return [...(subjects?.values() ?? [])].map(({ value }) => value).filter((value) => value instanceof Row);
}

/** The rows read under a node. What a filter computed for each row that it looked over is left out. */
export function rowsUsed(root: TraceNode): Set<Row> {
  const used = new Set(root.rows);
  const reached = new Set([root]);
  for (const node of reached) {
    for (const row of node.read ?? []) used.add(row);
    if (node.outcome instanceof Row) used.add(node.outcome);
    const own = rowsAmong(node);
    for (const child of node.children) {
      if (child.kind !== "filter") reached.add(child);
      else
        for (const inner of child.children) if (rowsAmong(inner).every((row) => own.includes(row))) reached.add(inner);
    }
  }
  return used;
}

/** `deals.csv:4, 7-12` */
export function describeSource({ file, sheet, lines }: SourceRows, mostRuns = Number.POSITIVE_INFINITY): string {
  const runs: [number, number][] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else runs.push([line, line]);
  }
  const shown = runs.slice(0, mostRuns).map(([first, last]) => (first === last ? first : `${first}-${last}`));
  const rest = runs.length > mostRuns ? `, … (${lines.length})` : "";
  return `${file}${sheet === undefined ? "" : `[${sheet}]`}${lines.length > 0 ? ":" : ""}${shown.join(", ")}${rest}`;
}

/** Drops the folders from a file's path, where that leaves no doubt which file is meant. */
export function shortener(files: Iterable<string>): (source: SourceRows) => SourceRows {
  const nameOf = (path: string): string => path.split(/[/\\]/).at(-1) ?? path;
  const names = [...new Set(files)].map(nameOf);
  const isUnique = (name: string): boolean => names.indexOf(name) === names.lastIndexOf(name);
  return (source) => (isUnique(nameOf(source.file)) ? { ...source, file: nameOf(source.file) } : source);
}
