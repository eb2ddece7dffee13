import { buildExplanation } from "../../report/explanation/build.ts";
import { explanationText } from "../../report/explanation/text.ts";
import { prepareRun } from "../../valuation/run.ts";
import { traceRows } from "../../valuation/tracing.ts";
import { refusal } from "../../values/diagnostics.ts";
import type { DataFlags, LanguageFlag } from "../options.ts";
import { deliver, formatOf, type OutputFlags } from "../output.ts";
import { requestOf } from "../request.ts";
import { warn } from "../terminal.ts";

interface ExplainFlags extends DataFlags, LanguageFlag, OutputFlags<"text" | "json"> {
  readonly output?: string;
  readonly depth?: string;
  readonly rule?: string;
}

function levelsOf(depth: string | undefined): number | undefined {
  if (depth === undefined) return undefined;
  if (depth === "all") return Number.POSITIVE_INFINITY;
  if (/^[1-9]\d*$/.test(depth)) return Number(depth);
  throw refusal(`--depth "${depth}" is not a number of levels`, { remedy: 'Give a whole number from 1, or "all".' });
}

export async function explain(name: string, ids: readonly string[], flags: ExplainFlags): Promise<void> {
  const { lang: language, output, rule } = flags;
  const levels = levelsOf(flags.depth);
  const run = await prepareRun({
    ...requestOf(name, flags),
    language,
    outputs: output === undefined ? undefined : [output],
  });
  warn(run.inputWarnings);
  const explanation = buildExplanation(traceRows(run, ids), language);
  const isJson = formatOf(flags, ["text", "json"]) === "json";
  deliver(flags, [
    isJson ? `${JSON.stringify(explanation, null, 2)}\n` : explanationText(explanation, { language, levels, rule }),
  ]);
}
