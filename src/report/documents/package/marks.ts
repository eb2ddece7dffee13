// Two wordings of one part, with what goes marked in the first and what comes marked in the second.
import {
  type Block,
  blocksOf,
  type Cell,
  type Inline,
  type Mark,
  type Phrase,
  paragraph,
  type Section,
} from "../model.ts";
import { align, type Pair } from "./align.ts";

type Both<T> = [before: T[], after: T[]];

const spelled = (value: unknown): string => JSON.stringify(value);

function markRun(run: Inline, mark: Mark): Inline {
  return typeof run === "string" ? { text: run, mark } : { ...run, mark };
}

function markRow(row: readonly Cell[], mark: Mark): Cell[] {
  return row.map((cell) => blocksOf(cell).map((block) => markWhole(block, mark)));
}

function markWhole<T extends Block>(block: T, mark: Mark): T {
  if ("content" in block) return { ...block, content: block.content.map((run) => markRun(run, mark)) };
  if ("blocks" in block) return { ...block, blocks: block.blocks.map((inner) => markWhole(inner, mark)) };
  if ("steps" in block) return { ...block, steps: block.steps.map((step) => markWhole(step, mark)) };
  return "rows" in block ? { ...block, rows: block.rows.map((row) => markRow(row, mark)) } : block;
}

/** Each side of the pairs. `within` compares those that are paired. */
function sides<T>(
  pairs: readonly Pair<T>[],
  whole: (item: T, mark: Mark) => T,
  within?: (a: T, b: T) => [T, T],
): Both<T> {
  const both: Both<T> = [[], []];
  for (const [a, b] of pairs) {
    const isPaired = a !== undefined && b !== undefined;
    const [first, second] = isPaired
      ? (within?.(a, b) ?? [a, b])
      : [a && whole(a, "deleted"), b && whole(b, "inserted")];
    if (first !== undefined) both[0].push(first);
    if (second !== undefined) both[1].push(second);
  }
  return both;
}

/** A term, a formula and a number each count as one word. */
function wordsOf(content: Phrase): Inline[] {
  return content.flatMap((run): Inline[] => {
    if (typeof run !== "string" && ("math" in run || run.style === "term")) return [run];
    const text = typeof run === "string" ? run : run.text;
    const words = text.match(/ *(?:−?\d+(?:[.,\u00a0-]\d+)*|\p{L}+|[^ ])| +/gu) ?? [];
    return words.map((word) => (typeof run === "string" ? word : { ...run, text: word }));
  });
}

function markWords(before: Phrase, after: Phrase): Both<Inline> {
  const keyOf = (word: Inline): string => (typeof word === "string" ? word.trim() : spelled(word));
  return sides(align(wordsOf(before), wordsOf(after), keyOf), markRun);
}

function titleAlone({ blocks: [first] }: Section): Block[] {
  const title = first && "content" in first ? first.content[0] : undefined;
  return typeof title === "object" && "text" in title ? [paragraph(title.text)] : [];
}

/** A step that stays as it is keeps its place in the ladder by its title alone. */
function markSteps(a: Section, b: Section): [Section, Section] {
  const [before, after] = spelled(a) === spelled(b) ? [titleAlone(a), titleAlone(b)] : markChanges(a.blocks, b.blocks);
  return [
    { ...a, blocks: before },
    { ...b, blocks: after },
  ];
}

function markWithin(a: Block, b: Block): [Block, Block] {
  if ("content" in a && "content" in b) {
    const [before, after] = markWords(a.content, b.content);
    return [
      { ...a, content: before },
      { ...b, content: after },
    ];
  }
  if (a.kind === "ladder" && b.kind === "ladder") {
    const [before, after] = sides(
      align(a.steps, b.steps, ({ anchor }) => anchor),
      markWhole,
      markSteps,
    );
    return [
      { ...a, steps: before },
      { ...b, steps: after },
    ];
  }
  if (a.kind !== "table" || b.kind !== "table") return [a, b];
  const [before, after] = sides(align(a.rows, b.rows, spelled), markRow);
  return [
    { ...a, rows: before },
    { ...b, rows: after },
  ];
}

/** Blocks of one sort, which are worth comparing word by word: sentences that open alike, or two titles. */
function likeness(block: Block): string {
  if (!("content" in block)) return block.kind;
  const [first] = block.content;
  const opening = typeof first === "string" ? first.split(/\s/)[0] : first && "style" in first && first.style;
  return spelled([block.kind === "paragraph" && block.role, opening]);
}

export function markChanges(before: readonly Block[], after: readonly Block[]): Both<Block> {
  const pairs: Pair<Block>[] = [];
  const gap: Both<Block> = [[], []];
  const closeGap = (): void => void pairs.push(...align(gap[0].splice(0), gap[1].splice(0), likeness));
  for (const [a, b] of align(before, after, spelled)) {
    if (a && b) {
      closeGap();
      // A reading that stays is given among the assumptions.
      if (!(a.kind === "paragraph" && a.role === "reading")) pairs.push([a, b]);
    } else gap[a ? 0 : 1].push((a ?? b) as Block);
  }
  closeGap();
  return sides(pairs, markWhole, markWithin);
}
