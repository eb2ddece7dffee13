import type { Change, VersionEntry } from "../../methodology/amendments.ts";
import { printTree } from "../../methodology/consolidate.ts";
import type { Methodology } from "../../methodology/methodology.ts";
import type { Node } from "../../methodology/yaml/tree.ts";
import { formatDay } from "../../values/dates.ts";
import { locate, refusal, type Span } from "../../values/diagnostics.ts";
import type { Wording } from "../../values/wording.ts";

/** What the officer says of an amendment. `why` is given to each of its changes. */
export interface Sheet extends Pick<VersionEntry, "decided" | "agreed" | "effective"> {
  readonly draft?: boolean;
  readonly summary: Wording;
  readonly why?: Wording;
}

const NOWHERE: Span = { file: { name: "", text: "" }, start: -1, end: -1 };
const VALUE_KEYS = { set: "to", insert: "value", remove: "", move: "" } as const;

const scalar = (text: string): Node => ({ ...NOWHERE, kind: "scalar", text, quoted: false });

function map(fields: Readonly<Record<string, Node | string | undefined>>): Node {
  const given = Object.entries(fields).flatMap(([key, value]) =>
    value === undefined
      ? []
      : [[key, { key: NOWHERE, value: typeof value === "string" ? scalar(value) : value }] as const],
  );
  return { ...NOWHERE, kind: "map", entries: new Map(given) };
}

function wording(words: Wording | undefined): Node | undefined {
  return words && (words.en === words.ru ? scalar(words.en) : map({ ...words }));
}

const indented = (text: string, indent: string): string => text.replace(/^(?=.)/gm, indent);

/** One item of `amendments`, not indented. The values keep the style and comments that they have in the copy. */
export function printBlock(
  number: number,
  sheet: Sheet,
  clauses: VersionEntry["clauses"],
  changes: readonly Change[],
): string {
  const [decided, agreed, effective] = [sheet.decided, sheet.agreed, sheet.effective].map((day) =>
    day === undefined ? day : formatDay(day),
  );
  const draft = sheet.draft ? "true" : undefined;
  const head = map({ number: String(number), draft, decided, agreed, effective, summary: wording(sheet.summary) });
  const lists = Object.entries(clauses).flatMap(([key, list]) =>
    list.length > 0 ? `${key}: [${list.map((clause) => JSON.stringify(clause)).join(", ")}]` : [],
  );
  const items = changes.map(({ kind, target, value, before }) =>
    map({ [kind]: target.text, before: before?.text, [VALUE_KEYS[kind]]: value, why: wording(sheet.why) }),
  );
  const touched = lists.length > 0 ? `clauses: { ${lists.join(", ")} }\n` : "";
  const body = printTree(head) + touched + printTree(map({ changes: { ...NOWHERE, kind: "list", items } }));
  return `-${indented(body, "  ").slice(1)}`;
}

/** The line before which the block goes, from 0 (undefined at the end of the file), and the block as it must stand there. */
function placeOf({ root, file }: Methodology, block: string): { line?: number; text: string } {
  const lineStart = (offset: number): number => file.text.lastIndexOf("\n", offset - 1) + 1;
  const list = root.entries.get("amendments")?.value;
  if (!list) return { text: `\namendments:\n${indented(block, "  ")}` };
  if (file.text.charAt(list.start) !== "-") {
    const remedy = 'Write each amendment under a dash of its own, or remove an empty "amendments".';
    throw refusal("nothing can be appended to a list in brackets", { ...locate(list), remedy });
  }
  const text = `\n${indented(block, " ".repeat(list.start - lineStart(list.start)))}`;
  const next = [...root.entries.values()].find(({ key }) => key.start > list.start);
  if (!next) return { text };
  // Blank lines and comments above the next key belong to it.
  const above = file.text.slice(0, lineStart(next.key.start)).split("\n");
  return { line: above.findLastIndex((line) => line.trim() !== "" && !line.startsWith("#")) + 1, text };
}

/** `written` is the file's text as it is on disk, with any byte order mark and its own line ends, all of which stay. */
export function withBlock(written: string, methodology: Methodology, block: string): string {
  const lines = written.split(/(?<=\n|\r(?!\n))/);
  const { line = lines.length, text } = placeOf(methodology, block);
  const above = lines.slice(0, line).join("");
  const added = (/[\r\n]$/.test(above) ? text : `\n${text}`).replaceAll("\n", /\r\n?|\n/.exec(written)?.[0] ?? "\n");
  return above + added + lines.slice(line).join("");
}
