import { checkMethodology, type Findings } from "../../methodology/check.ts";
import { choose, splitVersion } from "../../methodology/open.ts";
import { bundledIds, openSource } from "../../methodology/source.ts";
import { isError } from "../../methodology/version.ts";
import { formatDiagnostic, Refusal } from "../../values/diagnostics.ts";
import { setPace } from "../pace.ts";
import { standardOutput } from "../streams.ts";
import { complain, EXIT } from "../terminal.ts";

const counted = (count: number, noun: string): string => `${count || "no"} ${noun}${count === 1 ? "" : "s"}`;

/** Every version is checked, whichever one `@` names. */
function findingsOf(spelled: string): Findings {
  try {
    const { name, version } = splitVersion(spelled);
    const source = openSource(name);
    const findings = checkMethodology(source);
    if (version !== undefined && !findings.diagnostics.some(isError)) choose(source, version);
    return findings;
  } catch (thrown) {
    if (thrown instanceof Refusal) return { diagnostics: thrown.diagnostics };
    throw thrown;
  }
}

function checkOne(name: string): boolean {
  const { methodology, diagnostics } = findingsOf(name);
  for (const diagnostic of diagnostics) complain(`${formatDiagnostic(diagnostic)}\n`);
  const errors = diagnostics.filter(isError).length;
  const found = `${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}`;
  const scope = methodology ? ` in ${counted(methodology.entries.length, "version")}` : "";
  standardOutput.write(`${name}: ${errors > 0 ? "not valid" : "valid"} (${found}${scope})\n`);
  return errors === 0;
}

export function check(names: readonly string[]): void {
  setPace("short");
  const verdicts = (names.length > 0 ? names : bundledIds()).map(checkOne);
  const valid = verdicts.filter(Boolean).length;
  if (verdicts.length > 1)
    standardOutput.write(`${valid} of ${verdicts.length} methodologies ${valid === 1 ? "is" : "are"} valid.\n`);
  if (valid < verdicts.length) process.exitCode = EXIT.refused;
}
