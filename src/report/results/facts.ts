import { fingerprintOf } from "../../methodology/fingerprint.ts";
import type { Run } from "../../valuation/run.ts";
import { formatDay } from "../../values/dates.ts";
import type { Diagnostic } from "../../values/diagnostics.ts";
import { compareText } from "../../values/wording.ts";

/** Further top-level facts, such as `run_id`. Asked for once every day has been computed. */
export type MoreFacts = () => Readonly<Record<string, string>>;

interface Heading {
  readonly format: 1;
  readonly methodology: string;
  readonly versions: readonly { readonly version: string; readonly draft: boolean; readonly fingerprint: string }[];
  readonly from: string;
  readonly to: string;
  readonly parameters: Readonly<Record<string, string>>;
}

/** What is known of a run before it computes. */
export function headingOf({ request, versions }: Run): Heading {
  return {
    format: 1,
    methodology: request.methodology.id,
    versions: versions.map((version) => ({
      version: String(version.number),
      draft: version.entry.draft,
      fingerprint: fingerprintOf(version),
    })),
    from: formatDay(request.period.from),
    to: formatDay(request.period.to),
    parameters: Object.fromEntries([...(request.parameters ?? [])].sort(([a], [b]) => compareText(a, b))),
  };
}

/** Files go by their names alone: a result does not depend on where the data lay. */
export function warningsOf({ inputWarnings, ruleWarnings }: Run): Diagnostic[] {
  return [...inputWarnings, ...ruleWarnings].map((warning) => ({
    ...warning,
    file: warning.file?.split(/[\\/]/).at(-1),
  }));
}

export function assumptionsOf({ assumptions, request }: Run): { clause: string | null; text: string }[] {
  return assumptions.map(({ clause, text }) => ({ clause: clause ?? null, text: text[request.language ?? "en"] }));
}
