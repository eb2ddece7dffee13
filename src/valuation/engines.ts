import type { Dataset, FedTable } from "../data/dataset.ts";
import type { Inputs } from "../interpreter/machine.ts";
import type { Program } from "../interpreter/program.ts";
import type { CompileOptions, Version } from "../methodology/version.ts";
import type { Day } from "../values/dates.ts";
import { refusal } from "../values/diagnostics.ts";
import { CALENDAR_TABLE, correctedCalendar } from "./calendar.ts";
import { feedsOf, type Input, shapeOf } from "./input.ts";
import { overridesFor, type WrittenParameters } from "./parameters.ts";

/** One version, compiled and joined to the data of one run. */
export interface Engine {
  readonly version: Version;
  readonly program: Program;
  readonly dataset: Dataset;
  /** By the output that feeds it. Versions that share a dataset share these. */
  readonly fed: ReadonlyMap<string, FedTable>;
  inputsOn(date: Day): Inputs;
}

function refuseIfLacking({ definition }: Version, { supplied }: Dataset): void {
  const lacking = definition.needs.find((names) => !names.some((name) => supplied.has(name)));
  if (!lacking) return;
  const what = lacking.length === 1 ? `the table ${lacking[0]}` : `at least one of the tables ${lacking.join(", ")}`;
  throw refusal(`${definition.id} needs ${what}, and no file supplies it`, {
    remedy: `Add ${lacking[0]}.csv to the data. For templates: metodika init ${definition.id} <folder>`,
  });
}

/** Compiles every version before any data are read, so that a faulty methodology is refused at once. */
export async function startEngines(
  versions: readonly Version[],
  input: Input,
  written: WrittenParameters,
  options: CompileOptions,
): Promise<Engine[]> {
  const compiled = versions.map((version) => ({
    version,
    program: version.compile(options),
    parameters: overridesFor(version, written),
    shape: versions.length > 1 ? shapeOf(version) : "",
  }));
  const engines: Engine[] = [];
  for (const shape of new Set(compiled.map((each) => each.shape))) {
    const group = compiled.filter((each) => each.shape === shape);
    const members = group.map(({ version }) => version) as [Version, ...Version[]];
    const dataset = await input.datasetFor(members);
    const feeds = feedsOf(members[0]).filter(({ table }) => dataset.tables.has(table));
    const fed = new Map(feeds.map((feed) => [feed.output, dataset.openFeed(feed)]));
    for (const { version, program, parameters } of group) {
      refuseIfLacking(version, dataset);
      const calendar = correctedCalendar(version.calendar, dataset.tables.get(CALENDAR_TABLE));
      const inputsOn = (date: Day): Inputs => {
        const tables = new Map(dataset.tables);
        for (const { table } of fed.values()) tables.set(table.definition.name, table);
        return { date, tables, calendar, parameters };
      };
      engines.push({ version, program, dataset, fed, inputsOn });
    }
  }
  return engines;
}
