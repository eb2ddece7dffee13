import type { Reference } from "../interpreter/definition.ts";
import type { Calendar } from "../values/calendar.ts";
import { locate, refusal, type Span } from "../values/diagnostics.ts";
import { readCalendar } from "./read/calendar.ts";
import type { Reader } from "./read/reader.ts";
import type { Companion, MethodologySource } from "./source.ts";
import { readSource } from "./yaml/parse.ts";
import { child, type Entry, entriesOf, type MapNode, scalarsOf, withEntries } from "./yaml/tree.ts";
import { parseValid } from "./yaml/validate.ts";

function remembered<T>(known: Map<string, T>, key: string, make: () => T): T {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as T;
}

/** The files that a methodology names, each read once for all its versions. A fault in one is a `Refusal`. */
export class Companions {
  /** Those read so far, by the path that the methodology gives. */
  readonly files = new Map<string, Companion>();
  private readonly includes = new Map<string, ReadonlyMap<string, Entry>>();
  private readonly calendars = new Map<string, Calendar>();

  constructor(private readonly source: MethodologySource) {}

  file(path: string, namedAt: Span): Companion {
    return remembered(this.files, path, () => {
      const found = this.source.companion(path);
      if (found) return found;
      const remedy = "It must be in the methodology's own folder, or below it, or be one of the bundled files.";
      throw refusal(`there is no file ${path}`, { ...locate(namedAt), remedy });
    });
  }

  calendar({ text, span }: Reference): Calendar {
    return remembered(this.calendars, text, () => readCalendar(text, this.file(`calendars/${text}.yaml`, span)));
  }

  tablesOf(path: string, namedAt: Span): ReadonlyMap<string, Entry> {
    return remembered(this.includes, path, () => {
      const tree = parseValid(readSource(this.file(path, namedAt)), "tables");
      return entriesOf(child(tree, "tables"));
    });
  }

  /** The tree with the included tables among its own. One of its own replaces an included one of that name. */
  withIncluded(reader: Reader, tree: MapNode): MapNode {
    const tables = new Map<string, Entry>();
    for (const include of scalarsOf(child(tree, "include"))) {
      for (const [name, entry] of this.tablesOf(include.text, include)) {
        const earlier = tables.get(name);
        if (earlier)
          reader.error(
            include,
            `the table "${name}" is already declared in ${earlier.key.file.name}`,
            "Include only one of the two.",
          );
        tables.set(name, entry);
      }
    }
    const value = withEntries(tree, [...tables, ...entriesOf(child(tree, "tables"))]);
    return withEntries(tree, new Map(tree.entries).set("tables", { key: tree, value }));
  }
}
