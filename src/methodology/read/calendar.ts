import type { InputFile } from "../../data/dataset.ts";
import { Calendar } from "../../values/calendar.ts";
import type { Day } from "../../values/dates.ts";
import { Refusal } from "../../values/diagnostics.ts";
import { readSource } from "../yaml/parse.ts";
import { child, scalarAt, scalarsOf } from "../yaml/tree.ts";
import { parseValid } from "../yaml/validate.ts";
import { Reader } from "./reader.ts";

export function readCalendar(name: string, file: InputFile): Calendar {
  const tree = parseValid(readSource(file), "calendar");
  const reader = new Reader();
  const [from = 0, to = 0] = [reader.day(scalarAt(tree, "from")), reader.day(scalarAt(tree, "to"))];
  const exceptions = new Map<Day, boolean>();
  for (const [key, working] of [
    ["days_off", false],
    ["working_days", true],
  ] as const) {
    for (const node of scalarsOf(child(tree, key))) {
      const day = reader.day(node);
      if (day === undefined) continue;
      if (day < from || day > to)
        reader.error(node, `${node.text} lies outside the calendar's dates`, 'Extend "from" or "to".');
      if (exceptions.has(day)) reader.error(node, `${node.text} is listed twice`, "Remove one of the two.");
      exceptions.set(day, working);
    }
  }
  if (reader.diagnostics.length > 0) throw new Refusal(reader.diagnostics);
  return new Calendar(name, [{ from, to }], exceptions);
}
