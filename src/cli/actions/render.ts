import { extname } from "node:path";
import { openMethodology, versionOf } from "../../methodology/open.ts";
import { versionDocument } from "../../report/documents/version/document.ts";
import { DOCUMENT_FORMATS, type DocumentFormat, writeDocument } from "../../report/documents/write.ts";
import { refusal } from "../../values/diagnostics.ts";
import type { LanguageFlag } from "../options.ts";
import { deliver, formatOf, type OutputFlags } from "../output.ts";

export interface DocumentFlags extends LanguageFlag, OutputFlags<DocumentFormat> {}

/** Refuses a name such as `x.pdf`, which would hold HTML and open in nothing. */
export function documentFormat(flags: DocumentFlags): DocumentFormat {
  const extension = extname(flags.out ?? "");
  if (!flags.format && !/^(\.(html?|docx))?$/i.test(extension)) {
    throw refusal(`a document cannot be written as ${extension}`, {
      remedy: "End --out with .html or .docx. For a PDF, print either one.",
    });
  }
  return formatOf(flags, DOCUMENT_FORMATS);
}

export async function render(name: string, flags: DocumentFlags): Promise<void> {
  const format = documentFormat(flags);
  const chosen = openMethodology(name);
  const document = versionDocument(chosen.methodology, versionOf(chosen), flags.lang);
  deliver(flags, [await writeDocument(document, format)]);
}
