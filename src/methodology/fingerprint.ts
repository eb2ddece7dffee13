// Canonical form 1. Seals store its hashes, so it never changes: another form would get another number.
import { createHash } from "node:crypto";
import { compareText } from "../values/wording.ts";
import type { Element, Facets, Group, Term } from "./meaning/element.ts";
import { meaningOf } from "./meaning/meaning.ts";
import type { Version } from "./version.ts";

const CANONICAL_FORM = 1;

type Named = readonly [name: string, term: Term];

// This runs once, before the engine has optimised it, so the inner loops avoid iterators and destructuring.
const byName = (a: Named, b: Named): number => compareText(a[0], b[0]);

function facetTerms(facets: Facets): Named[] {
  const terms: Named[] = [];
  for (const name in facets) {
    const facet = facets[name];
    if (facet?.nature === "computation") terms.push([name, facet.term()]);
  }
  return terms;
}

function memberTerms({ ordered, elements }: Group): Named[] {
  const terms = elements.filter(({ unread }) => !unread).map((member): Named => [member.id, elementTerm(member)]);
  return ordered ? terms : terms.sort(byName);
}

function elementTerm({ form = "", facets, groups = {} }: Element): Term {
  const members: Named[] = [];
  for (const name in groups) {
    const terms = memberTerms(groups[name] as Group);
    if (terms.length > 0) members.push([name, terms]);
  }
  return [form, facetTerms(facets).sort(byName), members.sort(byName)];
}

/** One line of JSON for each top-level part, by its path, in the order of the paths. */
export function canonicalForm(version: Version): [path: string, line: string][] {
  const { facets, groups = {} } = meaningOf(version);
  const parts = facetTerms(facets);
  for (const [section, group] of Object.entries(groups)) {
    const members = memberTerms(group);
    if (group.ordered && members.length > 0) parts.push([section, members.map(([id]) => id)]);
    for (const [id, term] of members) parts.push([`${section}.${id}`, term]);
  }
  return parts.sort(byName).map(([path, term]) => [path, JSON.stringify(term)]);
}

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

const fingerprints = new WeakMap<Version, string>();

/** 64 hexadecimal digits, equal for versions that compute alike however they are written. The version must have no errors. */
export function fingerprintOf(version: Version): string {
  let fingerprint = fingerprints.get(version);
  if (fingerprint === undefined) {
    const lines = canonicalForm(version).map(([path, line]) => `${path} ${line}\n`);
    fingerprint = sha256(`metodika ${CANONICAL_FORM}\n${lines.join("")}`);
    fingerprints.set(version, fingerprint);
  }
  return fingerprint;
}
