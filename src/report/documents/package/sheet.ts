import type { VersionEntry } from "../../../methodology/amendments.ts";
import type { Diff } from "../../../review/diff/diff.ts";
import type { Difference } from "../../../review/diff/difference.ts";
import type { Day } from "../../../values/dates.ts";
import type { Language } from "../../../values/wording.ts";
import { versionName } from "../../review/diff.ts";
import { sentenceOf } from "../../review/sentences.ts";
import { fingerprintCell, signatures, touchedClauses } from "../common.ts";
import { listClauses, quoted, showDay } from "../locale.ts";
import { type Block, blocksOf, form, paragraph, strong } from "../model.ts";
import { titleOf } from "../rules/context.ts";
import { COMMON } from "../words.ts";
import { WORDS } from "./words.ts";

const LINE = "________________________________";

/** A short formula would be quoted as it is typed; here it is left to the comparison table. */
export function changeSentence(change: Difference, language: Language): string {
  const { kind, nature, facet = "", keys } = change;
  const isFormula = kind === "changed" && nature === "computation" && keys[0] === "rules" && facet !== "clause";
  return sentenceOf(isFormula ? { ...change, kind: "replaced" } : change, language);
}

export function sheetTitle({ after, amendments }: Diff, language: Language): [title: string, subtitle: string] {
  const words = WORDS[language];
  const methodology = quoted(after.definition.title?.[language] ?? after.definition.id, language);
  return [words.title(amendments.map(({ number }) => number)), words.to(methodology)];
}

/** A date that is not yet known is a blank to fill in. */
function dayOrBlank(day: Day | undefined, language: Language): string {
  return day === undefined ? COMMON[language].blankDate : showDay(day, language);
}

function stamps({ amendments }: Diff, language: Language): Block {
  const words = WORDS[language];
  const only = amendments.length === 1 ? amendments[0] : undefined;
  const stamp = ([verdict = "", body = ""]: readonly string[], paper: string, day: Day | undefined): Block[] => [
    paragraph([strong(verdict)]),
    paragraph(LINE),
    paragraph(body, "note"),
    paragraph(`${paper} ${dayOrBlank(day, language).replaceAll(" ", "\u00a0")}`),
  ];
  const row = [stamp(words.agreed, words.letter, only?.agreed), "", stamp(words.approved, words.minute, only?.decided)];
  return { kind: "table", look: "form", columns: [5, 2, 5].map((width) => ({ width })), rows: [row] };
}

function describeAmendment(
  entry: VersionEntry | undefined,
  { amendments, changes }: Diff,
  language: Language,
): Block[] {
  const common = COMMON[language];
  const listed = entry ? touchedClauses(entry, language) : [];
  const found = amendments.length < 2 ? listClauses(changes.flatMap(({ clause }) => clause ?? [])) : "";
  const isApproved = entry && !entry.draft;
  return [
    ...(entry && amendments.length > 1 ? [paragraph(WORDS[language].amendment(entry.number), "caption")] : []),
    ...(entry?.summary ? [paragraph(entry.summary[language])] : []),
    form([
      ...(listed.length > 0 ? listed : [[common.touched.changed, found] as const]),
      [common.decided, dayOrBlank(entry?.decided, language)],
      [common.agreed, isApproved && entry.agreed === undefined ? undefined : dayOrBlank(entry?.agreed, language)],
      [common.effective, dayOrBlank(entry?.effective, language)],
    ]),
  ];
}

function listChanges({ changes, before, after }: Diff, language: Language): Block[] {
  const words = WORDS[language];
  const [computed = [], worded = []] = (["computation", "wording"] as const).map((nature) =>
    changes.filter((change) => change.nature === nature),
  );
  const numbered = (listed: readonly Difference[]): Block[] =>
    listed.map((change) =>
      paragraph(`${changes.indexOf(change) + 1})\u00a0${changeSentence(change, language)}`, "item"),
    );
  const outputs = [...new Set(computed.flatMap(({ affects }) => affects.outputs))].map((id) =>
    quoted(
      titleOf(after.definition.outputs.get(id) ?? before.definition.outputs.get(id) ?? { id }, language),
      language,
    ),
  );
  return [
    paragraph(computed.length > 0 ? words.computation : words.noComputation, "caption"),
    ...numbered(computed),
    ...(outputs.length > 0 ? [paragraph(words.affected(outputs.join(", ")))] : []),
    ...(worded.length > 0 ? [paragraph(words.wording, "caption"), ...numbered(worded)] : []),
  ];
}

export function amendmentSheet(diff: Diff, annexes: readonly string[], language: Language): Block[] {
  const { before, after, amendments } = diff;
  const words = WORDS[language];
  const [title, subtitle] = sheetTitle(diff, language);
  const texts = [before, after].map((version) => [
    paragraph(versionName(version, language)),
    ...blocksOf(fingerprintCell(version)),
  ]);
  return [
    ...(after.entry.draft || amendments.length === 0 ? [paragraph([strong(words.draft)], "stamp")] : []),
    stamps(diff, language),
    paragraph(title, "title"),
    paragraph(subtitle, "subtitle"),
    ...(amendments.length > 0 ? amendments : [undefined]).flatMap((entry) => describeAmendment(entry, diff, language)),
    ...listChanges(diff, language),
    paragraph(COMMON[language].fingerprint, "caption"),
    form([
      [words.current, texts[0]],
      [words.proposed, texts[1]],
    ]),
    paragraph(COMMON[language].fingerprintNote, "note"),
    paragraph(words.annexes, "caption"),
    ...annexes.map((annex, position) =>
      paragraph([`${position + 1}.\u00a0`, { text: annex, link: `annex-${position + 1}` }], "item"),
    ),
    signatures(words.roles, language),
  ];
}
