const COPIED_BY_HAND = 64;

/** A stretch of text with its UTF-16 codes in an array, which is several times quicker to read than a string. */
export class Characters {
  text = "";
  codes = new Uint16Array(COPIED_BY_HAND);

  load(text: string): this {
    this.text = text;
    if (text.length > this.codes.length) this.codes = new Uint16Array(text.length * 2);
    const { codes } = this;
    if (text.length > COPIED_BY_HAND) Buffer.from(codes.buffer).write(text, "utf16le");
    else for (let at = 0; at < text.length; at++) codes[at] = text.charCodeAt(at);
    return this;
  }
}
