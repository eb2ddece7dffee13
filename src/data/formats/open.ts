import { refusal } from "../../values/diagnostics.ts";
import { LIMITS } from "../../values/limits.ts";
import type { InputFile } from "../dataset.ts";
import { decodeText, withPlainLineEnds } from "../decode.ts";
import { sizeOf } from "../large-file.ts";
import type { Part } from "../part.ts";
import { NotATable, tooLarge } from "../problems.ts";
import { hasBlocks, readCsv } from "./csv.ts";
import { readJson } from "./json.ts";
import { inPieces } from "./pieces.ts";
import type { Sheet } from "./sheet.ts";

/** Grids that are yet to be matched to tables, or a bank's rates, which need no matching. */
export type Contents = { readonly sheets: readonly Sheet[] } | { readonly rates: Part };

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

async function readXml(file: string, text: string): Promise<Contents> {
  if (/<(!doctype html|html)\b/i.test(text.slice(0, 500))) {
    throw refusal("this is a web page, not a table", { file, remedy: "Download it again, or save it as XLSX or CSV." });
  }
  const [{ parseXml, blocksIn }, { bankRatesIn }] = await Promise.all([
    import("./xml.ts"),
    import("../providers/banks.ts"),
  ]);
  const root = parseXml(file, text);
  const rates = bankRatesIn(file, root);
  if (rates) return { rates };
  const sheets = blocksIn(file, root);
  if (sheets.length > 0) return { sheets };
  throw new NotATable(
    "this XML is not a file of the Moscow Exchange, the Bank of Russia or the National Bank of Kazakhstan",
    {
      file,
      remedy: "Save the table as CSV, JSON or XLSX.",
    },
  );
}

function formatOf(file: string, text: string): "none" | "xml" | "json" | "csv" {
  if (!/\S/.test(text)) return "none";
  if (/^\s*<[?!\w]/.test(text) && !/^\s*<\w+>[,;\t]/.test(text)) return "xml";
  return /^\s*(\{|\[\s*([[\]{"]|$))/.test(text) || /\.jsonl?$/i.test(file) ? "json" : "csv";
}

/** Tells the format by content, whatever the file's extension. */
export async function openFile(input: InputFile, encoding: string | undefined): Promise<Contents> {
  const { path: file } = input;
  if (sizeOf(input) > LIMITS.dataFileBytes) throw tooLarge(file);
  const large = inPieces(input);
  if (large && formatOf(file, large.opening) === "csv" && !hasBlocks(large.opening))
    return { sheets: readCsv(file, large.opening, "UTF-8", large.pieces) };
  const { bytes } = input;
  const startsWith = (mark: readonly number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(ZIP)) return { sheets: (await import("./xlsx.ts")).readWorkbook(input) };
  if (startsWith(OLD_OFFICE)) {
    throw new NotATable("this is an Excel 97–2003 file, or a workbook with a password", {
      file,
      remedy: "Save it as XLSX without a password, or as CSV.",
    });
  }
  const decoded = decodeText(bytes, file, encoding);
  const text = withPlainLineEnds(decoded.text);
  const format = formatOf(file, text);
  if (format === "none") {
    throw refusal("the file is empty", { file, remedy: "Export it again. A table with no rows still has its header." });
  }
  if (format === "xml") return readXml(file, text);
  return { sheets: format === "json" ? readJson(file, text) : readCsv(file, text, decoded.encoding) };
}
