import type { Cell } from "../../interpreter/outputs/rows.ts";
import type { Break, Reconciliation } from "../../review/reconcile/reconcile.ts";
import type { Language, Wording } from "../../values/wording.ts";
import type { NamedTable, TableColumn } from "../tables/table.ts";
import { alignedTable, harmless } from "../tables/terminal.ts";
import { inProse, inQuotes, say } from "./words.ts";

interface BreakColumn extends TableColumn {
  /** Undefined for one that is not shown on the screen. */
  readonly title?: Wording;
  cell(found: Break): Cell | undefined;
}

const KINDS: Readonly<Record<Break["kind"], Wording>> = {
  differs: say("Figures that differ", "Расхождения"),
  only_ours: say("Only in our result", "Только в нашем расчёте"),
  only_theirs: say("Only in their file", "Только в сверяемом файле"),
};

function columnsOf({ key }: Reconciliation): BreakColumn[] {
  const ourCell = (name: string, title: Wording): BreakColumn => ({
    name,
    title,
    type: "text",
    cell: ({ ours }) => ours?.[name],
  });
  return [
    ...key.map(
      (name): BreakColumn => ({
        name,
        title: name === "date" ? say("Date", "Дата") : say(name, name),
        type: name === "date" ? "date" : "text",
        cell: ({ ours, theirs }) => (ours ?? theirs?.cells)?.[name],
      }),
    ),
    { name: "break", type: "text", cell: ({ kind }) => kind },
    { name: "figure", title: say("Figure", "Показатель"), type: "text", cell: ({ figure }) => figure },
    { name: "ours", title: say("Ours", "У нас"), type: "number", cell: ({ ours, figure }) => ours?.[figure] },
    {
      name: "theirs",
      title: say("Theirs", "В файле"),
      type: "number",
      cell: ({ theirs, figure }) => theirs?.cells[figure],
    },
    { name: "difference", title: say("Difference", "Разница"), type: "number", cell: ({ difference }) => difference },
    { name: "percent", title: say("%", "%"), type: "number", cell: ({ percent }) => percent },
    ourCell("status", say("Status", "Статус")),
    ourCell("clause", say("Clause", "Пункт")),
    ourCell("tag", say("Tag", "Метка")),
    { name: "source", title: say("Their row", "Строка файла"), type: "text", cell: ({ theirs }) => theirs?.origin },
    ourCell("reason", say("Reason", "Причина")),
  ];
}

function tableOf(columns: readonly BreakColumn[], breaks: readonly Break[]): NamedTable {
  return { name: "breaks", columns, rows: breaks.map((found) => columns.map(({ cell }) => cell(found) ?? null)) };
}

export function breaksTable(reconciliation: Reconciliation): NamedTable {
  return tableOf(columnsOf(reconciliation), reconciliation.breaks);
}

function toleranceOf({ tolerance: { size, isRelative } }: Reconciliation): string {
  return `${size.toFixed()}${isRelative ? "%" : ""}`;
}

export function reconciliationAsText(reconciliation: Reconciliation, language: Language): string {
  const { headers, matched, agreed, onlyOurs, onlyTheirs, breaks } = reconciliation;
  const taken = [...headers].map(([name, header]) => `${name} = ${inQuotes(header, language)}`).join(", ");
  const tolerance = inProse(toleranceOf(reconciliation), language);
  const summary = [
    say(`Columns: ${taken}. Tolerance: ${tolerance}.`, `Графы: ${taken}. Допуск: ${tolerance}.`),
    say(
      `Rows on both sides: ${matched}, of which ${agreed} agree. Only ours: ${onlyOurs}. Only theirs: ${onlyTheirs}.`,
      `Сопоставлено строк: ${matched}, из них совпадают: ${agreed}. Только у нас: ${onlyOurs}. Только в файле: ${onlyTheirs}.`,
    ),
  ];
  const sections = Object.entries(KINDS).flatMap(([kind, heading]) => {
    const own = breaks.filter((found) => found.kind === kind);
    const columns = columnsOf(reconciliation).flatMap(({ title, ...column }) =>
      title && own.some(column.cell) ? { ...column, name: title[language] } : [],
    );
    return own.length > 0 ? ["", heading[language], ...alignedTable(tableOf(columns, own))] : [];
  });
  return `${[...summary.map((line) => harmless(line[language])), ...sections].join("\n")}\n`;
}

export function reconciliationAsJson(reconciliation: Reconciliation): string {
  const { headers, matched, agreed, onlyOurs, onlyTheirs } = reconciliation;
  const { columns, rows } = breaksTable(reconciliation);
  const breaks = rows.map((row) => Object.fromEntries(columns.map(({ name }, position) => [name, row[position]])));
  const counts = { matched, agreed, only_ours: onlyOurs, only_theirs: onlyTheirs };
  const about = { format: 1, columns: Object.fromEntries(headers), tolerance: toleranceOf(reconciliation) };
  return `${JSON.stringify({ ...about, ...counts, breaks }, null, 2)}\n`;
}
