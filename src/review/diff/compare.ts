import type { Element, Facet, Group, Nature } from "../../methodology/meaning/element.ts";
import { inBothLanguages, type Language, type Wording } from "../../values/wording.ts";
import type { Difference } from "./difference.ts";
import { keptInPlace } from "./order.ts";

export type Found = Omit<Difference, "path" | "clause" | "why" | "affects">;

type Place = Pick<Difference, "keys" | "parts">;

const NO_GROUP: Group = { ordered: false, elements: [] };

/** What an element computes, on one line. */
function outline({ facets, groups = {}, form }: Element, language: Language): string {
  const said = Object.entries(facets).flatMap(([name, facet]) => {
    if (!facet || name === "clause" || (facet.nature === "wording" && name !== form && name !== "")) return [];
    return `${name && `${name}: `}${facet.shown(language)}`;
  });
  const members = Object.entries(groups).flatMap(([name, { elements }]) => {
    const each = elements.map((member) => `${member.id} (${outline(member, language)})`.replace(/ \(\)$/, ""));
    return each.length > 0 ? `${name}: ${each.join(", ")}` : [];
  });
  return [...said, ...members].join("; ");
}

const outlined = (element: Element): Wording => inBothLanguages((language) => outline(element, language));

function natureAt({ parts }: Place, nature: Nature = "computation"): Nature {
  const deepest = Math.max(parts.before.length, parts.after.length);
  const sides = [parts.before, parts.after].filter(({ length }) => length === deepest);
  return sides.every((side) => side.some(({ unread }) => unread)) ? "wording" : nature;
}

function within({ keys, parts }: Place, section: string, before?: Element, after?: Element): Place {
  return {
    keys: [...keys, section, (after ?? before)?.id ?? ""],
    parts: { before: parts.before.concat(before ?? []), after: parts.after.concat(after ?? []) },
  };
}

function* compareFacet(place: Place, name: string, before?: Facet, after?: Facet): Generator<Found> {
  if (JSON.stringify(before?.term()) === JSON.stringify(after?.term())) return;
  yield {
    keys: name ? [...place.keys, ...name.split(".")] : place.keys,
    parts: place.parts,
    kind: before && after ? "changed" : after ? "added" : "removed",
    nature: natureAt(place, (after ?? before)?.nature),
    facet: name,
    before: before && inBothLanguages((language) => before.shown(language)),
    after: after && inBothLanguages((language) => after.shown(language)),
  };
}

function move(id: string, before: readonly Element[], after: readonly Element[]): Partial<Found> {
  const positionIn = (list: readonly Element[], name: string): number => list.findIndex((each) => each.id === name);
  const [from, to] = [positionIn(before, id), positionIn(after, id)];
  const overtaken = after.slice(to + 1).find((each) => positionIn(before.slice(0, from), each.id) >= 0);
  const overtaking = after.slice(0, to).findLast((each) => positionIn(before, each.id) > from);
  const order = (list: readonly Element[]): Wording => inBothLanguages(() => list.map((each) => each.id).join(", "));
  const element = (overtaken ?? overtaking) as Element;
  return { before: order(before), after: order(after), passed: { element, now: overtaken ? "before" : "after" } };
}

function* compareGroups(place: Place, section: string, before: Group, after: Group): Generator<Found> {
  const earlier = new Map(before.elements.map((element) => [element.id, element]));
  const ids = after.elements.map(({ id }) => id);
  const kept = after.ordered ? keptInPlace([...earlier.keys()], ids) : new Set(earlier.keys());
  for (const [position, element] of after.elements.entries()) {
    const former = earlier.get(element.id);
    const at = within(place, section, former, element);
    if (!kept.has(element.id)) {
      const precedes = after.elements.slice(position + 1).find(({ id }) => kept.has(id));
      const details = former ? move(element.id, before.elements, after.elements) : { after: outlined(element) };
      yield { ...at, kind: former ? "moved" : "added", nature: natureAt(at), precedes, ...details };
    }
    if (former) yield* compareElements(former, element, at);
    earlier.delete(element.id);
  }
  for (const element of earlier.values()) {
    const at = within(place, section, element);
    yield { ...at, kind: "removed", nature: natureAt(at), before: outlined(element) };
  }
}

function keysOf(before: object, after: object): Set<string> {
  return new Set([...Object.keys(after), ...Object.keys(before)]);
}

const NOTES = ["clause", "title", "reading", "assumed"];

export function* compareElements(
  before: Element,
  after: Element,
  place: Place = { keys: [], parts: { before: [], after: [] } },
): Generator<Found> {
  const replaced = before.form !== after.form;
  if (replaced)
    yield { ...place, kind: "replaced", nature: "computation", before: outlined(before), after: outlined(after) };
  for (const name of replaced ? NOTES : keysOf(before.facets, after.facets))
    yield* compareFacet(place, name, before.facets[name], after.facets[name]);
  if (replaced) return;
  const [earlier, later] = [before.groups ?? {}, after.groups ?? {}];
  for (const section of keysOf(earlier, later))
    yield* compareGroups(place, section, earlier[section] ?? NO_GROUP, later[section] ?? NO_GROUP);
}
