export type Marked = "" | "reading" | "assumed";

const PARTS = "article > section > section";

/** 21 finds 21, 21.4 and 21-1, but not 210. */
function isWithin(clause: string | undefined, query: string): boolean {
  return clause?.toLowerCase().startsWith(query) === true && !/\d/.test(clause[query.length] ?? "");
}

/** Hides the parts of a document that do not match, and counts the others. A clause's number outranks words. */
export function narrow(paper: HTMLElement, written: string, marked: Marked): number {
  const query = written
    .trim()
    .toLowerCase()
    .replace(/^(п\.|пункт|clause)\s*/, "");
  const all = (selector: string, root = paper): HTMLElement[] => [...root.querySelectorAll<HTMLElement>(selector)];
  const isClause = query !== "" && all("[data-clause]").some(({ dataset }) => isWithin(dataset.clause, query));
  const matches = (part: HTMLElement): boolean => {
    if (marked && !part.querySelector(`.${marked}`)) return false;
    if (isClause) return [part, ...all("[data-clause]", part)].some(({ dataset }) => isWithin(dataset.clause, query));
    const text = `${part.id} ${part.textContent}`.toLowerCase();
    return query.split(/\s+/).every((word) => text.includes(word));
  };
  for (const part of all(PARTS)) part.hidden = !matches(part);
  let found = 0;
  for (const block of all("article > *")) {
    const parts = all(":scope > section", block);
    const shown =
      parts.length > 0
        ? parts.filter(({ hidden }) => !hidden).length
        : Number(block.matches("section") && matches(block));
    block.hidden = shown === 0 && Boolean(query || marked);
    found += shown;
  }
  return found;
}
