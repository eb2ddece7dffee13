import { type Diagnostic, Refusal } from "../values/diagnostics.ts";
import { Methodology } from "./methodology.ts";
import type { MethodologySource } from "./source.ts";
import { identityOf, inFileOrder, isError } from "./version.ts";

export interface Findings {
  /** Undefined if the file is not YAML. */
  readonly methodology?: Methodology;
  readonly diagnostics: readonly Diagnostic[];
}

function refused(thrown: unknown): readonly Diagnostic[] {
  if (thrown instanceof Refusal) return thrown.diagnostics;
  throw thrown;
}

function checkSealedHistory(methodology: Methodology): readonly Diagnostic[] {
  try {
    return methodology.problems.length > 0 ? [] : methodology.seals.checkHistory(methodology.entries);
  } catch (thrown) {
    return refused(thrown);
  }
}

function checkVersions(methodology: Methodology): Diagnostic[] {
  const found = new Map<string, { diagnostic: Diagnostic; versions: Set<number> }>();
  const numbers = new Set(methodology.entries.map(({ number }) => number).filter(Number.isInteger));
  for (const number of numbers) {
    let diagnostics: readonly Diagnostic[];
    try {
      const version = methodology.version(number);
      diagnostics = version.diagnostics;
      if (!diagnostics.some(isError)) diagnostics = [...diagnostics, ...methodology.seals.checkMeaning(version)];
    } catch (thrown) {
      diagnostics = refused(thrown);
    }
    for (const diagnostic of diagnostics) {
      const identity = identityOf(diagnostic);
      found.set(identity, { diagnostic, versions: (found.get(identity)?.versions ?? new Set<number>()).add(number) });
    }
  }
  const each = [...found.values()].map(({ diagnostic, versions }) =>
    versions.size === numbers.size ? diagnostic : { ...diagnostic, versions: [...versions] },
  );
  return inFileOrder([...methodology.problems, ...checkSealedHistory(methodology), ...each]);
}

/** Every problem in every version, each reported once. It needs no data. */
export function checkMethodology(source: MethodologySource): Findings {
  try {
    const methodology = new Methodology(source);
    return { methodology, diagnostics: checkVersions(methodology) };
  } catch (thrown) {
    return { diagnostics: refused(thrown) };
  }
}
