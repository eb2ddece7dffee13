import type { Wording } from "../values/wording.ts";
import type { Part } from "./definition.ts";

/** Something that a result must say about how it came about. */
export interface Note {
  readonly kind: "assumed" | "warning";
  readonly path: string;
  readonly clause?: string;
  readonly text: Wording;
}

/** An immutable set of notes. Unions are remembered, since most rows gather the same few notes again and again. */
export class Notes {
  private readonly unions = new WeakMap<Notes, Notes>();

  constructor(readonly items: readonly Note[]) {}

  static assumedIn(part: Part, enclosingClause?: string): Notes | undefined {
    const { path, clause = enclosingClause, assumed } = part;
    return assumed && new Notes([{ kind: "assumed", path, clause, text: assumed }]);
  }

  with(other: Notes, meter: { spend(work: number): void }): Notes {
    if (other === this) return this;
    let union = this.unions.get(other);
    if (!union) {
      const all = new Set([...this.items, ...other.items]);
      meter.spend(all.size);
      union = all.size === this.items.length ? this : new Notes([...all]);
      this.unions.set(other, union);
    }
    return union;
  }
}
