import { openMethodology } from "../../methodology/open.ts";
import { bundledIds } from "../../methodology/source.ts";
import { describeHistory, describeMethodologies, historyOf } from "../../report/results/versions.ts";
import type { LanguageFlag } from "../options.ts";
import { deliver, formatOf, type OutputFlags } from "../output.ts";
import { textWidth } from "../terminal.ts";

type VersionsFlags = LanguageFlag & OutputFlags<"text" | "json">;

const asJson = (facts: object): string => `${JSON.stringify({ format: 1, ...facts }, null, 2)}\n`;

export function versions(name: string | undefined, flags: VersionsFlags): void {
  const isJson = formatOf(flags, ["text", "json"]) === "json";
  const width = textWidth(flags.out);
  if (name === undefined) {
    const methodologies = bundledIds().map((id) => historyOf(openMethodology(id).methodology, flags.lang));
    deliver(flags, [isJson ? asJson({ methodologies }) : describeMethodologies(methodologies, flags.lang, width)]);
    return;
  }
  const { methodology, pinned } = openMethodology(name);
  const history = historyOf(methodology, flags.lang, pinned);
  deliver(flags, [isJson ? asJson(history) : describeHistory(history, flags.lang, width)]);
}
