import { versionOf } from "../../methodology/open.ts";
import { htmlBody } from "../../report/documents/html/write.ts";
import type { Block } from "../../report/documents/model.ts";
import { comparisonTable } from "../../report/documents/package/comparison.ts";
import { approvalPackage as assemble } from "../../report/documents/package/document.ts";
import { versionDocument } from "../../report/documents/version/document.ts";
import { type DocumentFormat, writeDocument } from "../../report/documents/write.ts";
import { versionName } from "../../report/review/diff.ts";
import { diffVersions } from "../../review/diff/diff.ts";
import type { Language } from "../../values/wording.ts";
import type { DataChoice, Download, VersionChoice } from "../protocol.ts";
import { chosenOf, dataOf } from "./choices.ts";
import { type Context, download } from "./context.ts";
import { withDraft } from "./drafts.ts";
import { type PairAsk, sidesOf } from "./reviewing.ts";

export function document(
  ask: { readonly methodology: VersionChoice; readonly language: Language },
  context: Context,
): string {
  const chosen = chosenOf(ask.methodology, context);
  return htmlBody(versionDocument(chosen.methodology, versionOf(chosen), ask.language));
}

/** The package's table serves any two versions once it has only the clause and the two wordings. */
function sideBySide(block: Block, titles: readonly string[]): Block {
  if (block.kind !== "table") return block;
  const [clause, ...sides] = block.columns.slice(1, -1);
  const columns = [{ ...clause, width: 2.5 }, ...sides.map((side, at) => ({ ...side, title: titles[at] }))];
  return { ...block, columns, rows: block.rows.map((row) => row.slice(1, -1)) };
}

export function comparison({ pair, language }: PairAsk, context: Context): string {
  const [before, after] = sidesOf(pair, context);
  const diff = diffVersions(versionOf(before), versionOf(after));
  const titles = [diff.before, diff.after].map((version) => versionName(version, language));
  const blocks = comparisonTable(diff, language).map((block) => sideBySide(block, titles));
  return htmlBody({ language, title: "", blocks });
}

export async function approvalPackage(
  { pair, language, data, format }: PairAsk & { readonly data?: DataChoice; readonly format: DocumentFormat },
  context: Context,
): Promise<Download> {
  const [before, edited] = sidesOf(pair, context);
  const after = "draft" in pair ? withDraft(pair.draft, context) : edited;
  const assembled = await assemble({ before, after, language, data: data && dataOf(data, context) });
  const name = `${after.methodology.id}_${versionOf(after).number}_${language}.${format}`;
  return download(name, await writeDocument(assembled.document, format));
}
