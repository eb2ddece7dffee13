import type { Verification } from "../../archive/verify.ts";
import { formatDiagnostic } from "../../values/diagnostics.ts";
import { asLines, counted } from "./text.ts";

export function describeVerification({ runs, objects, head, knownHead, unnamed, faults }: Verification): string {
  const extent = `${counted(runs, "run")} and ${counted(objects, "stored file")}`;
  if (faults.length > 0) {
    const verdict = `The archive is damaged: ${counted(faults.length, "fault")} in ${extent}. Restore it from a copy.`;
    return asLines([...faults.map(formatDiagnostic), verdict]);
  }
  const lines = [`The archive is whole: ${extent}.`];
  if (knownHead !== undefined) lines.push(`The history up to the head you gave, run ${knownHead}, is unchanged.`);
  if (unnamed > 0)
    lines.push(`No run names ${unnamed} of the files: a run was interrupted, or the last runs were removed.`);
  if (head !== undefined)
    lines.push(
      `Head: ${head}`,
      "Keep it elsewhere: with it, verify --head also finds a history cut short or rewritten.",
    );
  return asLines(lines);
}
