import { type Chosen, versionOf } from "../../../methodology/open.ts";
import { diffVersions } from "../../../review/diff/diff.ts";
import type { Impact } from "../../../review/impact/comparison.ts";
import { type ImpactRequest, prepareImpact } from "../../../review/impact/impact.ts";
import { type Diagnostic, refusal } from "../../../values/diagnostics.ts";
import type { Language } from "../../../values/wording.ts";
import { versionName } from "../../review/diff.ts";
import { type Block, type Document, heading, paragraph, type Section } from "../model.ts";
import { describeAssumptions } from "./assumptions.ts";
import { comparisonTable } from "./comparison.ts";
import { describeExamples, type Side } from "./examples.ts";
import { describeImpact } from "./impact.ts";
import { amendmentSheet, sheetTitle } from "./sheet.ts";
import { WORDS } from "./words.ts";

export interface PackageRequest {
  /** A side that is not pinned is the last approved version. */
  readonly before: Chosen;
  readonly after: Chosen;
  readonly language: Language;
  /** Without data the package says that the impact was not measured. */
  readonly data?: Pick<ImpactRequest, "input" | "period" | "parameters" | "causes">;
}

export interface ApprovalPackage {
  readonly document: Document;
  readonly warnings: readonly Diagnostic[];
}

const sideOf = (chosen: Chosen): Side => ({ methodology: chosen.methodology, version: versionOf(chosen) });
const pinned = ({ methodology, version }: Side): Chosen => ({ methodology, pinned: version.number });

export async function approvalPackage(request: PackageRequest): Promise<ApprovalPackage> {
  const { language, data } = request;
  const words = WORDS[language];
  const [before, after] = [sideOf(request.before), sideOf(request.after)];
  const diff = diffVersions(before.version, after.version);
  if (diff.changes.length + diff.amendments.length + diff.warnings.length === 0) {
    throw refusal(`${versionName(before.version, "en")} and ${versionName(after.version, "en")} do not differ`, {
      remedy: "Name the current version, then the proposed one. A draft is chosen by its number, as in name@1.",
    });
  }
  const impact: Impact | undefined =
    data && (await prepareImpact({ ...data, before: pinned(before), after: pinned(after), language }));
  const outside = diff.warnings.map(({ message }) => paragraph(message, "alert"));
  const annexes: [title: string, page: Section["page"], blocks: Block[]][] = [
    [words.comparison, "landscape", [...comparisonTable(diff, language), ...outside]],
    [words.impact, "landscape", impact ? describeImpact(impact, language) : [paragraph(words.noData)]],
    [words.examples, "landscape", await describeExamples([before, after], language)],
    [words.assumptions, "portrait", describeAssumptions(diff, language)],
  ];
  const sheet = amendmentSheet(
    diff,
    annexes.map(([title]) => title),
    language,
  );
  const sections = annexes.map(([title, page, blocks], position): Section => {
    const stamps = [words.annex(position + 1), words.annexTo].map((line) => paragraph(line, "stamp"));
    return {
      kind: "section",
      anchor: `annex-${position + 1}`,
      page,
      blocks: [...stamps, heading(1, title), ...blocks],
    };
  });
  const blocks: Block[] = [{ kind: "section", anchor: "sheet", page: "portrait", blocks: sheet }, ...sections];
  return {
    document: { language, title: sheetTitle(diff, language).join(" "), blocks },
    warnings: impact ? [...impact.warnings, ...impact.failures] : diff.warnings,
  };
}
