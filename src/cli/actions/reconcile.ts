import { oneFile } from "../../data/files.ts";
import { breaksTable, reconciliationAsJson, reconciliationAsText } from "../../report/review/reconcile.ts";
import { csvTable } from "../../report/tables/csv.ts";
import { workbook } from "../../report/tables/xlsx.ts";
import { type OurResult, resultOfRun, savedResult } from "../../review/reconcile/ours.ts";
import { type ReconcileOptions, reconcile as reconcileWith } from "../../review/reconcile/reconcile.ts";
import type { Headers } from "../../review/reconcile/theirs.ts";
import { prepareRun } from "../../valuation/run.ts";
import { refusal } from "../../values/diagnostics.ts";
import { type LanguageFlag, RESULT_FORMATS } from "../options.ts";
import { deliver, formatOf, type OutputFlags } from "../output.ts";
import { type RequestFlags, readingOf, requestOf } from "../request.ts";
import { EXIT, warn } from "../terminal.ts";

interface ReconcileFlags
  extends RequestFlags,
    LanguageFlag,
    ReconcileOptions,
    OutputFlags<(typeof RESULT_FORMATS)[number]> {
  readonly output?: string;
  readonly sheet?: string;
  readonly key?: readonly string[];
  readonly figure?: readonly string[];
}

function headersOf(pairs: readonly string[] = []): Headers {
  return new Map(
    pairs.map((pair) => {
      const [name = "", header] = pair.split(/=(.*)/s);
      return [name.trim(), header];
    }),
  );
}

async function ourResult(name: string, flags: ReconcileFlags): Promise<OurResult> {
  const { output, lang } = flags;
  if (/\.(csv|tsv|txt|json|xlsx)$/i.test(name)) {
    if (flags.data || flags.date || flags.from || flags.to || flags.param || flags.run)
      throw refusal("a saved result is compared whole", {
        remedy: "Leave out the data and dates, or name a methodology.",
      });
    return savedResult(oneFile(name), output, readingOf(flags));
  }
  const run = await prepareRun({
    ...requestOf(name, flags),
    language: lang,
    outputs: output === undefined ? undefined : [output],
  });
  warn(run.inputWarnings);
  return resultOfRun(run);
}

export async function reconcile(ours: string, theirs: string, flags: ReconcileFlags): Promise<void> {
  const format = formatOf(flags, RESULT_FORMATS);
  const file = {
    file: oneFile(theirs),
    options: readingOf(flags),
    sheet: flags.sheet,
    keys: headersOf(flags.key),
    figures: headersOf(flags.figure),
  };
  const found = await reconcileWith(await ourResult(ours, flags), file, flags);
  warn(found.warnings);
  if (format === "csv") deliver(flags, csvTable(breaksTable(found), flags.out !== undefined));
  else if (format === "xlsx") deliver(flags, [await workbook([breaksTable(found)])]);
  else deliver(flags, [format === "json" ? reconciliationAsJson(found) : reconciliationAsText(found, flags.lang)]);
  if (found.breaks.length > 0) process.exitCode = EXIT.faults;
}
