import {
  anchorsIn,
  type Block,
  type Cell,
  type Document,
  type Inline,
  isShort,
  type Phrase,
  type Table,
} from "../model.ts";
import { mathMl, svg } from "./figures.ts";
import { escaped, tag } from "./markup.ts";
import { PAGE_STYLES, STYLESHEET } from "./styles.ts";

const STYLE_TAGS = { strong: "b", term: "span", code: "code", muted: "span", alert: "b" } as const;
const MARK_TAGS = { inserted: "ins", deleted: "del" } as const;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

class HtmlWriter {
  constructor(private readonly anchors: ReadonlySet<string>) {}

  private inline(run: Inline): string {
    if (typeof run === "string") return escaped(run);
    const marked = (html: string): string => (run.mark ? tag(MARK_TAGS[run.mark], {}, html) : html);
    if ("math" in run) return marked(mathMl(run.math));
    const { text, style, link } = run;
    if (link && this.anchors.has(link)) return marked(tag("a", { class: style, href: `#${link}` }, escaped(text)));
    return marked(style ? tag(STYLE_TAGS[style], { class: style }, escaped(text)) : escaped(text));
  }

  private phrase(content: Phrase): string {
    return content.map((run) => this.inline(run)).join("");
  }

  private table({ look, columns, rows }: Table): string {
    const total = columns.reduce((sum, { width }) => sum + width, 0);
    const classOf = (position: number) => ({ class: columns[position]?.numeric ? "number" : undefined });
    const cell = (content: Cell, position: number): string =>
      tag("td", classOf(position), typeof content === "string" ? escaped(content) : this.blocks(content));
    const widths = columns.map(({ width }) => `<col width="${((width / total) * 100).toFixed(1)}%">`);
    const titles = columns.map(({ title = "" }, at) => tag("th", { scope: "col", ...classOf(at) }, escaped(title)));
    const head = columns.some(({ title }) => title) ? tag("thead", {}, tag("tr", {}, titles.join(""))) : "";
    const body = rows
      .map((row) => tag("tr", { class: isShort(row) ? undefined : "long" }, row.map(cell).join("")))
      .join("\n");
    return tag("table", { class: look }, tag("colgroup", {}, widths.join("")) + head + tag("tbody", {}, body));
  }

  private block(block: Block): string {
    switch (block.kind) {
      case "paragraph":
        return tag(block.role === "title" ? "h1" : "p", { class: block.role }, this.phrase(block.content));
      case "heading":
        return tag(`h${block.level + 1}`, {}, this.phrase(block.content));
      case "section":
        return tag(
          "section",
          { id: block.anchor || undefined, class: block.page, "data-clause": block.clause },
          this.blocks(block.blocks),
        );
      case "ladder":
        return tag("ol", { class: "ladder" }, block.steps.map((step) => tag("li", {}, this.block(step))).join("\n"));
      case "table":
        return this.table(block);
      case "chart":
        return tag("figure", {}, svg(block));
    }
  }

  blocks(blocks: readonly Block[]): string {
    return blocks.map((block) => this.block(block)).join("\n");
  }
}

/** One `<article>`, to be shown with `STYLESHEET` inside another page. */
export function htmlBody({ blocks, language }: Document): string {
  const inner = new HtmlWriter(new Set(anchorsIn(blocks))).blocks(blocks);
  return tag("article", { class: "document", lang: language }, inner);
}

/** A page that loads nothing and runs nothing. */
export function htmlPage(document: Document): string {
  return `<!doctype html>
<html lang="${document.language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(document.title)}</title>
<style>${PAGE_STYLES}${STYLESHEET}</style>
</head>
<body>
${htmlBody(document)}
</body>
</html>
`;
}
