import { type Diagnostic, formatDiagnostic } from "../values/diagnostics.ts";

export const EXIT = { done: 0, faults: 1, refused: 2 } as const;

export function warn(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) process.stderr.write(`${formatDiagnostic(diagnostic)}\n`);
}
