import { fingerprintOf } from "../../methodology/fingerprint.ts";
import type { Nature } from "../../methodology/meaning/element.ts";
import type { Version } from "../../methodology/version.ts";
import type { Diff } from "../../review/diff/diff.ts";
import type { Difference } from "../../review/diff/difference.ts";
import type { Language, Wording } from "../../values/wording.ts";
import { harmless, wrap } from "../tables/terminal.ts";
import { isSaidInFull, sentenceOf, textsOf } from "./sentences.ts";
import { say } from "./words.ts";

const RULES_SHOWN = 5;

const HEADINGS: Readonly<Record<Nature, Wording>> = {
  computation: say("Changes of computation", "Изменения в расчётах"),
  wording: say("Changes of wording", "Редакционные изменения"),
};

interface Detail {
  readonly label: string;
  readonly text: string;
  readonly isCode?: boolean;
}

export function versionName({ definition, number, entry }: Version, language: Language): string {
  return `${definition.id}@${number}${entry.draft ? say(" (draft)", " (проект)")[language] : ""}`;
}

function downstream({ rules, outputs }: Difference["affects"], language: Language): string {
  const more = rules.length - RULES_SHOWN;
  const shown =
    rules.slice(0, RULES_SHOWN).join(", ") + (more > 0 ? say(` and ${more} more`, ` и ещё ${more}`)[language] : "");
  return [
    ...(rules.length > 0 ? [`${say("rules", "правила")[language]} ${shown}`] : []),
    ...(outputs.length > 0 ? [`${say("outputs", "отчёты")[language]} ${outputs.join(", ")}`] : []),
  ].join("; ");
}

function detailsOf(change: Difference, language: Language): Detail[] {
  const [before, after] = isSaidInFull(change, language) ? [] : textsOf(change, language);
  const isCode = change.nature === "computation";
  const details: [Wording, string | undefined, boolean?][] = [
    [say("was", "было"), before, isCode],
    [say("now", "стало"), after, isCode],
    [say("why", "обоснование"), change.why?.[language]],
    [say("affects", "затрагивает"), downstream(change.affects, language)],
    [say("path", "путь"), change.path, true],
  ];
  return details.flatMap(([label, text, code]) => (text ? { label: label[language], text, isCode: code } : []));
}

interface Section {
  readonly heading: string;
  readonly changes: readonly Difference[];
}

function sectionsOf(changes: readonly Difference[], language: Language): Section[] {
  if (changes.length === 0) return [{ heading: say("No change.", "Изменений нет.")[language], changes }];
  return (["computation", "wording"] as const).flatMap((nature) => {
    const own = changes.filter((change) => change.nature === nature);
    if (own.length > 0) return { heading: `${HEADINGS[nature][language]}: ${own.length}`, changes: own };
    return nature === "wording"
      ? []
      : { heading: say("No change of computation.", "Изменений в расчётах нет.")[language], changes: own };
  });
}

const titleOf = ({ before, after }: Diff, language: Language): string =>
  `${versionName(before, language)} → ${versionName(after, language)}`;

export function diffAsText(diff: Diff, language: Language, width: number): string {
  const line = (text: string, indent: string): string[] => wrap(harmless(text), width, indent);
  const sections = sectionsOf(diff.changes, language).flatMap(({ heading, changes }) => [
    "",
    heading,
    ...changes.flatMap((change) => [
      "",
      ...line(`  ${sentenceOf(change, language)}`, "    "),
      ...detailsOf(change, language).flatMap(({ label, text }) => line(`      ${label}: ${text}`, "        ")),
    ]),
  ]);
  return `${[harmless(titleOf(diff, language)), ...sections].join("\n")}\n`;
}

function escaped(text: string): string {
  return harmless(text)
    .replace(/[\\`*_[\]<>&|~#$]/g, "\\$&")
    .replace(/^(\d+)([.)] )/, "$1\\$2");
}

function code(text: string): string {
  const fence = "`".repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 ? `${fence} ${harmless(text)} ${fence}` : `\`${harmless(text)}\``;
}

export function diffAsMarkdown(diff: Diff, language: Language): string {
  const item = (change: Difference): string[] => [
    `- ${escaped(sentenceOf(change, language))}`,
    ...detailsOf(change, language).map(
      ({ label, text, isCode }) => `  - ${label}: ${isCode ? code(text) : escaped(text)}`,
    ),
  ];
  const sections = sectionsOf(diff.changes, language).flatMap(({ heading, changes }) =>
    changes.length > 0 ? ["", `## ${heading}`, "", ...changes.flatMap(item)] : ["", heading],
  );
  return `${[`# ${escaped(titleOf(diff, language))}`, ...sections].join("\n")}\n`;
}

export function versionAsJson(version: Version): object {
  return { methodology: version.definition.id, version: String(version.number), fingerprint: fingerprintOf(version) };
}

export function changeAsJson(change: Difference, language: Language): object {
  const { path, clause = null, kind, nature, why, affects } = change;
  const [before = null, after = null] = textsOf(change, language);
  const sentence = sentenceOf(change, language);
  return { path, clause, kind, before, after, nature, sentence, why: why?.[language] ?? null, affects };
}

export function diffAsJson({ before, after, changes }: Diff, language: Language): string {
  const sides = { before: versionAsJson(before), after: versionAsJson(after) };
  return `${JSON.stringify({ format: 1, ...sides, changes: changes.map((change) => changeAsJson(change, language)) }, null, 2)}\n`;
}
