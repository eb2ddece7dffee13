import { suggest } from "../values/spelling.ts";
import type { Change } from "./amendments.ts";
import type { Reader } from "./read/reader.ts";
import { type Entry, type MapNode, withEntries } from "./yaml/tree.ts";

/** These describe the file and its history, not the text of a version. */
export const UNAMENDABLE: ReadonlySet<string> = new Set([
  "format",
  "id",
  "version",
  "effective",
  "until",
  "amendments",
]);

/** The key that `path` starts with. A lookup's keys may hold dots, so the longest one wins. */
function firstKey(map: MapNode, path: string): string | undefined {
  if (map.entries.has(path)) return path;
  return [...map.entries.keys()].filter((key) => path.startsWith(`${key}.`)).sort((a, b) => b.length - a.length)[0];
}

function placed(reader: Reader, map: MapNode, key: string, entry: Entry, { before }: Change): MapNode | undefined {
  const others = [...map.entries].filter(([name]) => name !== key);
  const position = before ? others.findIndex(([name]) => name === before.text) : others.length;
  if (position >= 0 || !before) return withEntries(map, others.toSpliced(position, 0, [key, entry]));
  const remedy = suggest(
    before.text,
    others.map(([name]) => name),
  );
  return reader.error(before.span, `there is no "${before.text}" to put it before`, remedy);
}

function changeEntry(reader: Reader, map: MapNode, key: string, entry: Entry, change: Change): MapNode | undefined {
  switch (change.kind) {
    case "set":
      return withEntries(map, new Map(map.entries).set(key, { key: entry.key, value: change.value ?? entry.value }));
    case "remove":
      return withEntries(
        map,
        [...map.entries].filter(([name]) => name !== key),
      );
    case "move":
      return placed(reader, map, key, entry, change);
    case "insert":
      return reader.error(change.target.span, `${change.target.text} already exists`, 'Replace it with "set".');
  }
}

function changeWithin(reader: Reader, map: MapNode, path: string, change: Change): MapNode | undefined {
  const { kind, target, value } = change;
  const passed = target.text.slice(0, -path.length - 1);
  const key = firstKey(map, path);
  const entry = key === undefined ? undefined : map.entries.get(key);
  if (key === path && entry) return changeEntry(reader, map, key, entry, change);
  const takesAnyKey = /^lookups\.[^.]+\.rows$/.test(passed);
  // A new row "1.1" must not be taken for a cell of the row "1".
  if (key === undefined || !entry || (takesAnyKey && kind === "insert" && value?.kind === "map")) {
    if (kind === "insert" && value && (takesAnyKey || !path.includes(".")))
      return placed(reader, map, path, { key: target.span, value }, change);
    const [name = ""] = path.split(".");
    const remedy =
      suggest(name, map.entries.keys()) ?? (kind === "set" ? 'To add something new, use "insert".' : undefined);
    return reader.error(
      target.span,
      `there is no "${name}" ${passed ? `in ${passed}` : "in the file"} to ${kind === "insert" ? "insert into" : kind}`,
      remedy,
    );
  }
  if (entry.value.kind !== "map") {
    return reader.error(target.span, `"${key}" has no parts that a path can name`, 'Replace it whole with "set".');
  }
  const inner = changeWithin(reader, entry.value, path.slice(key.length + 1), change);
  return inner && withEntries(map, new Map(map.entries).set(key, { key: entry.key, value: inner }));
}

/** A change that cannot be made is reported and skipped. */
export function applyChanges(reader: Reader, tree: MapNode, changes: readonly Change[]): MapNode {
  return changes.reduce((current, change) => {
    const [section = ""] = change.target.text.split(".");
    if (!UNAMENDABLE.has(section)) return changeWithin(reader, current, change.target.text, change) ?? current;
    reader.error(change.target.span, `an amendment cannot change "${section}"`, "Edit it at the top of the file.");
    return current;
  }, tree);
}
