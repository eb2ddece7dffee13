// The only place where the workbench writes.
import { lstatSync, readFileSync, realpathSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { writeAtomically } from "../../data/atomic-write.ts";
import { BUNDLED_FOLDER } from "../../methodology/source.ts";
import { refusal } from "../../values/diagnostics.ts";
import { EXAMPLES_FOLDER, isMethodologyFile, ownKey } from "../places.ts";
import type { Draft, Saving, Setup } from "../protocol.ts";
import type { AmendedFile } from "../worker/drafts.ts";

const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_ .()-]{0,100}$/u;

export function isBundledFolder(folder: string): boolean {
  const real = realpathSync(folder) + sep;
  return [BUNDLED_FOLDER, EXAMPLES_FOLDER].some((bundled) => real.startsWith(realpathSync(bundled) + sep));
}

function targetOf({ methodologies: folder }: Setup, file: string, inPlace: boolean): string {
  if (folder === undefined) {
    const remedy = "Download the file, or start the workbench with --methodologies <folder>.";
    throw refusal("there is no folder to save drafts in", { remedy });
  }
  if (basename(file) === file && isMethodologyFile(file) && (inPlace || PLAIN_NAME.test(file)))
    return join(folder, file);
  throw refusal(`"${file}" will not do as the file's name`, {
    remedy: "Use letters, digits and hyphens, name no folder, and end it with .yaml.",
  });
}

/** A link counts, even one that leads nowhere. */
const entryAt = (path: string) => lstatSync(path, { throwIfNoEntry: false });

/** Over the draft's own file if that is still as the draft found it; under any other name, only as a new file. */
export function saveDraft(setup: Setup, draft: Draft, file: string, amended: AmendedFile): Saving {
  const key = ownKey(file);
  const inPlace = key === draft.key;
  const target = targetOf(setup, file, inPlace);
  const entry = entryAt(target);
  if (inPlace) {
    if (entry && !entry.isFile()) {
      const remedy = "Save the draft under another name.";
      throw refusal("this is a link, and the workbench writes only inside its folder", { file: target, remedy });
    }
    if (!entry || readFileSync(target).toString("base64") !== draft.original) return { outcome: "changed", file };
  } else {
    if (entry) return { outcome: "exists", file };
    const examples = target.replace(/\.ya?ml$/i, ".examples.yaml");
    if (amended.examples && !entryAt(examples)) writeAtomically(examples, [Buffer.from(amended.examples, "base64")]);
  }
  writeAtomically(target, [Buffer.from(amended.base64, "base64")]);
  return { outcome: "saved", key, file, number: amended.number };
}
