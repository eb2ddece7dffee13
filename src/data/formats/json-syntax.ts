import { type Refusal, refusal } from "../../values/diagnostics.ts";
import { LIMITS } from "../../values/limits.ts";
import { quoted } from "../problems.ts";
import { Figure } from "./sheet.ts";

/** An array, or an object if it has `keys`, which may repeat. */
export class Container {
  readonly items: Json[] = [];

  constructor(
    readonly line: number,
    readonly keys?: string[],
  ) {}

  get(key: string): Json | undefined {
    return this.items[this.keys?.indexOf(key) ?? -1];
  }
}

/** `true` and `false` are read as those words, and `null` as empty text. */
export type Json = string | Figure | Container;

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;

/** `JSON.parse` would round long numbers, drop a repeated key and forget the lines. */
class Parser {
  private at = 0;
  private line = 1;

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {}

  /** The next character that is not a space; empty at the end. */
  peek(): string {
    for (; this.text.charCodeAt(this.at) <= 32; this.at++) if (this.text[this.at] === "\n") this.line++;
    return this.text.charAt(this.at);
  }

  value(depth: number): Json {
    const first = this.peek();
    if (first === "[" || first === "{") return this.container(first === "{", depth);
    if (first === '"') return this.string();
    const number = this.match(NUMBER);
    if (number) return new Figure(number);
    const word = this.match(WORD);
    if (!word) throw this.expected("a value");
    return word === "null" ? "" : word;
  }

  private container(keyed: boolean, depth: number): Container {
    if (depth > LIMITS.yamlDepth) throw this.expected(`no more than ${LIMITS.yamlDepth} levels of nesting`);
    const container = new Container(this.line, keyed ? [] : undefined);
    const close = keyed ? "}" : "]";
    this.at++;
    while (!this.skip(close)) {
      container.keys?.push(this.string());
      if (keyed && !this.skip(":")) throw this.expected('":"');
      container.items.push(this.value(depth + 1));
      if (!this.skip(",") && this.peek() !== close) throw this.expected(`"," or "${close}"`);
    }
    return container;
  }

  private string(): string {
    this.peek();
    const written = this.match(STRING);
    if (!written) throw this.expected("text in double quotes");
    try {
      return written.includes("\\") ? JSON.parse(written) : written.slice(1, -1);
    } catch {
      this.at -= written.length;
      throw this.expected("text with valid \\ escapes");
    }
  }

  private skip(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.at++;
    return found;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const start = this.at;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private expected(what: string): Refusal {
    const rest = this.text.slice(this.at, this.at + 20).split("\n")[0];
    return refusal(`this is not valid JSON: expected ${what}, found ${rest ? quoted(rest) : "the end of the file"}`, {
      file: this.file,
      line: this.line,
      remedy: rest ? "Correct it, or export the file again." : "The file is cut short: download or export it again.",
    });
  }
}

/** Every value in the file: one, or one to a line. */
export function parseJson(file: string, text: string): Json[] {
  const parser = new Parser(file, text);
  const values: Json[] = [];
  while (parser.peek()) values.push(parser.value(1));
  return values;
}
