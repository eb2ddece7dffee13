import type { VersionEntry } from "../../methodology/amendments.ts";
import { checkMethodology } from "../../methodology/check.ts";
import type { Methodology } from "../../methodology/methodology.ts";
import { choose } from "../../methodology/open.ts";
import type { MethodologySource } from "../../methodology/source.ts";
import { isError, type Version } from "../../methodology/version.ts";
import { formatDay } from "../../values/dates.ts";
import { type Diagnostic, locate, Refusal, refusal } from "../../values/diagnostics.ts";
import { type Diff, diffVersions } from "../diff/diff.ts";
import { printBlock, type Sheet, withBlock } from "./block.ts";
import { changesFor } from "./changes.ts";
import { touchedClauses } from "./clauses.ts";

export interface Amended {
  /** The whole file: all that it held, and the block. */
  readonly text: string;
  readonly block: string;
  /** From the file's last version to the new one. */
  readonly diff: Diff;
  readonly warnings: readonly Diagnostic[];
}

function lastVersionOf(methodology: Methodology): Version {
  return methodology.version((methodology.entries.at(-1) as VersionEntry).number);
}

function textOf({ main }: MethodologySource): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(main.bytes);
  } catch {
    throw refusal("only a file in UTF-8 can be amended", { file: main.path, remedy: "Save it as UTF-8." });
  }
}

function refuseIfUnrelated({ file }: Methodology, base: Version, edited: Version): void {
  const { id, span } = edited.definition;
  if (id !== base.definition.id) {
    const remedy = "An amendment cannot change the id. Check that the two files are the right ones.";
    throw refusal(`this is a copy of ${id}, and ${file.name} is ${base.definition.id}`, { ...locate(span), remedy });
  }
  if (edited.number === base.number) return;
  const consequence = edited.number < base.number ? ", so amending from it would undo the later amendments" : "";
  throw refusal(
    `this is a copy of version ${edited.number}, and ${file.name} is at version ${base.number}${consequence}`,
    {
      file: span.file.name,
      remedy: `Take a new copy and make the edit there: metodika show ${file.name}@${base.number}`,
    },
  );
}

function refuseIfUndatable({ entry }: Version, { draft, effective }: Sheet): void {
  if (draft) return;
  if (entry.draft)
    throw refusal(`version ${entry.number} is a draft, and only a draft may follow it`, {
      ...locate(entry.span),
      remedy: 'Add --draft, or first approve that one: give it its dates and remove "draft".',
    });
  if (effective === undefined)
    throw refusal("the amendment has no first day in force", { remedy: "Give --effective, or --draft." });
  if (entry.effective !== undefined && effective < entry.effective)
    throw refusal(
      `the amendment would take effect before version ${entry.number} does, on ${formatDay(entry.effective)}`,
      {
        remedy: "Check --effective.",
      },
    );
}

function warnOfDates({ entry: base }: Version, { entry: edited }: Version): Diagnostic[] {
  if (base.draft || (base.effective === edited.effective && base.until === edited.until)) return [];
  const message = 'the copy\'s own "effective" and "until" are not taken into the amendment';
  return [{ severity: "warning", message, file: edited.span.file.name }];
}

function checked(source: MethodologySource): Methodology {
  const { methodology, diagnostics } = checkMethodology(source);
  const errors = diagnostics.filter(isError);
  if (errors.length > 0 || !methodology) throw new Refusal(errors);
  return methodology;
}

/** Appends to a methodology's text the amendment that makes it mean what an edited copy does. It writes nothing. */
export function amendText(source: MethodologySource, copy: MethodologySource, sheet: Sheet): Amended {
  const written = textOf(source);
  const { methodology } = choose(source);
  const [base, edited] = [lastVersionOf(methodology), lastVersionOf(choose(copy).methodology)];
  const wanted = diffVersions(base, edited);
  refuseIfUnrelated(methodology, base, edited);
  if (wanted.changes.length === 0)
    throw refusal(`the copy means the same as version ${base.number}, so there is nothing to amend`, {
      file: copy.main.path,
      remedy: "Has the edit been saved? Layout, comments and dates are no change.",
    });
  refuseIfUndatable(base, sheet);
  const block = printBlock(base.number + 1, sheet, touchedClauses(wanted), changesFor(wanted));
  const text = withBlock(written, methodology, block);
  const main = { path: source.main.path, bytes: new TextEncoder().encode(text) };
  const amended = lastVersionOf(checked({ main, companion: (path) => source.companion(path) }));
  const rest = diffVersions(amended, edited);
  if (rest.changes.length > 0)
    throw refusal(`an amendment cannot express the change of ${rest.changes.map(({ path }) => path).join(", ")}`, {
      file: copy.main.path,
      remedy: "Undo that part of the edit, or write the amendment by hand.",
    });
  return { text, block, diff: diffVersions(base, amended), warnings: [...warnOfDates(base, edited), ...rest.warnings] };
}
