// Canonical form 1. Seals store its hashes, so it never changes: another form would get another number.
import { sha256Of } from "../data/hash.ts";
import { compareText } from "../values/wording.ts";
import type { Element, Facets, Group, Term } from "./meaning/element.ts";
import { meaningOf } from "./meaning/meaning.ts";
import type { Version } from "./version.ts";

const CANONICAL_FORM = 1;

type Named = readonly [name: string, term: Term];

// This runs once, before the engine has optimised it, so the inner loops avoid iterators and destructuring.
const byName = (a: Named, b: Named): number => compareText(a[0], b[0]);

/** Keeps `terms` in order. An element has few, and a sort costs more to set up than this does. */
function insert(terms: Named[], named: Named): void {
  let at = terms.length;
  for (; at > 0 && named[0] < (terms[at - 1] as Named)[0]; at--) terms[at] = terms[at - 1] as Named;
  terms[at] = named;
}

function facetTerms(facets: Facets): Named[] {
  const terms: Named[] = [];
  for (const name in facets) {
    const facet = facets[name];
    if (facet?.nature === "computation") insert(terms, [name, facet.term()]);
  }
  return terms;
}

function memberTerms({ ordered, elements }: Group): Named[] {
  const terms: Named[] = [];
  for (let at = 0; at < elements.length; at++) {
    const member = elements[at] as Element;
    if (!member.unread) terms.push([member.id, elementTerm(member)]);
  }
  return ordered ? terms : terms.sort(byName);
}

function elementTerm({ form = "", facets, groups }: Element): Term {
  const members: Named[] = [];
  for (const name in groups) {
    const terms = memberTerms(groups[name] as Group);
    if (terms.length > 0) insert(members, [name, terms]);
  }
  return [form, facetTerms(facets), members];
}

/** One line of JSON for each top-level part, by its path, in the order of the paths. */
export function canonicalForm(version: Version): [path: string, line: string][] {
  const { facets, groups = {} } = meaningOf(version);
  const parts = facetTerms(facets);
  for (const [section, group] of Object.entries(groups)) {
    const members = memberTerms(group);
    if (group.ordered && members.length > 0) parts.push([section, members.map(([id]) => id)]);
    members.forEach((member) => void parts.push([`${section}.${member[0]}`, member[1]]));
  }
  return parts.sort(byName).map((part) => [part[0], JSON.stringify(part[1])]);
}

const fingerprints = new WeakMap<Version, string>();

/** 64 hexadecimal digits, equal for versions that compute alike however they are written. The version must have no errors. */
export function fingerprintOf(version: Version): string {
  let fingerprint = fingerprints.get(version);
  if (fingerprint === undefined) {
    const lines = canonicalForm(version).map((part) => `${part[0]} ${part[1]}\n`);
    fingerprint = sha256Of(`metodika ${CANONICAL_FORM}\n${lines.join("")}`);
    fingerprints.set(version, fingerprint);
  }
  return fingerprint;
}
