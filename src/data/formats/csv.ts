import Papa from "papaparse";
import { refusal } from "../../values/diagnostics.ts";
import { isEveryday } from "../cells/reader.ts";
import type { Pieces } from "./pieces.ts";
import { PlainLines, piecesOfText } from "./plain-lines.ts";
import { HEAD_ROWS, isFilled, lineFinder, type Sheet, type SheetRow } from "./sheet.ts";

const DELIMITERS = new Map([
  [";", "semicolons"],
  ["\t", "tabs"],
  [",", "commas"],
  ["|", "bars"],
]);
const HEAD_CHARACTERS = 65_536;
/** The Moscow Exchange puts several tables in one file, each under a line with its name. */
const BLOCK_TITLE = /^ *"?([a-z][a-z_.]*)"?[;,\t ]*$/gm;
const KNOWN_BLOCK = /^ *"?(history|params|coupons|amortizations|offers)"?[;,\t ]*$/m;

/** The rows that are not blank, each with the line on which it starts, until `visit` returns true. */
function eachRow(
  text: string,
  delimiter: string,
  firstLine: number,
  visit: (cells: string[], line: number, sound: boolean) => boolean,
): void {
  const lineAt = lineFinder(text, firstLine);
  let start = 0;
  const parser = new Papa.Parser({
    delimiter,
    newline: "\n",
    // The fast mode splits the whole text into lines first, which costs more than it saves.
    fastMode: false,
    step: ({ data: [cells = []], errors, meta }: Papa.ParseStepResult<string[][]>) => {
      const sound = errors.length === 0;
      if ((cells.some(isFilled) || !sound) && visit(cells, lineAt(start), sound)) parser.abort();
      start = meta.cursor;
    },
  });
  parser.parse(text, 0, false);
}

function headOf(text: string, delimiter: string, firstLine: number): SheetRow[] {
  const head: SheetRow[] = [];
  eachRow(
    text.slice(0, HEAD_CHARACTERS),
    delimiter,
    firstLine,
    (cells, line) => head.push({ cells, line }) >= HEAD_ROWS,
  );
  return head;
}

function startsWithLetter(cell: string): boolean {
  return isEveryday(cell) ? /^[ "]*[A-Za-zА-яЁёα-ω№]/.test(cell) : /^[\s"]*[\p{L}№]/u.test(cell);
}

/** The right delimiter splits the header into many words, and the next row into as many cells. */
function delimiterOf(text: string): string {
  const score = (delimiter: string): number => {
    const rows = headOf(text, delimiter, 1).map(({ cells }) => cells as string[]);
    const scores = rows.map((cells, at) => {
      const below = rows[at + 1]?.length;
      if (cells.length === 1 || below === 1) return 0;
      return cells.filter(startsWithLetter).length * (below === cells.length ? 2 : 1);
    });
    return Math.max(0, ...scores);
  };
  const scored = [...DELIMITERS.keys()].map((delimiter) => ({ delimiter, score: score(delimiter) }));
  return scored.reduce((best, each) => (each.score > best.score ? each : best)).delimiter;
}

/** `a, "b, c"` has two cells, but the parser sees a quote only at the very start of one. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!text.includes('"') || !text.includes(' "')) return text;
  const cell = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*") *(?=[${delimiter}]|$)`, "gm");
  return text.replace(cell, "$1$2");
}

interface Block {
  readonly name?: string;
  readonly text: string;
  readonly firstLine: number;
}

export function hasBlocks(text: string): boolean {
  return KNOWN_BLOCK.test(text);
}

function blocksOf(text: string, firstLine: number): Block[] {
  if (!hasBlocks(text.slice(0, HEAD_CHARACTERS))) return [{ text, firstLine }];
  const lineAt = lineFinder(text, firstLine);
  const titles = [...text.matchAll(BLOCK_TITLE)];
  const blocks = titles.map((title, at) => {
    const start = title.index + title[0].length;
    return { name: title[1], text: text.slice(start, titles[at + 1]?.index), firstLine: lineAt(start) };
  });
  const filled = [{ text: text.slice(0, titles[0]?.index), firstLine }, ...blocks].filter((block) =>
    /[^\s;,]/.test(block.text),
  );
  return filled.length > 0 ? filled : [{ text, firstLine }];
}

/** `text` has `\n` for every line ending. With `pieces`, it is only their opening, and they have no quotes or blocks. */
export function readCsv(file: string, text: string, encoding: string, pieces?: Pieces): Sheet[] {
  const declared = /^"?sep=([;,|\t])"?[;,\t]*\n/i.exec(text);
  const blocks = declared ? blocksOf(text.slice(declared[0].length), 2) : blocksOf(text, 1);
  return blocks.map(({ name, text: written, firstLine }) => {
    const delimiter = declared?.[1] ?? delimiterOf(written);
    const body = closeUpQuotes(written, delimiter);
    const head = headOf(body, delimiter, firstLine);
    return {
      file,
      name,
      delimiter,
      format: `CSV, ${encoding}, ${DELIMITERS.get(delimiter)}`,
      head,
      likelyRows: pieces && Math.ceil(lineFinder(body)(body.length) * pieces.scale),
      scan(skipped, visit, take) {
        if (!body.includes('"')) {
          const lines = new PlainLines(delimiter, head[skipped - 1]?.line ?? firstLine - 1, visit, take);
          return pieces ? lines.scan(pieces, 1) : lines.scan(piecesOfText(body), firstLine);
        }
        let seen = 0;
        eachRow(body, delimiter, firstLine, (cells, line, sound) => {
          if (!sound) {
            const remedy = 'Close the quotes, and double any quote inside them: "Bank ""North"", plc".';
            throw refusal("a cell opens with a quote and does not end with one", { file, line, remedy });
          }
          if (seen++ >= skipped) visit(cells, line);
          return false;
        });
      },
    };
  });
}
