import { reachableFrom } from "../../interpreter/usage.ts";
import type { Version } from "../../methodology/version.ts";
import type { Difference } from "./difference.ts";

/** For each path, what reads it directly in either version. */
function readersIn(versions: readonly Version[]): Map<string, Set<string>> {
  const readers = new Map<string, Set<string>>();
  const link = (read: string, reader: string): void =>
    void readers.set(read, (readers.get(read) ?? new Set<string>()).add(reader));
  for (const { program, definition } of versions) {
    for (const [reader, paths] of program.uses) for (const path of paths) link(path, reader);
    for (const { path, subjects } of definition.rules.values())
      for (const { text } of subjects) link(`subjects.${text}`, path);
    for (const { path, feeds } of definition.outputs.values()) {
      for (const setting of ["calendar", "valuation_days", "needs"]) link(setting, path);
      if (feeds) link(path, `tables.${feeds.table}`);
    }
  }
  return readers;
}

/** Finds what depends on the part at some keys: on the same day, and on later days through results that are fed back. */
export function downstreamIn(versions: readonly Version[]): (keys: readonly string[]) => Difference["affects"] {
  const readers = readersIn(versions);
  return (keys) => {
    const [owner, column] = [keys.slice(0, 2).join("."), keys.slice(0, 4).join(".")];
    const reached = [...reachableFrom([readers.has(column) ? column : owner], readers)];
    const idsIn = (section: string, paths: readonly string[]): string[] =>
      paths.filter((path) => path.startsWith(`${section}.`)).map((path) => path.slice(section.length + 1));
    return { rules: idsIn("rules", reached.slice(1)), outputs: idsIn("outputs", reached) };
  };
}
