import type { Cell } from "../../interpreter/outputs/rows.ts";
import type { NamedTable } from "./table.ts";

const GAP = "  ";

/** Shows control and direction characters as escapes, so that users' text cannot steer a terminal. */
export function harmless(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202E\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Breaks at spaces. Later lines begin with `indent`. */
export function wrap(text: string, width: number, indent = ""): string[] {
  const [first = "", ...words] = text.split(/(?<=\S) /);
  const lines = [first];
  for (const word of words) {
    const joined = `${lines.at(-1)} ${word}`;
    if (joined.length > width) lines.push(indent + word);
    else lines[lines.length - 1] = joined;
  }
  return lines;
}

const longest = (texts: readonly string[]): number => texts.reduce((most, { length }) => Math.max(most, length), 0);

function alignPoints(numbers: readonly string[]): string[] {
  const fractions = numbers.map((number) => /\.\d+$/.exec(number)?.[0] ?? "");
  const width = longest(fractions);
  return numbers.map((number, at) => number + " ".repeat(width - (fractions[at]?.length ?? 0)));
}

function columnLines(heading: string, cells: readonly Cell[], isNumber: boolean): string[] {
  const texts = cells.map((cell) => harmless(cell ?? ""));
  const body = isNumber ? alignPoints(texts) : texts;
  const width = Math.max(heading.length, longest(body));
  return [heading, "-".repeat(width), ...body].map((text) => (isNumber ? text.padStart(width) : text.padEnd(width)));
}

/** The lines of a table whose numbers are aligned on the decimal point. */
export function alignedTable({ columns, rows }: Omit<NamedTable, "name">): string[] {
  const laidOut = columns.map(({ name, type }, position) =>
    columnLines(
      harmless(name),
      rows.map((row) => row[position] ?? null),
      type === "number",
    ),
  );
  return Array.from({ length: rows.length + 2 }, (_, line) =>
    laidOut
      .map((lines) => lines[line])
      .join(GAP)
      .trimEnd(),
  );
}
