import { openMethodology, versionOf } from "../../methodology/open.ts";
import { diffAsJson, diffAsMarkdown, diffAsText } from "../../report/review/diff.ts";
import { diffVersions } from "../../review/diff/diff.ts";
import { DIFF_FORMATS } from "../commands/reviewing.ts";
import type { LanguageFlag } from "../options.ts";
import { deliver, formatOf, type OutputFlags } from "../output.ts";
import { textWidth, warn } from "../terminal.ts";

type DiffFlags = LanguageFlag & OutputFlags<(typeof DIFF_FORMATS)[number]>;

export function diff(before: string, after: string, flags: DiffFlags): void {
  const found = diffVersions(versionOf(openMethodology(before)), versionOf(openMethodology(after)));
  const write = { text: diffAsText, markdown: diffAsMarkdown, json: diffAsJson }[formatOf(flags, DIFF_FORMATS)];
  warn(found.warnings);
  deliver(flags, [write(found, flags.lang, textWidth(flags.out))]);
}
