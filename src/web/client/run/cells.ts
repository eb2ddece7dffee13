import type { Cell, ResultColumn } from "../../../interpreter/outputs/rows.ts";
import { showCell } from "../../../report/documents/locale.ts";
import type { Language, Wording } from "../../../values/wording.ts";
import { COMMON } from "../words/common.ts";

export type Show = (cell: Cell | undefined, column: Pick<ResultColumn, "name" | "type">) => string;

/** Writes cells as the language does, with statuses and tags by their titles. */
export function shower(language: Language, tags: Readonly<Record<string, Wording>> = {}): Show {
  return (cell, { name, type }) => {
    if (!cell) return "";
    if (name === "status") return COMMON[language].statuses[cell] ?? cell;
    return (name === "tag" && tags[cell]?.[language]) || showCell(cell, type, language);
  };
}
