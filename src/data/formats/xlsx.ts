import { posix } from "node:path";
import { type UnzipFileInfo, unzipSync } from "fflate";
import { Refusal, refusal } from "../../values/diagnostics.ts";
import { LIMITS } from "../../values/limits.ts";
import type { InputFile } from "../dataset.ts";
import { decodeText } from "../decode.ts";
import { megabytes } from "../problems.ts";
import { HEAD_ROWS, type Sheet, type SheetRow } from "./sheet.ts";
import { rowsIn, sharedStringsIn } from "./xlsx-rows.ts";
import { type NumberStyle, styleOf } from "./xlsx-values.ts";
import { childNamed, childrenNamed, parseXml, type XmlElement } from "./xml.ts";

function notAWorkbook(file: string): Refusal {
  return refusal("this is not an XLSX workbook, or it is damaged", {
    file,
    remedy: "Unpack it if it is an archive; otherwise save it again as XLSX or CSV.",
  });
}

/** The workbook's XML parts by path. An entry is never unpacked beyond the size that it declares. */
function unpack({ path: file, bytes }: InputFile): Map<string, Uint8Array> {
  const isXml = ({ name }: UnzipFileInfo): boolean => /\.(xml|rels)$/i.test(name);
  let unpacked = 0;
  const measure = (entry: UnzipFileInfo): false => {
    if (isXml(entry)) unpacked += Math.max(entry.originalSize, entry.size);
    return false;
  };
  try {
    unzipSync(bytes, { filter: measure });
    if (unpacked > LIMITS.unpackedWorkbookBytes) {
      throw refusal(`a workbook may unpack to ${megabytes(LIMITS.unpackedWorkbookBytes)}, and this one is larger`, {
        file,
        remedy: "Save its sheets as CSV, or split it.",
      });
    }
    const entries = Object.entries(unzipSync(bytes, { filter: isXml }));
    return new Map(entries.map(([name, content]) => [name.replaceAll("\\", "/").toLowerCase(), content]));
  } catch (error) {
    throw error instanceof Refusal ? error : notAWorkbook(file);
  }
}

function stylesIn(root: XmlElement | undefined): NumberStyle[] {
  const formats = childrenNamed(childNamed(root, "numFmts"), "numFmt");
  const codes = new Map(formats.map(({ attributes }) => [attributes.get("numFmtId"), attributes.get("formatCode")]));
  return childrenNamed(childNamed(root, "cellXfs"), "xf").map(({ attributes }) => {
    const id = attributes.get("numFmtId");
    return styleOf(Number(id), codes.get(id));
  });
}

/** Read here, since the libraries at hand hide per cent formats and take an error cell for an empty one. */
export function readWorkbook(input: InputFile): Sheet[] {
  const file = input.path;
  const entries = unpack(input);
  const textAt = (path: string | undefined): string | undefined => {
    const content = entries.get(path?.toLowerCase() ?? "");
    return content && decodeText(content, file).text;
  };
  const xmlAt = (path: string | undefined): XmlElement | undefined => {
    const text = textAt(path);
    return text === undefined ? undefined : parseXml(file, text);
  };
  const workbook = xmlAt("xl/workbook.xml");
  if (!workbook) throw notAWorkbook(file);
  const links = childrenNamed(xmlAt("xl/_rels/workbook.xml.rels"), "Relationship").map(({ attributes }) => ({
    id: attributes.get("Id"),
    type: posix.basename(attributes.get("Type") ?? ""),
    path: posix.resolve("/xl", attributes.get("Target") ?? "").slice(1),
  }));
  const pathOf = (type: string): string => links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`;
  const book = {
    strings: sharedStringsIn(textAt(pathOf("sharedStrings")) ?? ""),
    styles: stylesIn(xmlAt(pathOf("styles"))),
    from1904: /^(1|true)$/.test(childNamed(workbook, "workbookPr")?.attributes.get("date1904") ?? ""),
  };

  return childrenNamed(childNamed(workbook, "sheets"), "sheet").flatMap(({ attributes }): Sheet[] => {
    const link = links.find(({ id }) => id === attributes.get("id"));
    if (link && link.type !== "worksheet") return [];
    const xml = textAt(link?.path);
    if (xml === undefined || !/worksheet>\s*$/.test(xml.slice(-200))) throw notAWorkbook(file);
    const name = attributes.get("name") ?? "";
    const head: SheetRow[] = [];
    for (const row of rowsIn(xml, book)) if (head.push(row) === HEAD_ROWS) break;
    const scan: Sheet["scan"] = (skipped, visit) => {
      let seen = 0;
      for (const { cells, line } of rowsIn(xml, book)) if (seen++ >= skipped) visit(cells, line);
    };
    return [{ file, sheet: name, name, format: "XLSX", head, scan }];
  });
}
