// Import this lazily: the library is slow to load.
import * as word from "docx";
import {
  type Block,
  blocksOf,
  type Cell,
  type Document,
  type Inline,
  isShort,
  type Paragraph,
  paragraph,
  printable,
  type Section,
  strong,
  type Table,
} from "../model.ts";
import { drawing } from "./drawing.ts";
import { equation } from "./equations.ts";
import { INDENTS, RUN_LOOKS, stylesIn } from "./styles.ts";

const A4 = { width: 11906, height: 16838 };
const MARGIN = { top: 1020, bottom: 1020, left: 1134, right: 850, footer: 480 };
const STEP_INDENT = 400;

const HEADINGS = ["Heading1", "Heading2", "Heading3"] as const;
const RULED = { style: "single", size: 4, color: "9AA4AF" } as const;
const SIDES = ["top", "bottom", "left", "right", "insideHorizontal", "insideVertical"];

interface Place {
  readonly width: number;
  readonly indent: number;
  readonly inGrid?: boolean;
  readonly numeric?: boolean;
  readonly keepNext?: boolean;
}

type Written = word.Paragraph | word.Table;

function run(inline: Inline): word.ParagraphChild {
  if (typeof inline === "string") return run({ text: inline });
  if ("math" in inline) {
    const {
      math: [first, second],
      mark,
    } = inline;
    // A lone letter sits better in a line as text.
    if (second || first?.kind !== "symbol") return equation(inline.math, mark);
    return new word.TextRun({
      text: printable(first.text),
      italics: first.text.length === 1,
      ...(mark && RUN_LOOKS[mark]),
    });
  }
  const { text, style, mark } = inline;
  const looks = { ...(style && RUN_LOOKS[style]), ...(mark && RUN_LOOKS[mark]) };
  return new word.TextRun({ text: printable(text).replace(/\s*\n\s*/g, " "), ...looks });
}

class DocxWriter {
  private shapes = 0;
  private ladders = 0;

  private paragraph({ content, role }: Paragraph, place: Place, ladder?: number): word.Paragraph {
    const own = role && INDENTS[role];
    const numbered = ladder !== undefined;
    return new word.Paragraph({
      children: content.map(run),
      style:
        role === "title"
          ? "Title"
          : place.inGrid && (!role || role === "item" || role === "lead")
            ? "cell"
            : (role ?? "Normal"),
      indent: { left: place.indent + (own?.left ?? 0), hanging: numbered ? STEP_INDENT : own?.hanging },
      alignment: place.numeric ? "right" : undefined,
      keepNext: (numbered && !place.inGrid) || place.keepNext || undefined,
      numbering: numbered ? { reference: "ladder", level: 0, instance: ladder } : undefined,
    });
  }

  private table({ look, columns, rows }: Table, { width }: Place): Written[] {
    const total = columns.reduce((sum, column) => sum + column.width, 0);
    const widths = columns.map((column) => Math.floor((column.width / total) * width));
    const inGrid = look === "grid";
    const row = (cells: readonly Cell[], isHeader: boolean, keepNext = isHeader): word.TableRow =>
      new word.TableRow({
        tableHeader: isHeader || undefined,
        cantSplit: isShort(cells),
        children: cells.map((cell, position) => {
          const size = widths[position] as number;
          const place = { width: size - 200, indent: 0, inGrid, numeric: columns[position]?.numeric };
          return new word.TableCell({
            width: { size, type: "dxa" },
            shading: isHeader ? { type: "clear", fill: "EDF0F3" } : undefined,
            children: this.blocks(blocksOf(cell.length > 0 ? cell : ""), { ...place, keepNext }),
          });
        }),
      });
    const titles = columns.map(({ title = "" }) => [paragraph([strong(title)])]);
    const table = new word.Table({
      layout: "fixed",
      width: { size: width, type: "dxa" },
      columnWidths: widths,
      margins: { top: 30, bottom: 20, left: inGrid ? 90 : 0, right: 90 },
      borders: inGrid ? Object.fromEntries(SIDES.map((side) => [side, RULED])) : word.TableBorders.NONE,
      rows: [
        ...(columns.some(({ title }) => title) ? [row(titles, true)] : []),
        // A form, such as the lines to sign, stays on one page.
        ...rows.map((each, position) => row(each, false, !inGrid && position < rows.length - 1)),
      ],
    });
    // Word joins tables that touch, and wants a paragraph at the end of a cell.
    return [table, new word.Paragraph({ spacing: { after: 0, line: 120, lineRule: "exact" } })];
  }

  private block(block: Block, place: Place): Written[] {
    switch (block.kind) {
      case "paragraph":
        return [this.paragraph(block, place)];
      case "heading": {
        const { level, content } = block;
        return [new word.Paragraph({ children: content.map(run), heading: HEADINGS[level - 1] })];
      }
      case "section":
        return this.blocks(block.blocks, place);
      case "ladder": {
        const ladder = ++this.ladders;
        const inner = { ...place, indent: place.indent + STEP_INDENT };
        return block.steps.flatMap(({ blocks }) =>
          blocks.flatMap((each, position) =>
            position === 0 && each.kind === "paragraph" ? this.paragraph(each, inner, ladder) : this.block(each, inner),
          ),
        );
      }
      case "table":
        return block.rows.length > 0 ? this.table(block, place) : [];
      case "chart":
        return [new word.Paragraph({ children: [drawing(block, () => ++this.shapes)] })];
    }
  }

  blocks(blocks: readonly Block[], place: Place): Written[] {
    return blocks.flatMap((block, position) => {
      const isPreface = block.kind === "paragraph" && block.role === "note" && blocks[position - 1]?.kind === "heading";
      return this.block(block, isPreface ? { ...place, keepNext: true } : place);
    });
  }
}

export async function docxFile({ language, title, blocks }: Document): Promise<Uint8Array> {
  const writer = new DocxWriter();
  const sheets = blocks.every((block) => block.kind === "section" && block.page)
    ? (blocks as Section[])
    : [{ blocks, page: undefined }];
  const pages = [word.PageNumber.CURRENT, " / ", word.PageNumber.TOTAL_PAGES];
  const footer = new word.Paragraph({
    style: "note",
    alignment: "right",
    children: pages.map((piece) => new word.TextRun({ children: [piece] })),
  });
  const file = new word.Document({
    title: printable(title),
    creator: "metodika",
    lastModifiedBy: "metodika",
    styles: stylesIn(language),
    numbering: { config: [{ reference: "ladder", levels: [{ level: 0, format: "decimal", text: "%1)" }] }] },
    sections: sheets.map(({ blocks: own, page: orientation = "portrait" }) => ({
      properties: { page: { size: { ...A4, orientation }, margin: MARGIN } },
      footers: { default: new word.Footer({ children: [footer] }) },
      children: writer.blocks(own, {
        width: (orientation === "portrait" ? A4.width : A4.height) - MARGIN.left - MARGIN.right,
        indent: 0,
      }),
    })),
  });
  return new Uint8Array(await word.Packer.toArrayBuffer(file));
}
