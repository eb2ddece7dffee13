import { htmlPage } from "./html/write.ts";
import type { Document } from "./model.ts";

export const DOCUMENT_FORMATS = ["html", "docx"] as const;
export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

export async function writeDocument(document: Document, format: DocumentFormat): Promise<string | Uint8Array> {
  return format === "html" ? htmlPage(document) : (await import("./docx/write.ts")).docxFile(document);
}
