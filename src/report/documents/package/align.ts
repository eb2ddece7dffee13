/** An item of each side that belong together, or one of either side alone. */
export type Pair<T> = readonly [before: T | undefined, after: T | undefined];

/** Both lists in order, with their longest common subsequence by `keyOf` paired. */
export function align<T>(before: readonly T[], after: readonly T[], keyOf: (item: T) => string): Pair<T>[] {
  const [left, right] = [before.map(keyOf), after.map(keyOf)];
  // A common ending is paired first, or a word of it could be paired with a stray twin in the new text.
  let ending = 0;
  for (; left.length > 0 && left.at(-1) === right.at(-1); ending++) for (const keys of [left, right]) keys.pop();
  const width = right.length + 1;
  const lengths = new Uint32Array((left.length + 1) * width);
  const common = (i: number, j: number): number => lengths[i * width + j] as number;
  for (let i = left.length - 1; i >= 0; i--)
    for (let j = right.length - 1; j >= 0; j--)
      lengths[i * width + j] =
        left[i] === right[j] ? common(i + 1, j + 1) + 1 : Math.max(common(i + 1, j), common(i, j + 1));
  const pairs: Pair<T>[] = [];
  for (let [i, j] = [0, 0]; i < left.length || j < right.length; ) {
    if (left[i] === right[j]) pairs.push([before[i++], after[j++]]);
    else if (j === right.length || (i < left.length && common(i + 1, j) >= common(i, j + 1)))
      pairs.push([before[i++], undefined]);
    else pairs.push([undefined, after[j++]]);
  }
  for (let back = ending; back > 0; back--) pairs.push([before.at(-back), after.at(-back)]);
  return pairs;
}
