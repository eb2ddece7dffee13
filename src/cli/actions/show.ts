import { existsSync, realpathSync } from "node:fs";
import { consolidate } from "../../methodology/consolidate.ts";
import { openMethodology, splitVersion, versionOf } from "../../methodology/open.ts";
import { pathOf } from "../../methodology/source.ts";
import { refusal } from "../../values/diagnostics.ts";
import { deliver, type OutputFlags } from "../output.ts";

export function show(name: string, flags: OutputFlags): void {
  const chosen = openMethodology(name);
  const { out } = flags;
  if (out !== undefined && existsSync(out) && realpathSync(out) === realpathSync(pathOf(splitVersion(name).name)))
    throw refusal("this is the methodology itself, and its other versions would be lost", {
      file: out,
      remedy: "Give --out another name.",
    });
  deliver(flags, [consolidate(chosen.methodology, versionOf(chosen))]);
}
