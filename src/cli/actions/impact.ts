import { impactAsCsv, impactAsJson, impactAsWorkbook } from "../../report/review/impact-files.ts";
import { impactAsText } from "../../report/review/impact-screen.ts";
import { prepareImpact } from "../../review/impact/impact.ts";
import { type LanguageFlag, RESULT_FORMATS } from "../options.ts";
import { deliver, formatOf, type OutputFlags } from "../output.ts";
import { dataOf, methodologyOf, type RequestFlags } from "../request.ts";
import { textWidth, warn } from "../terminal.ts";

interface ImpactFlags extends RequestFlags, LanguageFlag, OutputFlags<(typeof RESULT_FORMATS)[number]> {
  readonly output?: string;
  readonly causes: boolean;
}

export async function impact(before: string, after: string, flags: ImpactFlags): Promise<void> {
  const { lang, out, output, causes } = flags;
  const format = formatOf(flags, RESULT_FORMATS);
  const found = await prepareImpact({
    before: methodologyOf(before, flags),
    after: methodologyOf(after, flags),
    ...dataOf(flags),
    language: lang,
    outputs: output === undefined ? undefined : [output],
    causes,
  });
  warn(found.warnings);
  if (format === "csv") deliver(flags, impactAsCsv(found, out !== undefined));
  else if (format === "json") deliver(flags, impactAsJson(found, lang));
  else if (format === "xlsx") deliver(flags, [await impactAsWorkbook(found, lang)]);
  else deliver(flags, [impactAsText(found, lang, textWidth(out))]);
  warn(found.failures);
}
