import type { Cell, ResultColumn } from "../../../interpreter/outputs/rows.ts";
import { showResult } from "../../../report/documents/cells.ts";
import type { Language, Wording } from "../../../values/wording.ts";

export type Show = (cell: Cell | undefined, column: Pick<ResultColumn, "name" | "type">) => string;

/** Writes cells as the documents do, but leaves an empty one empty. */
export function shower(language: Language, tags: Readonly<Record<string, Wording>> = {}): Show {
  const titles = new Map(Object.entries(tags));
  return (cell, column) => (cell ? showResult(cell, column, titles, language) : "");
}
