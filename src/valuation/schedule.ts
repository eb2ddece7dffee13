import { describeFailure } from "../interpreter/outputs/rows.ts";
import type { VersionEntry } from "../methodology/amendments.ts";
import type { Chosen } from "../methodology/open.ts";
import { type Day, formatDay } from "../values/dates.ts";
import { type Refusal, refusal } from "../values/diagnostics.ts";
import { attempt, Failure } from "../values/outcome.ts";
import type { Engine } from "./engines.ts";
import { daysOf, type Period } from "./period.ts";

export interface ValuationDay {
  readonly date: Day;
  readonly engine: Engine;
}

type EngineOf = (version: number) => Promise<Engine>;

const FARTHEST_SEARCH = 370;

function versionOn({ methodology, pinned }: Chosen, day: Day): number | undefined {
  return pinned ?? methodology.inForceOn(day);
}

/** A day outside the methodology's life is judged by the version nearest to it. */
function nearestVersion(chosen: Chosen, day: Day): number {
  const { number, effective = day } = chosen.methodology.entries[0] as VersionEntry;
  return versionOn(chosen, day) ?? (day < effective ? number : chosen.methodology.latest);
}

export function versionsIn(chosen: Chosen, period: Period): number[] {
  const days = daysOf(period);
  if (days.every((day) => versionOn(chosen, day) === undefined)) throw chosen.methodology.notInForce(period.from);
  return [...new Set(days.map((day) => nearestVersion(chosen, day)))];
}

function isValuationDay({ program, version, inputsOn }: Engine, day: Day): boolean | Failure {
  const inputs = inputsOn(day);
  const known = version.calendar && attempt(() => inputs.calendar.isWorkingDay(day));
  if (known instanceof Failure) return known;
  program.startDay(inputs);
  return program.isValuationDay();
}

async function nearestValuationDay(
  chosen: Chosen,
  start: Day,
  step: number,
  engineOf: EngineOf,
): Promise<Day | undefined> {
  for (let day = start + step; Math.abs(day - start) <= FARTHEST_SEARCH; day += step) {
    const version = versionOn(chosen, day);
    const outcome = version !== undefined && isValuationDay(await engineOf(version), day);
    if (outcome !== false || version === undefined) return outcome === true ? day : undefined;
  }
  return undefined;
}

async function noValuationDay(chosen: Chosen, { from, to, single }: Period, engineOf: EngineOf): Promise<Refusal> {
  const { id } = chosen.methodology;
  const nearest = [
    await nearestValuationDay(chosen, from, -1, engineOf),
    await nearestValuationDay(chosen, to, 1, engineOf),
  ];
  const days = nearest.flatMap((day) => (day === undefined ? [] : formatDay(day)));
  const message = single
    ? `${formatDay(from)} is not a valuation day of ${id}`
    : `${id} has no valuation day from ${formatDay(from)} to ${formatDay(to)}`;
  return refusal(message, {
    remedy: days.length > 0 ? `The nearest ${days.length > 1 ? "are" : "is"} ${days.join(" and ")}.` : undefined,
  });
}

/** The valuation days of a period, each with its version. All are settled before any is computed. */
export async function schedule(chosen: Chosen, period: Period, engineOf: EngineOf): Promise<ValuationDay[]> {
  const days: ValuationDay[] = [];
  for (const date of daysOf(period)) {
    const engine = await engineOf(nearestVersion(chosen, date));
    const outcome = isValuationDay(engine, date);
    if (outcome !== false && versionOn(chosen, date) === undefined) throw chosen.methodology.notInForce(date);
    if (outcome instanceof Failure)
      throw refusal(`cannot tell whether ${formatDay(date)} is a valuation day: ${describeFailure(outcome, "en")}`);
    if (outcome) days.push({ date, engine });
  }
  if (days.length === 0) throw await noValuationDay(chosen, period, engineOf);
  return days;
}
