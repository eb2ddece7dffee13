import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { writeAtomically } from "../../data/atomic-write.ts";
import { splitVersion } from "../../methodology/open.ts";
import { isBundled } from "../../methodology/seals.ts";
import { type MethodologySource, openSource, pathOf } from "../../methodology/source.ts";
import { diffAsText } from "../../report/review/diff.ts";
import { harmless } from "../../report/tables/terminal.ts";
import { amendText } from "../../review/amend/amend.ts";
import type { Sheet } from "../../review/amend/block.ts";
import { readDay } from "../../valuation/period.ts";
import type { Day } from "../../values/dates.ts";
import { refusal } from "../../values/diagnostics.ts";
import type { Wording } from "../../values/wording.ts";
import type { LanguageFlag } from "../options.ts";
import { standardOutput } from "../streams.ts";
import { textWidth, warn } from "../terminal.ts";

type TextFlag = "decided" | "agreed" | "effective" | "summary" | "summaryRu" | "why" | "whyRu";

interface AmendFlags extends LanguageFlag, Readonly<Partial<Record<TextFlag, string>>> {
  readonly draft?: boolean;
}

function wordingOf(en: string | undefined, ru: string | undefined): Wording | undefined {
  const either = en?.trim() || ru?.trim();
  return either ? { en: either, ru: ru?.trim() || either } : undefined;
}

function sheetOf(flags: AmendFlags): Sheet {
  const day = (name: TextFlag): Day | undefined => {
    const text = flags[name];
    return text === undefined ? undefined : readDay(text, `--${name}`);
  };
  const summary = wordingOf(flags.summary, flags.summaryRu);
  if (!summary) throw refusal("the amendment has no summary", { remedy: 'Say what it does: --summary "…".' });
  const dates = { decided: day("decided"), agreed: day("agreed"), effective: day("effective") };
  return { ...dates, summary, why: wordingOf(flags.why, flags.whyRu), draft: flags.draft };
}

function ownSource(spelled: string): MethodologySource {
  const { name, version } = splitVersion(spelled);
  const source = openSource(name);
  if (isBundled(source)) {
    const path = pathOf(name);
    throw refusal(`${name} ships with metodika, and an upgrade would lose the amendment`, {
      remedy: `Copy this file to a folder of your own and amend ./${basename(path)} there. It holds the whole history, and under the same name it still finds the worked examples:\n    ${path}`,
    });
  }
  if (version !== undefined)
    throw refusal("an amendment always follows the last version", { remedy: `Leave out @${version}.` });
  return source;
}

export function amend(file: string, copy: string, flags: AmendFlags): void {
  const source = ownSource(file);
  const { text, diff, warnings } = amendText(source, openSource(copy), sheetOf(flags));
  if (Buffer.compare(readFileSync(file), source.main.bytes) !== 0)
    throw refusal("it was changed while the amendment was being checked", { file, remedy: "Run the command again." });
  writeAtomically(file, [text]);
  warn(warnings);
  const { number } = diff.after;
  const done = { en: `Amendment ${number} is appended to ${file}.`, ru: `Изменение № ${number} добавлено в ${file}.` };
  standardOutput.write(`${diffAsText(diff, flags.lang, textWidth())}\n${harmless(done[flags.lang])}\n`);
}
