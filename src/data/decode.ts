import { type Refusal, refusal } from "../values/diagnostics.ts";

export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
}

const KAZAKH = "KZ-1048";
const KAZAKH_LABEL = /^(kz-?1048|rk-?1048|strk1048-2002)$/i;
/** KZ-1048 is windows-1251 with the first letters replaced by the second. */
const REPLACED_LETTERS = "ЌЋќћЎўЈҐЄЇґєјЅѕї";
const KAZAKH_LETTERS = "ҚҺқһҰұӘӨҒҮөғәҢңү";
const REPLACED = new RegExp(`[${REPLACED_LETTERS}]`, "g");
const REMEDY = "Save it as UTF-8, or name its encoding with --encoding, such as windows-1251, koi8-r or ibm866.";
const WORDS_SAMPLED = 2000;

function attempt(bytes: Uint8Array, encoding: string): DecodedText | undefined {
  if (encoding === KAZAKH) {
    const cyrillic = new TextDecoder("windows-1251").decode(bytes);
    return {
      text: cyrillic.replace(REPLACED, (old) => KAZAKH_LETTERS.charAt(REPLACED_LETTERS.indexOf(old))),
      encoding,
    };
  }
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    return undefined;
  }
}

function standardName(label: string): string | undefined {
  if (KAZAKH_LABEL.test(label)) return KAZAKH;
  try {
    return new TextDecoder(label).encoding.replace(/^utf.*/, (name) => name.toUpperCase());
  } catch {
    return undefined;
  }
}

/** The standard name of the encoding that a user asked for. */
export function encodingNamed(label: string): string {
  const name = standardName(label);
  if (name) return name;
  throw refusal(`"${label}" is not a known encoding`, {
    remedy: "Expected one such as utf-8, utf-16le, windows-1251, kz-1048, koi8-r or ibm866.",
  });
}

/** By its byte-order mark; or, for UTF-16 without one, by the high bytes of Latin and Cyrillic letters. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "UTF-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "UTF-16LE";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "UTF-16BE";
  const head = bytes.subarray(0, 256);
  const mostlyHigh = (parity: number): boolean =>
    head.filter((byte, at) => at % 2 === parity && (byte === 0 || byte === 4)).length > head.length * 0.4;
  if (mostlyHigh(1)) return "UTF-16LE";
  return mostlyHigh(0) ? "UTF-16BE" : undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  const name = label && standardName(label);
  // An editor leaves the declaration as it was, so a Unicode one proves nothing about bytes that are not Unicode.
  return name && !name.startsWith("UTF") ? name : undefined;
}

function damaged(bytes: Uint8Array, file: string, encoding: string): Refusal {
  const text = new TextDecoder(encoding).decode(bytes);
  const line = text.slice(0, Math.max(0, text.indexOf("\ufffd"))).split("\n").length;
  return refusal(`the file is in ${encoding}, but this line has bytes that are not`, {
    file,
    line,
    remedy: "Parts of it may have been saved in different encodings. Retype the line and save the file as UTF-8.",
  });
}

/** Another code page, read as this one, gives stray signs, Latin words with a Cyrillic letter, or inverted case. */
function readsAsCyrillic(text: string): boolean {
  let balance = 0;
  let seen = 0;
  for (const [word] of text.matchAll(/[A-Za-z]?[^\0-\x7f\u00a0№«»–—“”„‘’…°§€•·±]+[A-Za-z]?/g)) {
    balance += /^[А-яЁёІіҚҺқһҰұӘӨҒҮөғәҢңү]+$/.test(word) && !/^[а-я][А-Я]{2}|[а-я][ҰӘӨҒҮҢ]/.test(word) ? 1 : -1;
    if (++seen === WORDS_SAMPLED) break;
  }
  return seen === 0 || balance > 0;
}

function decodeCodePage(bytes: Uint8Array, file: string): DecodedText {
  if (/[А-я]{4}/.test(new TextDecoder().decode(bytes))) throw damaged(bytes, file, "UTF-8");
  const { text } = attempt(bytes, KAZAKH) as DecodedText;
  if (!readsAsCyrillic(text)) {
    throw refusal("the encoding is not UTF-8, UTF-16, windows-1251 or KZ-1048", { file, remedy: REMEDY });
  }
  return { text, encoding: new RegExp(`[${KAZAKH_LETTERS}]`).test(text) ? KAZAKH : "windows-1251" };
}

function decode(bytes: Uint8Array, file: string, fallback: string | undefined): DecodedText {
  const marked = markedEncoding(bytes);
  const unicode = marked ? undefined : attempt(bytes, "UTF-8");
  if (unicode) return unicode;
  const encoding = marked ?? declaredEncoding(bytes) ?? fallback;
  if (!encoding) return decodeCodePage(bytes, file);
  const decoded = attempt(bytes, encoding);
  if (decoded) return decoded;
  throw damaged(bytes, file, encoding);
}

/** `encoding` applies only to a file that does not show its own, so one option can serve a folder of mixed files. */
export function decodeText(bytes: Uint8Array, name: string, encoding?: string): DecodedText {
  const decoded = decode(bytes, name, encoding === undefined ? undefined : encodingNamed(encoding));
  const zero = decoded.text.indexOf("\0");
  if (zero < 0) return decoded;
  const line = decoded.text.slice(0, zero).split("\n").length;
  throw refusal("this is not text: it has a zero byte", { file: name, line, remedy: "Save or export the file again." });
}

export function withPlainLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
