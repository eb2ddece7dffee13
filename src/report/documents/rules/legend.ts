import { type MathNode, type Maths, type Paragraph, type Phrase, paragraph } from "../model.ts";

const LETTERS = "ijklmnpqrs";
const CAPITALS = "XYZUVWKLMNQBCEFGH";

interface Line {
  readonly symbol: Maths;
  meaning: Phrase;
}

/** The symbols of the formulas in one passage, in the order in which they first appear. */
export class Legend {
  private readonly lines = new Map<string, Line>();
  private readonly taken = new Set<string>();

  private free(wanted: readonly string[], spare: string): string {
    let text = [...wanted, ...spare].find((each) => !this.taken.has(each));
    for (let number = 2; text === undefined; number++)
      if (!this.taken.has(`${wanted[0]}${number}`)) text = `${wanted[0]}${number}`;
    this.taken.add(text);
    return text;
  }

  /** A letter for a loop's row, or for an unknown. */
  letter(wanted = "i"): string {
    return this.free([wanted], LETTERS);
  }

  /** The first free one of the `wanted` symbols; the same one again for the same `key`. */
  symbol(key: string, wanted: readonly string[], indices: readonly string[], meaning: () => Phrase): Maths {
    const known = this.lines.get(key);
    if (known) return known.symbol;
    const plain: MathNode = { kind: "symbol", text: this.free(wanted, CAPITALS) };
    const second = indices.map((text): MathNode => ({ kind: "symbol", text }));
    return this.explain(key, [second.length > 0 ? { kind: "index", first: [plain], second } : plain], meaning);
  }

  explain(key: string, symbol: Maths, meaning: () => Phrase): Maths {
    const line: Line = { symbol, meaning: [] };
    // The line takes its place first, since its meaning may bring in further symbols.
    this.lines.set(key, line);
    line.meaning = meaning();
    return symbol;
  }

  paragraphs(where: string): Paragraph[] {
    const lines = [...this.lines.values()].map(({ symbol, meaning }, position) =>
      paragraph([{ math: symbol }, " — ", ...meaning, position === this.lines.size - 1 ? "." : ";"], "legend"),
    );
    return lines.length > 0 ? [paragraph(where, "legend"), ...lines] : [];
  }
}
