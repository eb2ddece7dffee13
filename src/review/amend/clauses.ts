import type { VersionEntry } from "../../methodology/amendments.ts";
import type { Element } from "../../methodology/meaning/element.ts";
import { meaningOf } from "../../methodology/meaning/meaning.ts";
import { compareText } from "../../values/wording.ts";
import type { Diff } from "../diff/diff.ts";
import { elementOf } from "../diff/difference.ts";

/** These are remarks on the text, not the text. */
const REMARKS = ["reading", "assumed"];

function clausesIn(element: Element | undefined): string[] {
  const members = Object.values(element?.groups ?? {}).flatMap(({ elements }) => elements);
  return [element?.part?.clause ?? [], members.flatMap(clausesIn)].flat();
}

/** 2.9 before 2.10, and 13 before 13-1. */
function inTextOrder(clauses: Iterable<string>): string[] {
  const padded = (clause: string): string => clause.replace(/\d+/g, (digits) => digits.padStart(9, "0"));
  return [...new Set(clauses)].sort((a, b) => compareText(padded(a), padded(b)));
}

export function touchedClauses({ before, after, changes }: Diff): VersionEntry["clauses"] {
  const [earlier, later] = [new Set(clausesIn(meaningOf(before))), new Set(clausesIn(meaningOf(after)))];
  const touched = changes.flatMap((change) => {
    if (REMARKS.includes(change.facet ?? "")) return [];
    const isWhole = change.facet === undefined && change.kind !== "moved";
    return [change.clause ?? [], isWhole ? clausesIn(elementOf(change)) : []].flat();
  });
  return {
    changed: inTextOrder(touched.filter((clause) => earlier.has(clause) && later.has(clause))),
    added: inTextOrder([...later].filter((clause) => !earlier.has(clause))),
    removed: inTextOrder([...earlier].filter((clause) => !later.has(clause))),
  };
}
