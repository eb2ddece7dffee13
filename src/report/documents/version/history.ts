import type { VersionEntry } from "../../../methodology/amendments.ts";
import type { Methodology } from "../../../methodology/methodology.ts";
import { child, type Node, textAt } from "../../../methodology/yaml/tree.ts";
import type { Day } from "../../../values/dates.ts";
import type { Language } from "../../../values/wording.ts";
import { touchedClauses } from "../common.ts";
import { NO_VALUE, showDay } from "../locale.ts";
import { type Block, grid, heading, paragraph } from "../model.ts";
import { COMMON } from "../words.ts";
import { WORDS } from "./words.ts";

/** A change to one of these alters what we say about a clause, not the clause. */
const REMARK = /\.(assumed|reading|title)(\.(en|ru))?$/;

export interface ClauseEvent {
  readonly entry: VersionEntry;
  readonly kind: keyof VersionEntry["clauses"];
  readonly clause: string;
}

function clauseAt(tree: Node, path: string): string | undefined {
  let [node, clause]: [Node | undefined, string | undefined] = [tree, undefined];
  for (const key of path.split(".")) {
    node = child(node, key);
    clause = textAt(node, "clause") ?? clause;
  }
  return clause;
}

/** The clauses that each amendment lists, and those of the parts that it changes. */
export function clauseEvents(methodology: Methodology, amendments: readonly VersionEntry[]): ClauseEvent[] {
  return amendments.flatMap((entry) => {
    const listed = (["added", "removed", "changed"] as const).flatMap((kind) =>
      entry.clauses[kind].map((clause) => ({ entry, kind, clause })),
    );
    const reached = entry.changes.flatMap(({ kind, target }): ClauseEvent[] => {
      const tree = methodology.treeOf(entry.number - Number(kind === "remove"));
      const clause = REMARK.test(target.text) ? undefined : clauseAt(tree, target.text);
      return clause === undefined ? [] : [{ entry, kind: "changed", clause }];
    });
    return [...listed, ...reached];
  });
}

/** A line for each amendment that touched the clause, or the clause that it is part of. */
export function historyOf(clause: string, events: readonly ClauseEvent[], language: Language): Block[] {
  const words = WORDS[language];
  const lines = [...new Set(events.map(({ entry }) => entry))].flatMap((entry) => {
    const own = events.filter((event) => event.entry === entry);
    const event =
      own.find((each) => each.clause === clause) ?? own.find((each) => clause.startsWith(`${each.clause}.`));
    if (!event) return [];
    const from = entry.draft || entry.effective === undefined ? undefined : showDay(entry.effective, language);
    return words.event(
      words.events[event.kind],
      entry.number,
      from,
      event.clause === clause ? undefined : event.clause,
    );
  });
  return lines.length > 0 ? [paragraph(`${words.history}${lines.join("; ")}.`, "note")] : [];
}

export function amendmentTable(amendments: readonly VersionEntry[], language: Language): Block[] {
  if (amendments.length === 0) return [];
  const [words, common] = [WORDS[language], COMMON[language]];
  const day = (value: Day | undefined): string => (value === undefined ? NO_VALUE : showDay(value, language));
  const rows = amendments.map((entry) => [
    String(entry.number),
    day(entry.decided),
    day(entry.agreed),
    entry.draft ? common.draft : day(entry.effective),
    [
      paragraph(entry.summary?.[language] ?? NO_VALUE),
      ...touchedClauses(entry, language).map(([label, list]) => paragraph(`${label}: ${list}.`, "note")),
    ],
  ]);
  const dates = [common.decided, common.agreed, common.effective].map((title) => ({ title, width: 3 }));
  const table = grid([{ title: words.number, width: 1.2 }, ...dates, { title: words.summary, width: 10 }], rows);
  return [{ kind: "section", anchor: "amendments", blocks: [heading(1, words.amendments), table] }];
}
