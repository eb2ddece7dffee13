import { dirname, join } from "node:path";
import { writeAtomically } from "../../data/atomic-write.ts";
import { openMethodology, splitVersion } from "../../methodology/open.ts";
import { sealsFileName } from "../../methodology/seals.ts";
import { pathOf } from "../../methodology/source.ts";
import { harmless } from "../../report/tables/terminal.ts";
import { type Sealed, sealVersions } from "../../review/seal.ts";
import { standardOutput } from "../streams.ts";

const OUTCOMES: Readonly<Record<Sealed["outcome"], string>> = {
  sealed: "sealed",
  kept: "already sealed",
  replaced: "seal replaced",
  draft: "a draft, not sealed",
};

export function seal(name: string, { replace }: { readonly replace?: boolean }): void {
  const chosen = openMethodology(name);
  const { versions, text } = sealVersions(chosen, replace);
  const path = join(dirname(pathOf(splitVersion(name).name)), sealsFileName(chosen.methodology.source));
  if (text !== undefined) writeAtomically(path, [text]);
  const lines = versions.flatMap(({ version, outcome, fingerprint, breaks }) => [
    `${chosen.methodology.id}@${version}: ${OUTCOMES[outcome]}${fingerprint ? `, ${fingerprint}` : ""}`,
    ...breaks.map(({ message }) => `  ${message}`),
  ]);
  lines.push(text === undefined ? "Nothing was written." : `Wrote ${path}.`);
  standardOutput.write(`${lines.map(harmless).join("\n")}\n`);
}
