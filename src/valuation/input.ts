import type { DataRequest, Dataset, InputFile, ReadingOptions } from "../data/dataset.ts";
import { loadData } from "../data/load.ts";
import type { Version } from "../methodology/version.ts";
import type { FeedDefinition } from "../values/table.ts";
import { CALENDAR_TABLE } from "./calendar.ts";

function identify(value: unknown): string {
  return JSON.stringify(value, (_, inner) => (inner instanceof Map ? [...inner] : inner));
}

export function feedsOf({ definition }: Version): FeedDefinition[] {
  return [...definition.outputs.values()].flatMap(({ feeds }) => feeds ?? []);
}

/** The tables that a run of this version may read. */
export function tablesReadBy({ definition, program, calendar }: Version): string[] {
  const needed = definition.needs.flat();
  return [...definition.tables.keys()].filter(
    (name) => program.reachable.has(`tables.${name}`) || needed.includes(name) || (name === CALENDAR_TABLE && calendar),
  );
}

const shapes = new WeakMap<Version, string>();

/** Versions with the same shape read the same files alike, and so share one dataset. */
export function shapeOf(version: Version): string {
  const shape = shapes.get(version) ?? identify([[...version.definition.tables.values()], feedsOf(version)]);
  shapes.set(version, shape);
  return shape;
}

function readAlike(a: Version, b: Version): boolean {
  const rowsOf = ({ reference }: Version): string =>
    identify([...reference.values()].map(({ bytes }) => Buffer.from(bytes).toString("latin1")));
  return a === b || (shapeOf(a) === shapeOf(b) && rowsOf(a) === rowsOf(b));
}

/** The user's files. Runs that share one `Input` read them once. */
export class Input {
  private readonly loaded: { version: Version; request: DataRequest; dataset: Promise<Dataset> }[] = [];

  constructor(
    readonly files: readonly InputFile[],
    readonly options: ReadingOptions = {},
  ) {}

  /** The versions must have one shape. */
  datasetFor(versions: readonly [Version, ...Version[]]): Promise<Dataset> {
    const [first] = versions;
    const { definition, reference } = first;
    const read = new Set(versions.flatMap(tablesReadBy));
    const known = this.loaded.find(
      (each) => readAlike(each.version, first) && [...read].every((name) => each.request.read.has(name)),
    );
    if (known) return known.dataset;
    const request = {
      tables: [...definition.tables.values()],
      read,
      searchedBy: first.program.searchedBy,
      feeds: feedsOf(first),
      reference,
      options: this.options,
    };
    const dataset = loadData(this.files, request);
    this.loaded.push({ version: first, request, dataset });
    return dataset;
  }
}
