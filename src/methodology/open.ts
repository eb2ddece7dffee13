import { parseDay } from "../values/dates.ts";
import { refusal } from "../values/diagnostics.ts";
import { Methodology } from "./methodology.ts";
import { type MethodologySource, openSource } from "./source.ts";
import type { Version } from "./version.ts";

/** A methodology, and the version that `@` named, if any. */
export interface Chosen {
  readonly methodology: Methodology;
  readonly pinned?: number;
}

/** A path may itself hold an `@`, so only one in its last part that is followed by no extension counts. */
export function splitVersion(spelled: string): { name: string; version?: string } {
  const [, name = spelled, version] = /^(.+)@(?!.*\.ya?ml$)([^@/\\]*)$/i.exec(spelled) ?? [];
  return { name, version };
}

export function choose(source: MethodologySource, version?: string): Chosen {
  const methodology = new Methodology(source);
  methodology.refuseIfFaulty();
  if (version === undefined) return { methodology };
  if (/^\d{1,4}$/.test(version)) return { methodology, pinned: methodology.version(Number(version)).number };
  const day = parseDay(version);
  if (day === undefined) {
    throw refusal(`"${version}" is not a version`, {
      remedy: "After @ write an amendment's number, or a date such as 2025-05-14.",
    });
  }
  const pinned = methodology.inForceOn(day);
  if (pinned === undefined) throw methodology.notInForce(day);
  return { methodology, pinned };
}

/** `name`, `name@3` or `name@2013-04-01`, where the name is a bundled id or a path. */
export function openMethodology(spelled: string): Chosen {
  const { name, version } = splitVersion(spelled);
  return choose(openSource(name), version);
}

/** The version named, or else the last approved one. Refuses one with errors. */
export function versionOf({ methodology, pinned }: Chosen): Version {
  const version = methodology.version(pinned ?? methodology.latest);
  version.refuseIfFaulty();
  return version;
}
