import type { Chart, MathNode, Maths, Shape } from "../model.ts";
import { escaped, tag } from "./markup.ts";

const TOKENS = { symbol: "mi", number: "mn", operator: "mo", word: "mtext" } as const;
const PAIRS = { fraction: "mfrac", power: "msup", index: "msub" } as const;

function row(maths: Maths): string {
  return tag("mrow", {}, maths.map(node).join(""));
}

function node(math: MathNode): string {
  switch (math.kind) {
    case "fraction":
    case "power":
    case "index":
      return tag(PAIRS[math.kind], {}, row(math.first) + row(math.second));
    case "fence":
      return tag("mrow", {}, tag("mo", {}, math.open) + row(math.body) + tag("mo", {}, math.close));
    case "series":
      return tag("munder", {}, tag("mo", {}, math.sign) + row(math.under)) + row(math.body);
    default:
      return tag(TOKENS[math.kind], {}, escaped(math.text));
  }
}

export function mathMl(maths: Maths): string {
  return tag("math", { displaystyle: "true" }, maths.map(node).join(""));
}

function draw(shape: Shape): string {
  const { x, y } = shape;
  const colour = `#${shape.colour}`;
  switch (shape.kind) {
    case "box":
      return tag("rect", { x, y, width: shape.width, height: shape.height, fill: colour });
    case "line":
      return tag("line", { x1: x, y1: y, x2: shape.toX, y2: shape.toY, stroke: colour, "stroke-width": shape.weight });
    case "label":
      return tag("text", { x, y: y + 4, fill: colour, "text-anchor": shape.align }, escaped(shape.text));
  }
}

export function svg({ description, width, height, shapes }: Chart): string {
  const attributes = { viewBox: `0 0 ${width} ${height}`, width, role: "img", "aria-label": description };
  return tag("svg", attributes, shapes.map(draw).join(""));
}
