import { type Chosen, versionOf } from "../../methodology/open.ts";
import { impactAsWorkbook } from "../../report/review/impact-files.ts";
import { causesTable, movesTable, totalsTables } from "../../report/review/impact-tables.ts";
import { isSaidInFull, sentenceOf, textsOf } from "../../report/review/sentences.ts";
import type { NamedTable } from "../../report/tables/table.ts";
import { diffVersions } from "../../review/diff/diff.ts";
import type { Difference } from "../../review/diff/difference.ts";
import { readExamples } from "../../review/examples/read.ts";
import { type ExampleResult, examplesOf, runExample } from "../../review/examples/run.ts";
import type { Impact } from "../../review/impact/comparison.ts";
import { prepareImpact } from "../../review/impact/impact.ts";
import type { Run } from "../../valuation/run.ts";
import type { Diagnostic } from "../../values/diagnostics.ts";
import type { Language } from "../../values/wording.ts";
import type { DataChoice, Download, Pair } from "../protocol.ts";
import { chosenOf, dataOf } from "./choices.ts";
import { type Context, download } from "./context.ts";
import { type DraftAsk, sidesOfDraft } from "./drafts.ts";

export interface PairAsk {
  readonly pair: Pair;
  readonly language: Language;
}

export interface SaidChange extends Pick<Difference, "nature"> {
  readonly sentence: string;
  /** Where the sentence does not give them. */
  readonly before?: string;
  readonly after?: string;
}

export interface FailedExample extends Pick<ExampleResult, "mismatches" | "problems"> {
  readonly title: string;
  readonly clause?: string;
}

export interface ShownImpact {
  readonly counts: readonly { readonly title: string; readonly compared: number; readonly changed: number }[];
  readonly largest: readonly NamedTable[];
  readonly totals: readonly NamedTable[];
  readonly causes: NamedTable;
  readonly hasFailures: boolean;
  readonly warnings: readonly Diagnostic[];
}

export function sidesOf(pair: Pair, context: Context): [Chosen, Chosen] {
  if ("draft" in pair) return sidesOfDraft(pair.draft, context);
  return [chosenOf(pair.before, context), chosenOf(pair.after, context)];
}

export function changes(
  { pair, language }: PairAsk,
  context: Context,
): { changes: SaidChange[]; warnings: readonly Diagnostic[] } {
  const [earlier, later] = sidesOf(pair, context);
  const diff = diffVersions(versionOf(earlier), versionOf(later));
  const said = diff.changes.map((change): SaidChange => {
    const [before, after] = isSaidInFull(change, language) ? [] : textsOf(change, language);
    return { nature: change.nature, sentence: sentenceOf(change, language), before, after };
  });
  return { changes: said, warnings: diff.warnings };
}

/** The examples of the version being amended, under the edited text. */
export async function examples(
  { draft, language }: DraftAsk & Pick<PairAsk, "language">,
  context: Context,
): Promise<{ total: number; failed: FailedExample[] }> {
  const [{ methodology }, edited] = sidesOfDraft(draft, context);
  const own = examplesOf(methodology, readExamples(methodology) ?? [], draft.base);
  const failed: FailedExample[] = [];
  for (const [done, example] of own.entries()) {
    context.report(done, own.length);
    const { passed, mismatches, problems } = await runExample(edited.methodology, example, edited.pinned);
    const { id, title, clause } = example;
    if (!passed) failed.push({ title: title?.[language] ?? id, clause, mismatches, problems });
  }
  return { total: own.length, failed };
}

type ImpactAsk = PairAsk & { readonly data: DataChoice };

function prepared({ pair, data, language }: ImpactAsk, context: Context): Promise<Impact> {
  const [before, after] = sidesOf(pair, context);
  return prepareImpact({ before, after, ...dataOf(data, context), language });
}

export async function impact(ask: ImpactAsk, context: Context): Promise<ShownImpact> {
  const { language } = ask;
  const found = await prepared(ask, context);
  const total = new Set(Object.values(found.sides).flatMap(({ days }: Run) => days.map(({ date }) => date))).size;
  let done = 0;
  for (const _ of found.days()) context.report(++done, total);
  const summary = found.summarise();
  const itemised = summary.outputs.filter(({ output, largest }) => !output.totalOf && largest.length > 0);
  return {
    counts: summary.outputs.map(({ output, compared, changed, added, removed }) => {
      return { title: output.title[language], compared, changed: changed + added + removed };
    }),
    largest: itemised.map(({ output, largest }) => movesTable(output.title, output, largest, summary, language)),
    totals: totalsTables(summary, language),
    causes: causesTable(summary, language),
    hasFailures: found.failures.length > 0,
    warnings: found.warnings,
  };
}

export async function impactWorkbook(ask: ImpactAsk, context: Context): Promise<Download> {
  const found = await prepared(ask, context);
  return download(
    `${found.sides.after.request.methodology.id}_impact.xlsx`,
    await impactAsWorkbook(found, ask.language),
  );
}
