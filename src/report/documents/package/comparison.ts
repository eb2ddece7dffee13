import type { Part } from "../../../interpreter/definition.ts";
import type { Diff } from "../../../review/diff/diff.ts";
import type { Difference } from "../../../review/diff/difference.ts";
import { compareClauses } from "../../../values/clauses.ts";
import type { Language, Wording } from "../../../values/wording.ts";
import { textsOf } from "../../review/sentences.ts";
import { listClauses, NO_VALUE } from "../locale.ts";
import { type Block, type Cell, grid, muted, paragraph, strong } from "../model.ts";
import { type Context, contextOf, titleOf } from "../rules/context.ts";
import { describeLookup, describeOutput, describeParameter } from "../rules/parts.ts";
import { describeRule } from "../rules/rule.ts";
import { generalProvisions } from "../version/general.ts";
import { COMMON } from "../words.ts";
import { markChanges } from "./marks.ts";
import { changeSentence } from "./sheet.ts";
import { WORDS } from "./words.ts";

const GENERAL = ["valuation_days", "tags", "needs", "warnings", "reading", "assumed"];

/** The top-level part that a change lies in, as `render` words it. Empty if this version has no such part. */
function wordingOf([section = "", id = ""]: readonly string[], context: Context): Block[] {
  const titled = <T extends Part>(parts: ReadonlyMap<string, T>, describe: (part: T, at: Context) => Block[]) => {
    const part = parts.get(id);
    return part ? [paragraph([strong(titleOf(part, context.language))]), ...describe(part, context)] : [];
  };
  const { rules, parameters, lookups, outputs } = context.definition;
  if (section === "rules") return titled(rules, describeRule);
  if (section === "parameters") return titled(parameters, describeParameter);
  if (section === "lookups") return titled(lookups, describeLookup);
  if (section === "outputs") return titled(outputs, describeOutput);
  return GENERAL.includes(section) ? generalProvisions(context) : [];
}

/** Both cells stand in one document, so their steps have no anchors. */
function unanchored(block: Block): Block {
  return block.kind === "ladder" ? { ...block, steps: block.steps.map((step) => ({ ...step, anchor: "" })) } : block;
}

function bothWordings(changes: readonly Difference[], contexts: readonly Context[], language: Language): Cell[] {
  const [before = [], after = []] = contexts.map((context) => wordingOf(changes[0]?.keys ?? [], context));
  // What the readable wording leaves out, such as a table's declaration, is shown as it is written.
  if (JSON.stringify(before) === JSON.stringify(after)) {
    const written = changes.map((change) => {
      const lead = paragraph(changeSentence(change, language), "note");
      const [was = [], is = []] = textsOf(change, language).map((text) => (text ? [paragraph(text)] : []));
      return markChanges([lead, ...was], [lead, ...is]);
    });
    return [written.flatMap(([was]) => was), written.flatMap(([, is]) => is)];
  }
  const instead = [WORDS[language].absent, WORDS[language].removed];
  return markChanges(before, after).map((blocks, side) =>
    blocks.length > 0 ? blocks.map(unanchored) : [paragraph([muted(instead[side] as string)])],
  );
}

/** Each change's own reason, or else the summary of its amendment. Failing both, the cell is left to fill in. */
function justification(changes: readonly Difference[], { amendments }: Diff, language: Language): Cell {
  const summaryFor = (path: string): Wording | undefined => {
    const overlaps = (target: string): boolean => `${path}.`.startsWith(`${target}.`) || target.startsWith(`${path}.`);
    return amendments.findLast((entry) => entry.changes.some(({ target }) => overlaps(target.text)))?.summary;
  };
  const reasons = new Set(changes.flatMap(({ path, why = summaryFor(path) }) => why?.[language] ?? []));
  return [...reasons].map((reason) => paragraph(reason));
}

export function comparisonTable(diff: Diff, language: Language): Block[] {
  const words = WORDS[language];
  const contexts = [diff.before, diff.after].map(({ definition }) => contextOf(definition, language));
  const groups = new Map<string, Difference[]>();
  for (const change of diff.changes) {
    const key = GENERAL.includes(change.keys[0] ?? "") ? "" : change.keys.slice(0, 2).join(".");
    groups.set(key, [...(groups.get(key) ?? []), change]);
  }
  if (groups.size === 0) return [paragraph(words.reworded)];
  const rows = [...groups.values()]
    .map((changes) => ({ changes, clauses: listClauses(changes.flatMap(({ clause }) => clause ?? [])) || NO_VALUE }))
    .sort((a, b) => compareClauses(a.clauses, b.clauses))
    .map(({ changes, clauses }, position) => [
      String(position + 1),
      clauses,
      ...bothWordings(changes, contexts, language),
      justification(changes, diff, language),
    ]);
  const titles = [words.number, COMMON[language].clause, words.current, words.proposed, words.justification];
  const widths = [1.2, 2, 10, 10, 5];
  const [struck = "", first = "", underlined = "", second = ""] = words.key;
  return [
    paragraph([{ text: struck, mark: "deleted" }, first, { text: underlined, mark: "inserted" }, second], "note"),
    grid(
      titles.map((title, position) => ({ title, width: widths[position] as number })),
      rows,
    ),
  ];
}
