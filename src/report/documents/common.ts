// Blocks that several documents share.
import type { ResultColumn } from "../../interpreter/outputs/rows.ts";
import type { VersionEntry } from "../../methodology/amendments.ts";
import { fingerprintOf } from "../../methodology/fingerprint.ts";
import type { Version } from "../../methodology/version.ts";
import type { RunRequest } from "../../valuation/run.ts";
import type { Language } from "../../values/wording.ts";
import { listClauses } from "./locale.ts";
import { type Block, type Cell, type Column, code, grid, muted, paragraph, type Table } from "./model.ts";
import { COMMON } from "./words.ts";

const MOST_FILES = 20;
const BLANK = "_________________";

export function fingerprintCell(version: Version): Cell {
  return [paragraph([code(fingerprintOf(version))])];
}

export function touchedClauses({ clauses }: VersionEntry, language: Language): [label: string, list: string][] {
  return (["changed", "added", "removed"] as const)
    .filter((kind) => clauses[kind].length > 0)
    .map((kind) => [COMMON[language].touched[kind], listClauses(clauses[kind])]);
}

/** At most `most` of `all` rows, and a note if that is not all of them. */
export function cappedGrid(
  columns: readonly Column[],
  rows: Table["rows"],
  { most, all = rows.length }: { most: number; all?: number },
  language: Language,
): Block[] {
  const shown = rows.slice(0, most);
  const note = all > shown.length ? [paragraph(COMMON[language].shown(shown.length, all), "note")] : [];
  return [grid(columns, shown), ...note];
}

export function columnFor({ title, type }: ResultColumn, language: Language): Column {
  return { title: title[language], width: 3, numeric: type === "number" };
}

/** What a run was given, as rows of a form. Files go by their names alone, since a folder says nothing to a reader. */
export function givenRows(
  { input, parameters = new Map() }: Pick<RunRequest, "input" | "parameters">,
  language: Language,
): [string, string][] {
  const words = COMMON[language];
  const names = [...new Set(input.files.map(({ path }) => path.replace(/.*[/\\]/, "")))].sort();
  const more = names.length > MOST_FILES ? [words.andMore(names.length - MOST_FILES)] : [];
  return [
    [words.dataFiles, [...names.slice(0, MOST_FILES), ...more].join(", ")],
    [words.overridden, [...parameters].map(([name, value]) => `${name} = ${value}`).join("; ")],
  ];
}

export function signatures(roles: readonly string[], language: Language): Table {
  const { position, signature, name, blankDate } = COMMON[language];
  const blank = (label: string): Cell => [paragraph(BLANK, "blank"), paragraph([muted(label)], "note")];
  const rows = roles.map((role) => [
    [paragraph(role, "blank"), paragraph(blankDate, "note")],
    ...[position, signature, name].map(blank),
  ]);
  return { kind: "table", look: "form", columns: [5.5, 3.5, 3.5, 3.5].map((width) => ({ width })), rows };
}
