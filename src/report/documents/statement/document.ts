import type { Version } from "../../../methodology/version.ts";
import type { Run } from "../../../valuation/run.ts";
import { compareClauses } from "../../../values/clauses.ts";
import type { Day } from "../../../values/dates.ts";
import { warningsOf } from "../../results/facts.ts";
import { showResult } from "../cells.ts";
import { fingerprintCell, givenRows, signatures } from "../common.ts";
import { NO_VALUE, showDay, showMessage, showNumber, showPeriod } from "../locale.ts";
import { type Block, type Cell, type Document, form, grid, heading, paragraph } from "../model.ts";
import { COMMON } from "../words.ts";
import { counted, type Gathered, gather, reader } from "./gather.ts";
import { describePeriod } from "./period.ts";
import { describeAttention, isWide, rowTable } from "./rows.ts";
import { describeShares } from "./shares.ts";
import { WORDS } from "./words.ts";

const MOST_WARNINGS = 30;

function describeRun(run: Run, { main, rows, tags, language }: Gathered): Block {
  const common = COMMON[language];
  const { definition } = run.versions.at(-1) as Version;
  const versions = run.versions.flatMap((version): [string, Cell][] => [
    [common.version, `${definition.id}@${version.number}${version.entry.draft ? ` (${common.draft})` : ""}`],
    [common.fingerprint, fingerprintCell(version)],
  ]);
  const statuses = [...counted(rows.map(reader(main, "status")) as string[])]
    .sort(([, a], [, b]) => b - a)
    .map(
      ([status, count]) =>
        `${showResult(status, { name: "status", type: "text" }, tags, language)} — ${showNumber(count, language)}`,
    );
  return form([
    [common.methodology, definition.title?.[language] ?? definition.id],
    ...versions,
    ...givenRows(run.request, language),
    [WORDS[language].counts, statuses.join("; ") || "0"],
  ]);
}

function describeRemarks(run: Run, { language }: Gathered): Block[] {
  const common = COMMON[language];
  const assumed = run.assumptions
    .map(({ clause = NO_VALUE, text }) => [clause, text[language]] as const)
    .sort(([a], [b]) => compareClauses(a, b));
  const warnings = warningsOf(run).map(
    ({ file, message }) => `${file ? `${file}: ` : ""}${showMessage(message, language)}`,
  );
  const more = warnings.length > MOST_WARNINGS ? [common.andMore(warnings.length - MOST_WARNINGS)] : [];
  const listed = [...warnings.slice(0, MOST_WARNINGS), ...more].map((text) => paragraph(`–\u00a0${text}`, "item"));
  const columns = [
    { title: common.clause, width: 1 },
    { title: common.assumption, width: 7 },
  ];
  return [
    ...(assumed.length > 0 ? [heading(1, common.assumed), grid(columns, assumed)] : []),
    ...(listed.length > 0 ? [heading(1, common.warnings), ...listed] : []),
  ];
}

/** Computes the run, which should be prepared with `attention` and the statement's language. */
export function statementDocument(run: Run): Document {
  const gathered = gather(run);
  const { language, main, totals, days, rows, failures } = gathered;
  const words = WORDS[language];
  const { from, to } = run.request.period;
  const last = days.at(-1);
  const subtitle = from === to ? words.on(showDay(to, language)) : words.over(showPeriod(from, to, language));
  const dated = (title: string): Block =>
    heading(1, from === to ? title : words.lastDay(title, showDay(last?.date as Day, language)));
  const totalled = totals.flatMap((total) => {
    const own = last?.totals.get(total.name) ?? [];
    const isIncomplete = own.map(reader(total, "status")).includes("incomplete");
    const note = isIncomplete ? [paragraph(words.incomplete, "note")] : [];
    return [dated(total.title[language]), ...rowTable(total, own, gathered), ...note];
  });
  const table = rows.length > 0 ? rowTable(main, rows, gathered) : [];
  const listing = rows.length > 0 ? [dated(main.title[language]), ...table] : [];
  const blocks = [
    paragraph(words.title, "title"),
    paragraph(subtitle, "subtitle"),
    describeRun(run, gathered),
    ...(failures > 0 ? [paragraph(words.failures(showNumber(failures, language)), "alert")] : []),
    ...totalled,
    heading(1, words.attention),
    ...describeAttention(gathered),
    ...(rows.length > 0 ? [dated(words.shares), ...describeShares(gathered)] : []),
    ...describePeriod(gathered),
    ...(isWide(table) ? [] : listing),
    ...describeRemarks(run, gathered),
    signatures(words.roles, language),
  ];
  const sheets: Block[] = [
    { kind: "section", anchor: "statement", page: "portrait", blocks },
    { kind: "section", anchor: "rows", page: "landscape", blocks: listing },
  ];
  return { language, title: `${words.title} ${subtitle}`, blocks: isWide(table) ? sheets : blocks };
}
