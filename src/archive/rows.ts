// One output's rows of one day, in a form that the data layer also reads as saved results.
import type { ResultRow } from "../interpreter/outputs/rows.ts";
import { refusal } from "../values/diagnostics.ts";
import type { Archive } from "./archive.ts";
import { parseStoredJson, RESTORE, type StoredRows } from "./record.ts";

export interface Grid {
  readonly columns: readonly string[];
  readonly data: readonly ResultRow[];
}

export function encodeRows(output: string, { columns, data }: Grid): string {
  const opening = `{"format":1,"outputs":{${JSON.stringify(output)}:{"columns":${JSON.stringify(columns)},"data":[`;
  return `${opening}\n${data.map((row) => JSON.stringify(row)).join(",\n")}\n]}}}\n`;
}

function isGrid(json: Partial<Grid> | undefined): json is Grid {
  const { columns, data } = json ?? {};
  if (!Array.isArray(columns) || !Array.isArray(data) || columns.some((name) => typeof name !== "string")) return false;
  const isCell = (cell: unknown): boolean => cell === null || typeof cell === "string";
  return data.every((row) => Array.isArray(row) && row.length === columns.length && row.every(isCell));
}

export function readRows(archive: Archive, stored: StoredRows): Grid {
  const json = parseStoredJson(archive.read(stored)) as { outputs?: Record<string, Partial<Grid>> } | undefined;
  const grid = json?.outputs?.[stored.output];
  if (isGrid(grid)) return grid;
  throw refusal("these are not a day's results", { file: archive.objectPath(stored.sha256), remedy: RESTORE });
}

export function countFailed({ columns, data }: Grid): number {
  const status = columns.indexOf("status");
  return data.reduce((count, row) => count + (row[status] === "ok" || row[status] === "not_valued" ? 0 : 1), 0);
}
