// The earlier version with one change of the later applied, so that the change can be run alone.
import { reachableFrom } from "../../interpreter/usage.ts";
import { isError, Version } from "../../methodology/version.ts";
import { without } from "../../methodology/yaml/tree.ts";
import { Refusal } from "../../values/diagnostics.ts";
import type { Diff } from "../diff/diff.ts";
import type { Difference } from "../diff/difference.ts";
import { Graft } from "../diff/graft.ts";
import type { Cause } from "./model.ts";

export interface Variant extends Cause {
  readonly version: Version;
}

const DECLARATIONS = ["rules", "parameters", "lookups", "subjects", "tags", "tables"];

/** By name alone, so that a parameter that became a rule is one owner. */
function ownerOf({ keys: [section = "", id = ""] }: Difference): string {
  return ["subjects", "tags", "warnings"].includes(section) ? `${section}.${id}` : id || section;
}

/** Declaring something, or dropping it, does nothing until a formula changes with it. */
function isInert(change: Difference, all: readonly Difference[]): boolean {
  const { kind, keys, facet } = change;
  if ((kind !== "added" && kind !== "removed") || facet !== undefined) return false;
  if (keys[0] === "tables") return true;
  const hasTwin = all.some((other) => other !== change && ownerOf(other) === ownerOf(change));
  return keys.length === 2 && DECLARATIONS.includes(keys[0] ?? "") && !hasTwin;
}

function computationOf({ changes }: Diff): Difference[] {
  return changes.filter(({ nature }) => nature === "computation");
}

/** The changes that could alter a row. */
export function suspectsIn(diff: Diff): Difference[] {
  const all = computationOf(diff);
  return all.filter((change) => !isInert(change, all));
}

/** The new declarations that these changes may rest on. */
function supportFor(changes: readonly Difference[], diff: Diff): Difference[] {
  const { program, definition } = diff.after;
  const owners = changes.flatMap(({ keys }) => [keys[0] ?? "", keys.slice(0, 2).join(".")]);
  const reached = reachableFrom(owners, program.uses);
  for (const { path, subjects } of definition.rules.values())
    if (reached.has(path)) for (const { text } of subjects) reached.add(`subjects.${text}`);
  const all = computationOf(diff);
  return all.filter(
    (change) =>
      change.kind === "added" &&
      isInert(change, all) &&
      (reached.has(change.path) || change.keys[0] === "tags" || change.keys[0] === "tables"),
  );
}

function applied(changes: readonly Difference[], diff: Diff): Version | undefined {
  const { before, after } = diff;
  const graft = new Graft(without(before.whole, "include"), after.whole);
  for (const change of [...supportFor(changes, diff), ...changes]) graft.take(change);
  try {
    const version = new Version(before.entry, graft.tree, before.companions, []);
    return version.diagnostics.some(isError) ? undefined : version;
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

/** A change that is not valid alone is tried with the others in its rule, and failing that is left out. */
export function variantsOf(diff: Diff): Variant[] {
  const suspects = suspectsIn(diff);
  const variants: Variant[] = [];
  const entangled = new Set<string>();
  for (const change of suspects) {
    const version = applied([change], diff);
    if (version) variants.push({ path: change.path, changes: [change], version });
    else entangled.add(ownerOf(change));
  }
  for (const owner of entangled) {
    const changes = suspects.filter((change) => ownerOf(change) === owner);
    const version = changes.length > 1 ? applied(changes, diff) : undefined;
    if (version) variants.push({ path: changes[0]?.keys.slice(0, 2).join(".") ?? owner, changes, version });
  }
  return variants;
}
