const LONGEST_COMPARED = 64;
const CHOICES_LISTED = 16;

/** Edits needed to turn one word into the other; swapping two neighbours counts as one. */
function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  const cost = new Uint8Array((a.length + 1) * width);
  const at = (i: number, j: number): number => cost[i * width + j] ?? 0;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      let best = Math.max(i, j);
      if (i && j) best = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) best = Math.min(best, at(i - 2, j - 2) + 1);
      cost[i * width + j] = best;
    }
  }
  return at(a.length, b.length);
}

/** The choice that `word` is most likely a slip for, if any is close. */
export function closest(word: string, choices: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  let best: string | undefined;
  let least = Math.min(3, Math.max(1, Math.round(word.length / 3))) + 1;
  for (const choice of choices) {
    if (Math.abs(choice.length - word.length) >= least) continue;
    const distance = editDistance(word.toLowerCase(), choice.toLowerCase());
    if (distance < least) [best, least] = [choice, distance];
  }
  return best;
}

/** A remedy for an unknown word: the likely spelling, or else the choices if they are few. */
export function suggest(word: string, choices: Iterable<string>): string | undefined {
  const all = [...choices];
  const likely = closest(word, all);
  if (likely !== undefined) return `Did you mean "${likely}"?`;
  return all.length > 0 && all.length <= CHOICES_LISTED ? `Expected one of: ${all.join(", ")}.` : undefined;
}
