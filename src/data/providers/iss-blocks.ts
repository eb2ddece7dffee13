import { fold } from "../cells/reader.ts";
import { type Cell, type Sheet, textOf } from "../formats/sheet.ts";
import { Body, findHeader, type Header } from "../matching/body.ts";
import type { Problems } from "../problems.ts";

/** The blocks of the Moscow Exchange's ISS that are read, each with the columns by which it is known. */
const SIGNATURES = {
  history: ["TRADEDATE", "SECID"],
  params: ["tradedate", "B1", "B2", "B3", "T1"],
  coupons: ["coupondate", "startdate", "value"],
  amortizations: ["amortdate", "value"],
  offers: ["offerdate", "offertype"],
  cursor: ["INDEX", "TOTAL", "PAGESIZE"],
} as const;

type BlockKind = keyof typeof SIGNATURES;

const NO_DATE = "0000-00-00";

export class Block {
  private readonly body: Body;

  constructor(
    readonly kind: BlockKind,
    readonly sheet: Sheet,
    readonly header: Header,
    problems: Problems,
  ) {
    this.body = new Body(sheet, header, problems);
  }

  has(column: string): boolean {
    return this.header.names.has(fold(column));
  }

  /** Reads a column from a row; empty if the block has no such column. */
  cell(column: string): (cells: readonly Cell[]) => Cell {
    const position = this.header.names.get(fold(column));
    return position === undefined ? () => "" : (cells) => (cells[position] === NO_DATE ? "" : (cells[position] ?? ""));
  }

  text(column: string): (cells: readonly Cell[]) => string {
    const cell = this.cell(column);
    return (cells) => textOf(cell(cells)).trim();
  }

  scan(visit: (cells: readonly Cell[], line: number) => void): void {
    this.body.scan(visit);
  }
}

/** Known by its columns, so that a block pasted into a workbook is read too. */
export function blockOf(sheet: Sheet, problems: Problems): Block | undefined {
  for (const [kind, columns] of Object.entries(SIGNATURES) as [BlockKind, readonly string[]][]) {
    const folded = columns.map(fold);
    const header = findHeader(sheet, (names) => folded.every(names.has, names));
    if (!header) continue;
    // Listings and other reports have these two columns as well, with prices of another meaning.
    const isHistory =
      sheet.name === "history" ||
      ["marketprice3", "legalcloseprice", "capitalization"].some((name) => header.names.has(name));
    if (kind !== "history" || (isHistory && !/^(securities|marketdata)$/.test(sheet.name ?? "")))
      return new Block(kind, sheet, header, problems);
  }
  return undefined;
}
