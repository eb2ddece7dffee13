import type { Chosen } from "../../methodology/open.ts";
import type { Version } from "../../methodology/version.ts";
import { child } from "../../methodology/yaml/tree.ts";
import { prepareRun, type Run, type RunRequest } from "../../valuation/run.ts";
import type { Day } from "../../values/dates.ts";
import { type Diagnostic, refusal } from "../../values/diagnostics.ts";
import { type Diff, diffVersions } from "../diff/diff.ts";
import { Impact, type Sides } from "./comparison.ts";
import type { ComparedOutput } from "./model.ts";
import { comparedOutput } from "./rows.ts";
import { startTrials } from "./trials.ts";
import { suspectsIn } from "./variants.ts";

export interface ImpactRequest extends Pick<RunRequest, "input" | "period" | "parameters" | "language" | "outputs"> {
  /** A side that is not pinned takes the version in force on each day. */
  readonly before: Chosen;
  readonly after: Chosen;
  /** False saves one further run for each change. */
  readonly causes?: boolean;
}

/** Two texts further apart than this are different methodologies, not one and its amendment. */
const MOST_SUSPECTS = 60;

const warning = (message: string, remedy?: string): Diagnostic => ({ severity: "warning", message, remedy });

function declares({ methodology }: Chosen, name: string): boolean {
  return methodology.entries.some(({ number }) => child(child(methodology.treeOf(number), "parameters"), name));
}

/** A parameter that only the other side declares is not this side's to refuse. */
function runSide({ parameters = new Map(), ...request }: ImpactRequest, own: Chosen, other: Chosen): Promise<Run> {
  const kept = [...parameters].filter(([name]) => declares(own, name) || !declares(other, name));
  return prepareRun({ ...request, ...own, parameters: new Map(kept) });
}

function diffsByDay(sides: Sides): Map<Day, Diff> {
  const versionOn = ({ days, request, versions }: Run, date: Day): Version =>
    days.find((day) => day.date === date)?.engine.version ??
    request.methodology.version(request.pinned ?? request.methodology.inForceOn(date) ?? versions[0]?.number ?? 0);
  const dates = [...new Set([...sides.before.days, ...sides.after.days].map(({ date }) => date))].sort((a, b) => a - b);
  const diffs = new Map<Day, Diff>();
  let last: Diff | undefined;
  for (const date of dates) {
    const [before, after] = [versionOn(sides.before, date), versionOn(sides.after, date)];
    if (last?.before !== before || last.after !== after) last = diffVersions(before, after);
    diffs.set(date, last);
  }
  return diffs;
}

function sharedOutputs({ before, after }: Sides): ComparedOutput[] {
  const outputs = after.outputs.flatMap((later) => {
    const earlier = before.outputs.find(({ name }) => name === later.name);
    return (earlier && comparedOutput(earlier, later)) ?? [];
  });
  if (outputs.length > 0) return outputs;
  const listed = ({ request, outputs: own }: Run): string =>
    `${request.methodology.id} gives ${own.map(({ name }) => name).join(", ")}`;
  throw refusal("the two have no output in common", {
    remedy: `Rows are matched by the output's name and key. ${listed(before)}; ${listed(after)}.`,
  });
}

function warnOfUncompared(sides: Sides, outputs: readonly ComparedOutput[]): Diagnostic[] {
  const names = [...sides.before.outputs, ...sides.after.outputs].flatMap(({ name, columns }) => {
    const compared = outputs.find((output) => output.name === name);
    if (!compared) return name;
    const own = columns.filter(({ isKey, isStandard }) => !isKey && !isStandard);
    return own
      .filter((each) => !compared.columns.some((other) => other.name === each.name))
      .map((each) => `${name}.${each.name}`);
  });
  const message = `not compared, since the two sides do not give them alike: ${[...new Set(names)].join(", ")}`;
  return names.length > 0 ? [warning(message)] : [];
}

function warnOfOverrides({ parameters }: ImpactRequest, diffs: readonly Diff[]): Diagnostic[] {
  const paths = new Set(diffs.flatMap(({ changes }) => changes.map(({ path }) => path)));
  return [...(parameters?.keys() ?? [])]
    .filter((name) => paths.has(`parameters.${name}.value`))
    .map((name) => warning(`the parameter ${name} is overridden on both sides, which hides the change of its value`));
}

/** Accepts both methodologies and the data. Nothing is computed until the rows are asked for. */
export async function prepareImpact(request: ImpactRequest): Promise<Impact> {
  const sides = {
    before: await runSide(request, request.before, request.after),
    after: await runSide(request, request.after, request.before),
  };
  const outputs = sharedOutputs(sides);
  const byDay = diffsByDay(sides);
  const diffs = [...new Set(byDay.values())];
  const warnings = [...warnOfUncompared(sides, outputs), ...warnOfOverrides(request, diffs)];
  const suspects = new Set(diffs.flatMap(suspectsIn).map(({ path, kind }) => `${path} ${kind}`)).size;
  const sought = request.causes !== false && suspects <= MOST_SUSPECTS;
  if (request.causes !== false && !sought)
    warnings.push(warning(`causes are not sought: ${suspects} changes of computation are more than ${MOST_SUSPECTS}`));
  const trialRequest = {
    ...sides.before.request,
    parameters: request.parameters,
    outputs: outputs.map(({ name }) => name),
  };
  const trials = sought ? await startTrials(trialRequest, byDay) : undefined;
  return new Impact({ sides, outputs, dates: [...byDay.keys()], diffs, suspects, trials, warnings });
}
