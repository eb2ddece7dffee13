import type { FeedDefinition } from "../values/table.ts";
import { fold } from "./cells/reader.ts";
import { unguardText } from "./csv-guard.ts";
import type { FedTable } from "./dataset.ts";
import { type Cell, Figure, type RowVisitor, type Sheet, textOf } from "./formats/sheet.ts";
import { BinaryFigure } from "./formats/xlsx-values.ts";
import { Body, findHeader, type Header } from "./matching/body.ts";
import { bindInOrder, type Part, RANK, type Spelling } from "./part.ts";
import { Problems, quoted } from "./problems.ts";
import { fillStore } from "./store/fill.ts";
import { putInOrder } from "./store/order.ts";
import type { Store } from "./store/store.ts";

const STATUSES = ["ok", "not_valued", "unpriced", "error", "incomplete"];

type Rows = Pick<Part, "file" | "sheet" | "format" | "spelling" | "scan">;

/** The one way from an output's rows to a table's, whether they were just computed or saved long ago. */
function feedPart(feed: FeedDefinition, header: readonly string[], rows: Rows, problems: Problems): Part {
  const positionOf = (name: string): number => header.findIndex((each) => fold(each) === fold(name));
  const status = positionOf("status");
  const skipped = [...feed.skip].map(([name, values]) => ({ position: positionOf(name), values }));
  const taken = [...feed.columns.values()].map((name) => ({ position: positionOf(name), blank: feed.blank.get(name) }));
  const isAmong = (values: readonly string[], cell: Cell | undefined): boolean => values.includes(textOf(cell).trim());
  const isOk = (cell: Cell | undefined, line: number): boolean => {
    if (cell === "ok") return true;
    const state = textOf(cell).trim().toLowerCase();
    if (!STATUSES.includes(state)) {
      const place = { file: rows.file, sheet: rows.sheet, line, column: "status" };
      problems.error(`${quoted(state)} is not a status`, {
        ...place,
        remedy: `Expected one of: ${STATUSES.join(", ")}.`,
      });
    }
    return state === "ok";
  };
  const scan = (visit: RowVisitor): void => {
    // Many lots give one row, and repeats are cheaper to drop here than to read and sort.
    const seen = new Set<string>();
    rows.scan((cells, line) => {
      if (!isOk(cells[status], line) || skipped.some(({ position, values }) => isAmong(values, cells[position])))
        return;
      const fed = taken.map(({ position, blank }) =>
        blank && isAmong(blank, cells[position]) ? "" : (cells[position] ?? ""),
      );
      if (seen.size < seen.add(fed.map(textOf).join("\0")).size) visit(fed, line);
    });
  };
  return {
    ...rows,
    table: feed.table,
    rank: RANK.computed,
    bindings: bindInOrder(feed.columns),
    ignoredColumns: [],
    scan,
  };
}

/** The header of saved results: every output has these columns. */
export function resultHeader(sheet: Sheet): Header | undefined {
  return findHeader(sheet, (names) => names.has("date") && names.has("status"));
}

/** The feed whose columns the sheet has. A workbook's tab may have been renamed; a JSON key is the output's name. */
export function feedOf(sheet: Sheet, header: Header, feeds: readonly FeedDefinition[]): FeedDefinition | undefined {
  const fitting = feeds.filter(({ columns, skip }) =>
    [...columns.values(), ...skip.keys()].every((name) => header.names.has(fold(name))),
  );
  const named = fitting.find(({ output }) => output === sheet.name);
  return named ?? (sheet.format === "JSON" && sheet.name !== undefined ? undefined : fitting[0]);
}

export function savedResults(
  sheet: Sheet,
  header: Header,
  feed: FeedDefinition,
  spelling: Spelling,
  problems: Problems,
): Part {
  const { file, delimiter } = sheet;
  const asWritten = (cell: Cell): Cell => {
    if (cell instanceof BinaryFigure) return new Figure(cell.unrounded);
    return typeof cell === "string" && delimiter ? unguardText(cell) : cell;
  };
  const scan = (visit: RowVisitor): void =>
    new Body(sheet, header, problems).scan((cells, line) => visit(cells.map(asWritten), line));
  // Results are written with no marks between thousands, whatever the options say of other files.
  const asSaved = { ...spelling, ungrouped: delimiter !== "," };
  const format = `saved results, ${feed.output} (${sheet.format})`;
  return feedPart(feed, header.cells, { file, sheet: sheet.sheet, format, spelling: asSaved, scan }, problems);
}

export function openFeed(supplied: Store, feed: FeedDefinition): FedTable {
  const store = supplied.copy();
  return {
    table: store,
    add(header, written) {
      const problems = new Problems();
      const scan = (visit: RowVisitor): void => {
        for (const row of written)
          visit(
            row.map((cell) => cell ?? ""),
            0,
          );
      };
      const rows = { file: `${feed.output} of this run`, format: "results", spelling: { ungrouped: true }, scan };
      const start = store.size;
      fillStore(store, feedPart(feed, header, rows, problems), problems);
      putInOrder(store, start, problems);
      problems.refuseIfAny();
    },
  };
}
