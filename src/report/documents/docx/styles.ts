// Lengths are in twentieths of a point, and type sizes in halves of one.
import type { IParagraphStyleOptions, IRunOptions, IStylesOptions } from "docx";
import type { Language } from "../../../values/wording.ts";
import type { Mark, Role, TextRun } from "../model.ts";

const MUTED = "55606C";
const ALERT = "A4372A";

export const MARK_COLOURS: Readonly<Record<Mark, string>> = { inserted: "17552B", deleted: "8F2A1E" };

export const RUN_LOOKS: Readonly<Record<NonNullable<TextRun["style"]> | Mark, IRunOptions>> = {
  strong: { bold: true },
  term: {},
  code: { font: "Courier New", size: 17 },
  muted: { color: MUTED },
  alert: { bold: true, color: ALERT },
  inserted: { bold: true, underline: {}, color: MARK_COLOURS.inserted },
  deleted: { strike: true, color: MARK_COLOURS.deleted },
};

type Look = Pick<IParagraphStyleOptions, "run" | "paragraph">;

function aside(color: string, fill: string): Look {
  const border = { left: { style: "single", size: 18, color, space: 6 } } as const;
  return { run: { size: 20 }, paragraph: { border, shading: { type: "clear", fill } } };
}

const ROLES: Readonly<Record<Exclude<Role, "title"> | "cell", Look>> = {
  subtitle: { run: { size: 24 }, paragraph: { alignment: "center", spacing: { after: 200 } } },
  stamp: { paragraph: { alignment: "right", spacing: { after: 0 } } },
  caption: { run: { bold: true }, paragraph: { keepNext: true, spacing: { before: 160, after: 80 } } },
  lead: { paragraph: { keepNext: true } },
  item: {},
  blank: { paragraph: { spacing: { before: 280, after: 0 } } },
  formula: { paragraph: { alignment: "center", keepNext: true, spacing: { before: 80, after: 80 } } },
  legend: { run: { size: 20 }, paragraph: { spacing: { after: 20 } } },
  note: { run: { size: 20, color: MUTED } },
  reading: aside("2F5D8A", "F1F5F9"),
  assumed: aside("C98A2B", "FDF6E7"),
  alert: aside(ALERT, "FBEFED"),
  cell: { run: { size: 20 }, paragraph: { spacing: { after: 20 } } },
};

export const INDENTS: Readonly<Partial<Record<Role, { left: number; hanging?: number }>>> = {
  item: { left: 480, hanging: 240 },
  legend: { left: 640, hanging: 400 },
  reading: { left: 160 },
  assumed: { left: 160 },
  alert: { left: 160 },
};

function headingLook(size: number, before: number, outlineLevel: number): Look {
  return {
    run: { size, bold: true, color: "1C232B" },
    paragraph: { keepNext: true, outlineLevel, spacing: { before, after: 80 } },
  };
}

export function stylesIn(language: Language): IStylesOptions {
  const run = { font: "Times New Roman", size: 22, language: { value: language === "ru" ? "ru-RU" : "en-GB" } };
  return {
    default: {
      document: { run, paragraph: { spacing: { after: 60 } } },
      title: { run: { size: 32, bold: true }, paragraph: { alignment: "center", spacing: { before: 240, after: 80 } } },
      heading1: headingLook(26, 320, 0),
      heading2: headingLook(23, 220, 1),
      heading3: headingLook(22, 180, 2),
    },
    paragraphStyles: [
      { id: "Normal", name: "Normal" },
      ...Object.entries(ROLES).map(([id, look]) => ({ id, name: `Metodika ${id}`, basedOn: "Normal", ...look })),
    ],
  };
}
