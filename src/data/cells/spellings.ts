/** A column with more spellings than this hardly repeats them, so the rest are not kept. */
const REMEMBERED = 2 ** 16;

function hashOf(text: Uint16Array, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ (text[at] as number), 0x01000193);
  return hash >>> 8;
}

/** The codes of cells already read, in a hash table that is searched without cutting the cell out of its text. */
export class Spellings {
  /** By hash, a spelling's number from 1; 0 for none. */
  private slots = new Int32Array(64);
  /** Spelling `n` lies from `ends[n - 1]` to `ends[n]`. */
  private characters = new Uint16Array(64);
  private readonly ends = [0];
  private readonly codes = [Number.NaN];

  /** The spelling that was found last, which the next cell often repeats. */
  private latest = 0;

  /** NaN if it is not known. */
  codeOf(text: Uint16Array, start: number, end: number): number {
    if (this.latest === 0 || !this.isSpelled(this.latest, text, start, end))
      this.latest = this.numberOf(text, start, end);
    return this.codes[this.latest] as number;
  }

  private numberOf(text: Uint16Array, start: number, end: number): number {
    const { slots } = this;
    for (let slot = hashOf(text, start, end); ; slot++) {
      const number = slots[slot & (slots.length - 1)] as number;
      if (number === 0 || this.isSpelled(number, text, start, end)) return number;
    }
  }

  private isSpelled(number: number, text: Uint16Array, start: number, end: number): boolean {
    const { characters, ends } = this;
    const shift = (ends[number - 1] as number) - start;
    if (ends[number] !== end + shift) return false;
    // From the end, where codes and dates mostly differ.
    let at = end - 1;
    while (at >= start && text[at] === characters[at + shift]) at--;
    return at < start;
  }

  remember(text: string, code: number): void {
    const start = this.ends.at(-1) as number;
    const end = start + text.length;
    if (this.codes.length > REMEMBERED) return;
    if (end > this.characters.length) {
      const characters = new Uint16Array(end * 2);
      characters.set(this.characters);
      this.characters = characters;
    }
    for (let at = 0; at < text.length; at++) this.characters[start + at] = text.charCodeAt(at);
    if (!Number.isNaN(this.codeOf(this.characters, start, end))) return;
    this.ends.push(end);
    const count = this.codes.push(code);
    const isCrowded = count * 4 > this.slots.length;
    if (isCrowded) this.slots = new Int32Array(this.slots.length * 4);
    for (let number = isCrowded ? 1 : count - 1; number < count; number++) this.place(number);
  }

  private place(number: number): void {
    const { slots, ends } = this;
    let slot = hashOf(this.characters, ends[number - 1] as number, ends[number] as number);
    while (slots[slot & (slots.length - 1)] !== 0) slot++;
    slots[slot & (slots.length - 1)] = number;
  }
}
