import type { NamedTable } from "./table.ts";

const GAP = "  ";

/** Shows control and direction characters as escapes, so that users' text cannot steer a terminal. */
export function harmless(text: string): string {
  return text.replace(
    /[^ -~\u00A0-\uFFFF]|[\u2028-\u202E\u2066-\u2069]/g,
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

/** Numbers are aligned on the decimal point. Headings are broken over several lines if the table is wider than `width`. */
export function alignedTable({ columns, rows }: Omit<NamedTable, "name">, width = Number.POSITIVE_INFINITY): string[] {
  const parts = columns.map(({ name, type }, position) => {
    const texts = rows.map((row) => harmless(row[position] ?? ""));
    const isNumber = type === "number";
    return { heading: harmless(name), isNumber, body: isNumber ? alignPoints(texts) : texts };
  });
  const natural = parts.reduce(
    (sum, { heading, body }) => sum + Math.max(heading.length, longest(body)) + GAP.length,
    -GAP.length,
  );
  const headings = parts.map(({ heading, body }) =>
    natural <= width ? [heading] : wrap(heading, Math.max(longest(body), longest(heading.split(" ")))),
  );
  const height = Math.max(...headings.map(({ length }) => length));
  const laidOut = parts.map(({ isNumber, body }, position) => {
    const heading = headings[position] ?? [];
    const own = Math.max(longest(heading), longest(body));
    const lines = [...new Array<string>(height - heading.length).fill(""), ...heading, "-".repeat(own), ...body];
    return lines.map((text) => (isNumber ? text.padStart(own) : text.padEnd(own)));
  });
  return (laidOut[0] ?? []).map((_, line) =>
    laidOut
      .map((lines) => lines[line])
      .join(GAP)
      .trimEnd(),
  );
}
