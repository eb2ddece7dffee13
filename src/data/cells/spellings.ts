const REMEMBERED = 100_000;

interface Spelling {
  readonly characters: readonly number[];
  readonly code: number;
}

function hashOf(characters: ArrayLike<number>, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 131) + (characters[at] as number)) | 0;
  return hash & 0x3fffffff;
}

function isSpelled({ characters }: Spelling, text: Uint16Array, start: number, end: number): boolean {
  if (characters.length !== end - start) return false;
  for (let at = end - 1; at >= start; at--) if (text[at] !== characters[at - start]) return false;
  return true;
}

/** The codes of cells already read, found without cutting the cell out of its file's text. It may forget some. */
export class Spellings {
  private readonly byHash = new Map<number, Spelling>();
  private last: Spelling = { characters: [], code: Number.NaN };

  /** NaN if it is not known. */
  codeOf(text: Uint16Array, start: number, end: number): number {
    if (isSpelled(this.last, text, start, end)) return this.last.code;
    const known = this.byHash.get(hashOf(text, start, end));
    if (known === undefined || !isSpelled(known, text, start, end)) return Number.NaN;
    this.last = known;
    return known.code;
  }

  remember(text: string, code: number): void {
    if (this.byHash.size >= REMEMBERED) return;
    const characters: number[] = [];
    for (let at = 0; at < text.length; at++) characters.push(text.charCodeAt(at));
    this.byHash.set(hashOf(characters, 0, text.length), { characters, code });
  }
}
