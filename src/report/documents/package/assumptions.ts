import type { Element } from "../../../methodology/meaning/element.ts";
import { meaningOf } from "../../../methodology/meaning/meaning.ts";
import type { Diff } from "../../../review/diff/diff.ts";
import { compareClauses } from "../../../values/clauses.ts";
import type { Language } from "../../../values/wording.ts";
import { NO_VALUE } from "../locale.ts";
import { type Block, grid, paragraph } from "../model.ts";
import { titleOf } from "../rules/context.ts";
import { COMMON } from "../words.ts";
import { WORDS } from "./words.ts";

type Remark = "assumed" | "reading";
type Row = [clause: string, subject: string, text: string];

const membersOf = ({ groups = {} }: Element): Element[] => Object.values(groups).flatMap(({ elements }) => elements);

function remarksIn(element: Element, remark: Remark, language: Language, outer: readonly string[] = []): Row[] {
  const { part } = element;
  if (!part) return [];
  const [outerClause = NO_VALUE, outerTitle] = outer;
  const place = [
    part.clause ?? outerClause,
    `${outerTitle ? `${outerTitle}: ` : ""}${titleOf(part, language)}`,
  ] as const;
  const text = part[remark]?.[language];
  const inner = membersOf(element).flatMap((member) => remarksIn(member, remark, language, place));
  return text ? [[...place, text], ...inner] : inner;
}

/** Everything that the proposed text assumes, and our readings of the parts that change. */
export function describeAssumptions({ after, changes }: Diff, language: Language): Block[] {
  const [words, common] = [WORDS[language], COMMON[language]];
  const table = (parts: readonly Element[], remark: Remark, title: string): Block[] => {
    const general = after.definition[remark]?.[language];
    const own = parts.flatMap((part) => remarksIn(part, remark, language)).sort(([a], [b]) => compareClauses(a, b));
    const rows = general ? [[NO_VALUE, common.methodology, general], ...own] : own;
    const columns = [
      { title: common.clause, width: 1.5 },
      { title: common.subject, width: 5 },
      { title, width: 9 },
    ];
    return rows.length > 0 ? [grid(columns, rows)] : [];
  };
  const all = membersOf(meaningOf(after));
  const changed = new Set(changes.map(({ keys }) => keys.slice(0, 2).join(".")));
  const assumed = table(all, "assumed", common.assumption);
  const readings = table(
    all.filter(({ part }) => changed.has(part?.path ?? "")),
    "reading",
    words.reading,
  );
  return [
    paragraph(common.assumed, "caption"),
    ...(assumed.length > 0 ? assumed : [paragraph(words.noneAssumed)]),
    ...(readings.length > 0 ? [paragraph(words.readings, "caption"), ...readings] : []),
  ];
}
