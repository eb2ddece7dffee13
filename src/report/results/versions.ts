import { fingerprintOf } from "../../methodology/fingerprint.ts";
import type { Methodology } from "../../methodology/methodology.ts";
import { wordingOf } from "../../methodology/read/reader.ts";
import type { Version } from "../../methodology/version.ts";
import { child, entriesOf, itemsOf, type Node, textAt } from "../../methodology/yaml/tree.ts";
import { citeClause, compareClauses } from "../../values/clauses.ts";
import { type Day, formatDay } from "../../values/dates.ts";
import type { Language } from "../../values/wording.ts";
import { harmless, wrap } from "../tables/terminal.ts";

interface Assumption {
  readonly clause: string | null;
  readonly text: string;
}

interface VersionFacts {
  readonly version: string;
  readonly draft: boolean;
  readonly decided: string | null;
  readonly agreed: string | null;
  readonly effective: string | null;
  readonly until: string | null;
  readonly summary: string | null;
  readonly clauses: Version["entry"]["clauses"];
  readonly assumed: readonly Assumption[];
  readonly fingerprint: string;
  readonly seal: "none" | "intact" | "broken";
}

interface MethodologyFacts {
  readonly methodology: string;
  readonly title: string | null;
  readonly versions: readonly VersionFacts[];
}

const WORDS = {
  en: {
    version: "Version",
    versions: "Versions",
    draft: "draft",
    decided: "Decided",
    agreed: "Agreed",
    effective: "In force from",
    until: "Last day in force",
    changed: "Clauses changed",
    added: "Clauses added",
    removed: "Clauses removed",
    assumed: "Assumed",
    dropped: "No longer assumed",
    fingerprint: "Fingerprint",
    seal: { none: "Not sealed", intact: "Sealed", broken: "The seal is broken: run metodika check" },
  },
  ru: {
    version: "Редакция",
    versions: "Редакции",
    draft: "проект",
    decided: "Дата решения",
    agreed: "Дата согласования",
    effective: "Действует с",
    until: "Действует по",
    changed: "Изменены пункты",
    added: "Добавлены пункты",
    removed: "Исключены пункты",
    assumed: "Допущение",
    dropped: "Допущение снято",
    fingerprint: "Контрольная сумма",
    seal: {
      none: "Не зафиксирована",
      intact: "Зафиксирована",
      broken: "Изменена после фиксации: выполните metodika check",
    },
  },
};

function assumedIn(node: Node, language: Language, inherited: string | null): Assumption[] {
  const clause = textAt(node, "clause") ?? inherited;
  const text = wordingOf(child(node, "assumed"))?.[language];
  const inner = node.kind === "list" ? itemsOf(node) : [...entriesOf(node).values()].map(({ value }) => value);
  return [...(text ? [{ clause, text }] : []), ...inner.flatMap((each) => assumedIn(each, language, clause))];
}

const written = (day: Day | undefined): string | null => (day === undefined ? null : formatDay(day));

function sealState({ seals, entries }: Methodology, version: Version): VersionFacts["seal"] {
  if (!seals.byVersion.has(version.number)) return "none";
  return [...seals.checkEntry(version.number, entries), ...seals.checkMeaning(version)].length > 0
    ? "broken"
    : "intact";
}

function factsOf(methodology: Methodology, version: Version, language: Language): VersionFacts {
  version.refuseIfFaulty();
  const { number, draft, decided, agreed, effective, until, summary, clauses } = version.entry;
  return {
    version: String(number),
    draft,
    decided: written(decided),
    agreed: written(agreed),
    effective: written(effective),
    until: written(until),
    summary: summary?.[language] ?? null,
    clauses,
    assumed: assumedIn(version.tree, language, null).sort((a, b) => compareClauses(a.clause ?? "", b.clause ?? "")),
    fingerprint: fingerprintOf(version),
    seal: sealState(methodology, version),
  };
}

function titleOf(methodology: Methodology, language: Language): string | null {
  return wordingOf(child(methodology.treeOf(methodology.latest), "title"))?.[language] ?? null;
}

/** Of the version `only`, or else of all. */
export function historyOf(methodology: Methodology, language: Language, only?: number): MethodologyFacts {
  const numbers = only === undefined ? methodology.entries.map(({ number }) => number) : [only];
  return {
    methodology: methodology.id,
    title: titleOf(methodology, language),
    versions: numbers.map((number) => factsOf(methodology, methodology.version(number), language)),
  };
}

function paragraphs(texts: readonly string[], width: number): string {
  const lines = texts.flatMap((text) => wrap(harmless(text.replace(/\s*\n\s*/g, " ").trimEnd()), width, "    "));
  return `${lines.join("\n")}\n`;
}

const headline = ({ methodology, title }: MethodologyFacts): string =>
  title ? `${methodology}: ${title}` : methodology;

/** An assumption is written under the version that brings it in, and under the one that drops it. */
function versionLines(facts: VersionFacts, earlier: readonly Assumption[], language: Language): string[] {
  const words = WORDS[language];
  const labelled = (label: string, text: string | null): string[] => (text ? [`  ${label}: ${text}`] : []);
  const beyond = (label: string, these: readonly Assumption[], those: readonly Assumption[]): string[] =>
    these
      .filter(({ text }) => !those.some((other) => other.text === text))
      .flatMap(({ clause, text }) => labelled(clause ? `${label} (${citeClause(clause, language)})` : label, text));
  return [
    "",
    `${words.version} ${facts.version}${facts.draft ? ` (${words.draft})` : ""}`,
    ...(facts.summary ? [`  ${facts.summary}`] : []),
    ...(["decided", "agreed", "effective", "until"] as const).flatMap((key) => labelled(words[key], facts[key])),
    ...(["changed", "added", "removed"] as const).flatMap((key) => labelled(words[key], facts.clauses[key].join(", "))),
    ...new Set(beyond(words.assumed, facts.assumed, earlier)),
    ...new Set(beyond(words.dropped, earlier, facts.assumed)),
    ...labelled(words.fingerprint, facts.fingerprint),
    `  ${words.seal[facts.seal]}`,
  ];
}

export function describeHistory(history: MethodologyFacts, language: Language, width: number): string {
  const lines = history.versions.flatMap((facts, at, all) => versionLines(facts, all[at - 1]?.assumed ?? [], language));
  return paragraphs([headline(history), ...lines], width);
}

export function describeMethodologies(all: readonly MethodologyFacts[], language: Language, width: number): string {
  const words = WORDS[language];
  const describe = (history: MethodologyFacts): string => {
    const numbers = history.versions.map(({ version, draft }) => (draft ? `${version} (${words.draft})` : version));
    const effective = history.versions[0]?.effective;
    const since = effective ? `. ${words.effective} ${effective}` : "";
    return paragraphs([headline(history), `  ${words.versions}: ${numbers.join(", ")}${since}`], width);
  };
  return all.map(describe).join("\n");
}
