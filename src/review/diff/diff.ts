import type { VersionEntry } from "../../methodology/amendments.ts";
import { meaningOf } from "../../methodology/meaning/meaning.ts";
import type { Version } from "../../methodology/version.ts";
import type { Diagnostic } from "../../values/diagnostics.ts";
import type { Wording } from "../../values/wording.ts";
import { warnOfCompanions } from "./companions.ts";
import { compareElements, type Found } from "./compare.ts";
import type { Difference } from "./difference.ts";
import { downstreamIn } from "./downstream.ts";

export interface Diff {
  readonly before: Version;
  readonly after: Version;
  /** Those that lead from one to the other, where both are versions of one methodology and `after` is the later. */
  readonly amendments: readonly VersionEntry[];
  /** Changes of computation first. There is one exactly when the two fingerprints differ. */
  readonly changes: readonly Difference[];
  /** About calendars, reference rows and spellings that differ between the two. */
  readonly warnings: readonly Diagnostic[];
}

function clauseOf({ parts: { before, after } }: Found): string | undefined {
  for (let depth = Math.max(before.length, after.length) - 1; depth >= 0; depth--) {
    const clause = after[depth]?.part?.clause ?? before[depth]?.part?.clause;
    if (clause !== undefined) return clause;
  }
  return undefined;
}

function whyOf(path: string, amendments: readonly VersionEntry[]): Wording | undefined {
  const holds = (outer: string, inner: string): boolean => `${inner}.`.startsWith(`${outer}.`);
  return amendments
    .flatMap(({ changes }) => changes)
    .findLast(({ target }) => holds(target.text, path) || holds(path, target.text))?.why;
}

/** Compares meaning, not text. Refuses a version with errors. */
export function diffVersions(before: Version, after: Version): Diff {
  before.refuseIfFaulty();
  after.refuseIfFaulty();
  const related = before.definition.id === after.definition.id;
  const amendments = related ? after.amendments.filter(({ number }) => number > before.number) : [];
  const downstreamOf = downstreamIn([before, after]);
  const changes = [...compareElements(meaningOf(before), meaningOf(after))].map((found): Difference => {
    const path = found.keys.join(".");
    const affects = found.nature === "computation" ? downstreamOf(found.keys) : { rules: [], outputs: [] };
    return { ...found, path, clause: clauseOf(found), why: whyOf(path, amendments), affects };
  });
  const rank = ({ nature }: Difference): number => Number(nature === "wording");
  return {
    before,
    after,
    amendments,
    changes: changes.sort((a, b) => rank(a) - rank(b)),
    warnings: warnOfCompanions(before, after),
  };
}
