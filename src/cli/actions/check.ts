import { checkMethodology } from "../../methodology/check.ts";
import { bundledIds, openSource } from "../../methodology/source.ts";
import { isError } from "../../methodology/version.ts";
import { formatDiagnostic } from "../../values/diagnostics.ts";

export function check(names: readonly string[]): void {
  for (const name of names.length > 0 ? names : bundledIds()) {
    const { diagnostics } = checkMethodology(openSource(name));
    for (const diagnostic of diagnostics) process.stderr.write(`${formatDiagnostic(diagnostic)}\n\n`);
    const errors = diagnostics.filter(isError).length;
    process.stdout.write(`${name}: ${errors} errors, ${diagnostics.length - errors} warnings\n`);
    if (errors > 0) process.exitCode = 2;
  }
}
