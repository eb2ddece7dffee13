import { alignedTable, harmless } from "../tables/terminal.ts";

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A record's texts are untrusted, so none may move the cursor or start a line. */
export function asLines(lines: readonly string[]): string {
  return lines.map((line) => `${harmless(line)}\n`).join("");
}

export function aligned(
  header: readonly string[],
  rows: readonly string[][],
  numeric: readonly string[] = [],
): string[] {
  return alignedTable({
    columns: header.map((name) => ({ name, type: numeric.includes(name) ? "number" : "text" })),
    rows,
  });
}
