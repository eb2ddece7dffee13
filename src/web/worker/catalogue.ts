import { basename } from "node:path";
import { Archive } from "../../archive/archive.ts";
import { listRuns, type RunSummary } from "../../archive/listing.ts";
import type { VersionEntry } from "../../methodology/amendments.ts";
import { Methodology } from "../../methodology/methodology.ts";
import { wordingOf } from "../../methodology/read/reader.ts";
import { openSource } from "../../methodology/source.ts";
import { child } from "../../methodology/yaml/tree.ts";
import type { WrittenPeriod } from "../../valuation/period.ts";
import { type Day, formatDay } from "../../values/dates.ts";
import { type Diagnostic, Refusal } from "../../values/diagnostics.ts";
import { inBothLanguages, type Wording } from "../../values/wording.ts";
import { bundledExamples, methodologyPlaces, type Place } from "../places.ts";
import type { Context } from "./context.ts";

export interface ListedVersion extends Pick<VersionEntry, "number" | "draft" | "summary"> {
  readonly effective?: string;
  readonly clauses: readonly string[];
}

export interface ListedMethodology extends Omit<Place, "name"> {
  readonly id: string;
  readonly title: Wording;
  readonly file: string;
  /** Empty if the file cannot be read. */
  readonly versions: readonly ListedVersion[];
  readonly problems: readonly Diagnostic[];
}

export interface ListedExample extends WrittenPeriod {
  readonly name: string;
  /** Of the methodology that its data suit. */
  readonly id: string;
}

export interface Catalogue {
  readonly methodologies: readonly ListedMethodology[];
  readonly examples: readonly ListedExample[];
  /** Newest first. */
  readonly runs: readonly RunSummary[];
  /** What is wrong with the archive. */
  readonly problems: readonly Diagnostic[];
  readonly data?: readonly string[];
  readonly folder?: string;
}

function attempt<T>(make: () => T): { made?: T; problems: readonly Diagnostic[] } {
  try {
    return { made: make(), problems: [] };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { problems: thrown.diagnostics };
    throw thrown;
  }
}

function listedVersion({ number, draft, summary, effective, clauses }: VersionEntry): ListedVersion {
  const written = (day: Day | undefined): string | undefined => (day === undefined ? day : formatDay(day));
  return { number, draft, summary, effective: written(effective), clauses: Object.values(clauses).flat() };
}

/** None for another kind of YAML file, such as tables or a mapping. */
function listed({ key, name, own }: Place): ListedMethodology[] {
  const { made, problems } = attempt(() => new Methodology(openSource(name)));
  if (made && !made.id && !child(made.root, "outputs")) return [];
  const file = basename(made?.source.main.path ?? name);
  const faults = made?.problems ?? problems;
  const title = wordingOf(child(made?.root, "title")) ?? inBothLanguages(() => made?.id || file);
  const versions = faults.length > 0 ? [] : (made?.entries.map(listedVersion) ?? []);
  return [{ key, own, file, id: made?.id ?? "", title, versions, problems: faults }];
}

export function catalogue(_: object, { setup }: Context): Catalogue {
  const { archive, data, methodologies: folder } = setup;
  const { made: runs = [], problems } = attempt(() => (archive === undefined ? [] : listRuns(Archive.open(archive))));
  const examples = bundledExamples().map(({ name, methodology, date, from, to }) => {
    return { name, id: basename(methodology, ".yaml"), date, from, to };
  });
  const methodologies = methodologyPlaces(setup).flatMap(listed);
  return { methodologies, examples, runs: runs.toReversed(), problems, data, folder };
}
