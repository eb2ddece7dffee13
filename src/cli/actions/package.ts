import { approvalPackage } from "../../report/documents/package/document.ts";
import { writeDocument } from "../../report/documents/write.ts";

import { deliver } from "../output.ts";
import { dataOf, methodologyOf, type RequestFlags } from "../request.ts";
import { warn } from "../terminal.ts";
import { type DocumentFlags, documentFormat } from "./render.ts";

interface PackageFlags extends RequestFlags, DocumentFlags {
  readonly causes: boolean;
}

export async function assemble(before: string, after: string, flags: PackageFlags): Promise<void> {
  const format = documentFormat(flags);
  const { lang, out, format: _, causes, ...aboutData } = flags;
  const { document, warnings } = await approvalPackage({
    before: methodologyOf(before, flags),
    after: methodologyOf(after, flags),
    language: lang,
    data: Object.keys(aboutData).length > 0 ? { ...dataOf(flags), causes } : undefined,
  });
  deliver({ out }, [await writeDocument(document, format)]);
  warn(warnings);
}
