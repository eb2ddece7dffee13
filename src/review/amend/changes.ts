import type { Change } from "../../methodology/amendments.ts";
import { Reader } from "../../methodology/read/reader.ts";
import { Version } from "../../methodology/version.ts";
import { child, type ScalarNode, scalarsOf } from "../../methodology/yaml/tree.ts";
import { type Diff, diffVersions } from "../diff/diff.ts";
import type { Difference } from "../diff/difference.ts";
import { Graft, nodeAt, sameNode } from "../diff/graft.ts";

/** A copy has the tables of the user's own includes written into it, so only the bundled ones can be compared. */
function takeIncludes(graft: Graft, { before, after }: Diff): void {
  const includesOf = ({ tree, companions }: Version, bundled: boolean): ScalarNode[] =>
    scalarsOf(child(tree, "include")).filter((file) => companions.file(file.text, file).bundled === bundled);
  const spelled = (version: Version): string =>
    String(
      includesOf(version, true)
        .map(({ text }) => text)
        .sort(),
    );
  if (spelled(before) === spelled(after)) return;
  const items = [...includesOf(after, true), ...includesOf(before, false)];
  const kind = child(before.tree, "include") ? "set" : "insert";
  graft.apply(kind, ["include"], { kind: "list", items, file: after.tree.file, start: -1, end: -1 });
}

/** A path can name only the file's own tables. An included one is changed by declaring one of its name. */
function takeTable(graft: Graft, change: Difference, { before, after }: Diff): void {
  const keys = change.keys.slice(0, 2);
  const wanted = nodeAt(after.whole, keys);
  if (sameNode(nodeAt(before.companions.withIncluded(new Reader(), graft.tree), keys), wanted)) return;
  if (!nodeAt(graft.tree, keys)) wanted && graft.insert(keys, wanted);
  else if (nodeAt(after.tree, keys)) graft.take(change);
  else graft.apply("remove", keys);
}

function graftOf(diff: Diff): Graft {
  const graft = new Graft(diff.before.tree, diff.after.whole, true);
  takeIncludes(graft, diff);
  for (const change of diff.changes) {
    if (change.keys[0] === "tables") takeTable(graft, change, diff);
    else graft.take(change);
  }
  return graft;
}

/** The changes that turn one side into the other, and nothing for what is only spelled differently. */
export function changesFor(diff: Diff): Change[] {
  const { entry, companions } = diff.before;
  const { changes, tree } = graftOf(diff);
  // A change may give a new meaning to what was left alone: 5.0 and 5 are one number, but two texts.
  const rest = diffVersions(new Version(entry, tree, companions, []), diff.after);
  return [...changes, ...graftOf(rest).changes];
}
