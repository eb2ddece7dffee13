// A chart as a group of Word's own shapes. An SVG picture would need a bitmap beside it for all but the newest readers.
import type { Chart, Shape } from "../model.ts";
import { type Element, element, group } from "./element.ts";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/main";
const GROUP = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
const EMU_PER_PIXEL = 9525;
const LABEL_HEIGHT = 16;
const ALIGNMENTS = { start: "left", middle: "center", end: "right" } as const;

const emu = (pixels: number): number => Math.round(pixels * EMU_PER_PIXEL);
const fill = (colour: string): Element => group("a:solidFill", element("a:srgbClr", { val: colour }));
const noOutline = (): Element => group("a:ln", group("a:noFill"));
const point = (name: string, x: number, y: number): Element => element(name, { x: emu(x), y: emu(y) });
const size = (name: string, x: number, y: number): Element => element(name, { cx: emu(x), cy: emu(y) });

type Frame = readonly [x: number, y: number, width: number, height: number];

function outline([x, y, width, height]: Frame, preset: string, paint: Element[], flipped = false): Element {
  const place = element(
    "a:xfrm",
    flipped ? { flipV: 1 } : undefined,
    point("a:off", x, y),
    size("a:ext", width, height),
  );
  return group("wps:spPr", place, element("a:prstGeom", { prst: preset }, group("a:avLst")), ...paint);
}

function label({ x, y, text, align, colour }: Extract<Shape, { kind: "label" }>, chartWidth: number): Element[] {
  const room = { start: chartWidth - x, middle: 2 * Math.min(x, chartWidth - x), end: x }[align];
  const left = { start: x, middle: x - room / 2, end: 0 }[align];
  const font = element("w:rFonts", { "w:ascii": "Arial", "w:hAnsi": "Arial" });
  const look = group("w:rPr", font, element("w:color", { "w:val": colour }), element("w:sz", { "w:val": 16 }));
  const spacing = element("w:spacing", { "w:before": 0, "w:after": 0 });
  const line = group(
    "w:p",
    group("w:pPr", spacing, element("w:jc", { "w:val": ALIGNMENTS[align] })),
    group("w:r", look, element("w:t", undefined, text)),
  );
  return [
    element("wps:cNvSpPr", { txBox: 1 }),
    outline([left, y - LABEL_HEIGHT / 2, room, LABEL_HEIGHT], "rect", [group("a:noFill"), noOutline()]),
    group("wps:txbx", group("w:txbxContent", line)),
    element("wps:bodyPr", { wrap: "square", lIns: 0, tIns: 0, rIns: 0, bIns: 0, anchor: "ctr" }),
  ];
}

function partsOf(shape: Shape, chartWidth: number): Element[] {
  if (shape.kind === "label") return label(shape, chartWidth);
  const { x, y, colour } = shape;
  const drawn =
    shape.kind === "box"
      ? outline([x, y, shape.width, shape.height], "rect", [fill(colour), noOutline()])
      : outline(
          [x, Math.min(y, shape.toY), shape.toX - x, Math.abs(shape.toY - y)],
          "line",
          [element("a:ln", { w: emu(shape.weight) }, fill(colour))],
          shape.toY < y,
        );
  return [group("wps:cNvSpPr"), drawn, group("wps:bodyPr")];
}

/** A run that holds the chart. `nextId` gives numbers that are unique in the document. */
export function drawing({ description, width, height, shapes }: Chart, nextId: () => number): Element {
  const named = (name: string, more = {}): Element => {
    const id = nextId();
    return element(name, { id, name: `Shape ${id}`, ...more });
  };
  // LibreOffice sizes a group by its members, so a white ground keeps the whole frame.
  const ground: Shape = { kind: "box", x: 0, y: 0, width, height, colour: "FFFFFF" };
  const members = [ground, ...shapes].map((shape) => group("wps:wsp", named("wps:cNvPr"), ...partsOf(shape, width)));
  const frame = [point("a:off", 0, 0), size("a:ext", width, height)];
  const inner = [point("a:chOff", 0, 0), size("a:chExt", width, height)];
  const whole = group("wpg:wgp", group("wpg:cNvGrpSpPr"), group("wpg:grpSpPr", group("a:xfrm", ...frame, ...inner)));
  for (const member of members) whole.push(member);
  const inline = element(
    "wp:inline",
    { distT: 0, distB: 0, distL: 0, distR: 0 },
    size("wp:extent", width, height),
    named("wp:docPr", { descr: description.replace(/[\p{C}]/gu, " ") }),
    element("a:graphic", { "xmlns:a": DRAWING }, element("a:graphicData", { uri: GROUP }, whole)),
  );
  return group("w:r", group("w:drawing", inline));
}
