// Word's own equations (Office Math), which stay editable.
import type { Mark, MathNode, Maths } from "../model.ts";
import { type Element, element, group } from "./element.ts";
import { MARK_COLOURS } from "./styles.ts";

const PAIRS = {
  fraction: ["m:f", "m:num", "m:den"],
  power: ["m:sSup", "m:e", "m:sup"],
  index: ["m:sSub", "m:e", "m:sub"],
} as const;

const setting = (name: string, value: string): Element => element(name, { "m:val": value });

export function equation(maths: Maths, mark?: Mark): Element {
  const part = (name: string, inner: Maths): Element => group(name, ...inner.map(node));

  const run = (text: string, upright: boolean): Element => {
    const font = element("w:rFonts", { "w:ascii": "Cambria Math", "w:hAnsi": "Cambria Math" });
    const struck = mark === "deleted" ? [group("w:strike")] : [];
    const colour = mark ? [element("w:color", { "w:val": MARK_COLOURS[mark] })] : [];
    return group(
      "m:r",
      ...(upright ? [group("m:rPr", group("m:nor"))] : []),
      group("w:rPr", font, ...struck, ...colour),
      element("m:t", { "xml:space": "preserve" }, text),
    );
  };

  const node = (math: MathNode): Element => {
    switch (math.kind) {
      case "fraction":
      case "power":
      case "index": {
        const [name, first, second] = PAIRS[math.kind];
        return group(name, part(first, math.first), part(second, math.second));
      }
      case "fence": {
        const ends = group("m:dPr", setting("m:begChr", math.open), setting("m:endChr", math.close));
        return group("m:d", ends, part("m:e", math.body));
      }
      case "series": {
        const sign = [setting("m:chr", math.sign), setting("m:limLoc", "undOvr"), setting("m:supHide", "1")];
        const parts = [part("m:sub", math.under), group("m:sup"), part("m:e", math.body)];
        return group("m:nary", group("m:naryPr", ...sign), ...parts);
      }
      default:
        // LibreOffice reads letters as its own keywords, and Word a decimal comma as a list's, unless they are text.
        return run(math.text, math.kind !== "operator" && !/^(\p{L}|\d+)$/u.test(math.text));
    }
  };

  return part("m:oMath", maths);
}
