import type { Problems } from "../problems.ts";
import type { Block } from "./iss-blocks.ts";

export interface Page {
  readonly file: string;
  readonly block: string;
  readonly start: number;
  readonly end: number;
  readonly total: number;
  /** The dates and securities in it. */
  readonly subjects: ReadonlySet<string>;
  /** The one date or the one security that was asked for, where the rows show it. */
  readonly request: string | undefined;
}

function pageOf(block: Block, cursor: Block): Page | undefined {
  let [start, total, count] = [Number.NaN, Number.NaN, 0];
  cursor.scan((cells) => {
    [start, total] = [Number(cursor.text("INDEX")(cells)), Number(cursor.text("TOTAL")(cells))];
  });
  if (Number.isNaN(start + total)) return undefined;
  const [dates, securities] = [new Set<string>(), new Set<string>()];
  const [date, security] = [block.text("TRADEDATE"), block.text("SECID")];
  block.scan((cells) => {
    count++;
    dates.add(date(cells).replace(/^(\d\d)\.(\d\d)\.(\d{4})$/, "$3-$2-$1"));
    securities.add(security(cells));
  });
  const only = block.kind !== "history" || (securities.size === 1 && dates.size > 1) ? securities : dates;
  const request = only.size === 1 && (count > 1 || block.kind !== "history") ? [...only][0] : undefined;
  const subjects = new Set([...dates, ...securities]);
  return { file: block.sheet.file, block: block.kind, start, end: start + count, total, subjects, request };
}

/** The pages in one file: the blocks that come with a cursor. */
export function pagesOf(blocks: readonly Block[]): Page[] {
  return blocks.flatMap((block) => {
    const cursor = blocks.find(({ kind, sheet }) => kind === "cursor" && sheet.name === `${block.kind}.cursor`);
    return (cursor && pageOf(block, cursor)) ?? [];
  });
}

function gapsIn(pages: readonly Page[], total: number): [number, number][] {
  const gaps: [number, number][] = [];
  let reached = 0;
  for (const { start, end } of [...pages].sort((a, b) => a.start - b.start)) {
    if (Math.min(start, total) > reached) gaps.push([reached, Math.min(start, total)]);
    reached = Math.max(reached, end);
  }
  return reached < total ? [...gaps, [reached, total]] : gaps;
}

/** A page does not say which request it answers, so pages belong together if their totals and subjects allow it. */
export function warnOfMissingPages(pages: readonly Page[], problems: Problems): void {
  const byTotal = new Map<string, Page[]>();
  for (const page of pages) {
    const key = `${page.block} ${page.total}`;
    byTotal.set(key, [...(byTotal.get(key) ?? []), page]);
  }
  for (const alike of byTotal.values()) {
    const requests = [...new Set(alike.flatMap(({ request }) => request ?? []))];
    const groups = new Map<string | undefined, Page[]>(
      requests.map((request) => [request, alike.filter(({ subjects }) => subjects.has(request))]),
    );
    groups.set(
      undefined,
      alike.filter(({ subjects }) => !requests.some((request) => subjects.has(request))),
    );
    // One request over several dates and securities has pages that each look like a request of their own.
    const isOneRequest =
      new Set(alike.map(({ start }) => start)).size === alike.length &&
      alike.some(({ request, start, end }) => !request && end - start > 1);
    for (const [request, group] of isOneRequest ? [[undefined, alike] as const] : groups) {
      const [first] = group;
      const gaps = first ? gapsIn(group, first.total) : [];
      if (!first || !gaps[0]) continue;
      const rows = gaps.map(([start, end]) => `${start + 1}–${end}`).join(", ");
      problems.warn(
        `a page of the exchange's ${first.block}${request ? ` for ${request}` : ""} is missing: no file has rows ${rows} of ${first.total}`,
        {
          file: first.file,
          remedy: `Download the rest, from start=${gaps[0][0]}. Until then, what those rows hold is taken to be absent.`,
        },
      );
    }
  }
}
