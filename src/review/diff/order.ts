/** The most ids that stand in one order in both lists: the rest of those in both are the fewest that can have moved. */
export function keptInPlace(before: readonly string[], after: readonly string[]): Set<string> {
  const positions = new Map(before.map((id, position) => [id, position]));
  interface Link {
    readonly id: string;
    readonly position: number;
    readonly previous?: Link;
  }
  // For each length, the rising run that ends lowest.
  const ends: Link[] = [];
  for (const id of after) {
    const position = positions.get(id);
    if (position === undefined) continue;
    const length = ends.findLastIndex((end) => end.position < position) + 1;
    ends[length] = { id, position, previous: ends[length - 1] };
  }
  const kept = new Set<string>();
  for (let link = ends.at(-1); link; link = link.previous) kept.add(link.id);
  return kept;
}
