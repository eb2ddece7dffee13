import type { Definition } from "../../interpreter/definition.ts";
import type { ResultColumn, Status } from "../../interpreter/outputs/rows.ts";
import type { Language } from "../../values/wording.ts";
import { showCell } from "./locale.ts";
import { COMMON } from "./words.ts";

/** A result's cell, with a status or a tag in words. */
export function showResult(
  text: string | null | undefined,
  { name, type }: Pick<ResultColumn, "name" | "type">,
  tags: Definition["tags"],
  language: Language,
): string {
  if (text && name === "status") return COMMON[language].statuses[text as Status] ?? text;
  if (text === "percent" && name === "unit") return "%";
  return (name === "tag" && tags.get(text ?? "")?.[language]) || showCell(text, type, language);
}
