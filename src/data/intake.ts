import { Refusal } from "../values/diagnostics.ts";
import { suggest } from "../values/spelling.ts";
import type { TableDefinition } from "../values/table.ts";
import type { DataRequest, FileReport, InputFile } from "./dataset.ts";
import { type Contents, openFile } from "./formats/open.ts";
import type { Sheet } from "./formats/sheet.ts";
import { TableChooser } from "./matching/choose.ts";
import { fitSheet } from "./matching/columns.ts";
import { type FileRule, matchesPattern, rulesFor } from "./matching/mapping.ts";
import { splitPath } from "./matching/names.ts";
import { tablePart } from "./matching/table-part.ts";
import type { Part, Spelling } from "./part.ts";
import type { Problems } from "./problems.ts";
import { issPart, Payments } from "./providers/iss.ts";
import { type Block, blockOf } from "./providers/iss-blocks.ts";
import { pagesOf, warnOfMissingPages } from "./providers/iss-pages.ts";
import { feedOf, resultHeader, savedResults } from "./results.ts";

/** A file with another extension, such as `quotes.csv.bak`, fills no table by its name. */
const TABLE_EXTENSION = /^(|csv|tsv|tab|txt|dat|json|jsonl|ndjson|xml|xlsx|xlsm|xlsb|xls|ods|zip|gz)$/;
/** A broken file of these kinds may be a provider's, whatever it is called. */
const FEED_EXTENSION = /^(json|xml|xlsx|asp|cfm)$/;

/** Rows to read, or the report on something that is not read. */
export type Finding = Part | FileReport;

type Place = Pick<FileReport, "file" | "sheet" | "format">;

/** Works out what each file holds. */
export class Intake {
  private readonly chooser: TableChooser;
  private readonly payments = new Payments();
  private readonly blocks: Block[][] = [];

  constructor(
    private readonly request: DataRequest,
    private readonly rules: readonly FileRule[],
    private readonly problems: Problems,
  ) {
    this.chooser = new TableChooser(request.tables);
  }

  async examine(input: InputFile): Promise<Finding[]> {
    const rules = rulesFor(this.rules, input.path);
    if (rules[0]?.ignore && rules[0].sheet === undefined)
      return [unread({ file: input.path, format: "ignored by the mapping" })];
    let contents: Contents;
    try {
      contents = await openFile(
        input,
        rules.find(({ encoding }) => encoding)?.encoding ?? this.request.options.encoding,
      );
    } catch (error) {
      if (!(error instanceof Refusal) || rules.length > 0) throw error;
      return [this.passOver(input.path, error)];
    }
    return "rates" in contents ? [this.ifRead(contents.rates)] : this.examineSheets(contents.sheets, rules);
  }

  /** To be called when every file has been examined. */
  checkPages(): void {
    warnOfMissingPages(this.blocks.flatMap(pagesOf), this.problems);
  }

  /** An unreadable file stops the run if it may hold data that the run needs. */
  private passOver(file: string, error: Refusal): FileReport {
    const { stem, extension, folders } = splitPath(file);
    const { names } = this.chooser;
    const folder = names.match(folders[0] ?? "");
    const table = TABLE_EXTENSION.test(extension)
      ? (names.match(stem) ?? (folder?.exact && extension === "csv" ? folder : undefined))?.table
      : undefined;
    if (table ? this.request.read.has(table.name) : FEED_EXTENSION.test(extension)) throw error;
    if (!table) {
      const [{ message, remedy } = { message: "" }] = error.diagnostics;
      const isDocument = !TABLE_EXTENSION.test(extension);
      this.problems.warn(`the file matches no table and is not read${isDocument ? "" : `: ${message}`}`, {
        file,
        remedy: isDocument ? undefined : remedy,
      });
    }
    return unread({ file, format: "unreadable" }, table?.name);
  }

  private ifRead(part: Part): Finding {
    if (this.request.read.has(part.table)) return part;
    if (this.request.tables.some(({ name }) => name === part.table)) return unread(part, part.table);
    this.problems.warn(`the file is for a table ${part.table}, which the methodology does not declare`, {
      file: part.file,
    });
    return unread(part);
  }

  private examineSheets(sheets: readonly Sheet[], rules: readonly FileRule[]): Finding[] {
    const findings: Finding[] = [];
    const blocks: Block[] = [];
    const unmatched: Sheet[] = [];
    const otherResults: Sheet[] = [];
    const alone = sheets.filter(({ head }) => head.length > 0).length <= 1;
    for (const sheet of sheets) {
      const rule = rules.find((each) => each.sheet === undefined || matchesPattern(each.sheet, sheet.name ?? ""));
      const spelling = { ...this.request.options, stated: rule, commaSeparated: sheet.delimiter === "," };
      const found = this.examineSheet(sheet, rule, spelling, alone, blocks);
      if (found === "other results") otherResults.push(sheet);
      else if (found) findings.push(...found);
      else if (sheet.head.length > 0) unmatched.push(sheet);
    }
    if (blocks.some(({ kind }) => this.request.read.has(kind === "history" ? "quotes" : "cashflows")))
      this.blocks.push(blocks);
    const hasResults = otherResults.length > 0 || findings.some(({ format }) => format.startsWith("saved results"));
    const idle =
      findings.length === 0 &&
      (otherResults[0] ?? (unmatched.length === 0 && blocks.length === 0 ? sheets[0] : undefined));
    if (idle) this.warnOfIdleFile(idle, hasResults);
    for (const sheet of unmatched) {
      if (hasResults ? sheet.name === "about" : blocks.length > 0 && sheet.sheet === undefined) continue;
      const what =
        sheet.sheet !== undefined
          ? "sheet"
          : sheet.name === undefined || sheets.length === 1
            ? "file"
            : `part "${sheet.name}"`;
      const remedy = TABLE_EXTENSION.test(splitPath(sheet.file).extension) ? this.chooser.remedyFor(sheet) : undefined;
      this.problems.warn(`the ${what} matches no table and is not read`, {
        file: sheet.file,
        sheet: sheet.sheet,
        remedy,
      });
      findings.push(unread(sheet));
    }
    return [
      ...findings,
      ...otherResults.map((sheet) => unread({ ...sheet, format: `saved results (${sheet.format})` })),
    ];
  }

  private warnOfIdleFile({ file }: Sheet, hasResults: boolean): void {
    if (!hasResults) {
      this.problems.warn("the file has no rows and matches no table", { file });
      return;
    }
    const [feed] = this.request.feeds;
    const remedy =
      feed &&
      `Only ${feed.output} can serve as ${feed.table}: save them with --output ${feed.output}, or as JSON or XLSX.`;
    this.problems.warn("these saved results hold no output that the methodology reads back, and are not read", {
      file,
      remedy,
    });
  }

  private examineSheet(
    sheet: Sheet,
    rule: FileRule | undefined,
    spelling: Spelling,
    alone: boolean,
    blocks: Block[],
  ): Finding[] | "other results" | undefined {
    const { request, problems } = this;
    if (rule?.ignore) return [unread({ ...sheet, format: "ignored by the mapping" })];
    if (rule?.table !== undefined) return [this.mapped(sheet, rule, rule.table, spelling)];
    const header = resultHeader(sheet);
    const feed = header && feedOf(sheet, header, request.feeds);
    const isResult = header?.names.has("version") ?? false;
    const mayBeNamed = TABLE_EXTENSION.test(splitPath(sheet.file).extension);
    const table = mayBeNamed ? this.chooser.choose(sheet, alone) : undefined;
    if (header && feed && (isResult || !table || table.name === feed.table))
      return [this.ifRead(savedResults(sheet, header, feed, spelling, problems))];
    const fits = table && fitSheet(sheet, table)?.lacking.length === 0;
    if (isResult && (!fits || header?.names.has("assumed"))) return "other results";
    const block = blockOf(sheet, problems);
    if (block && (!fits || block.kind === sheet.name)) {
      blocks.push(block);
      const part = issPart(block, this.payments, spelling, problems);
      return part ? [this.ifRead(part)] : [];
    }
    // An empty tab beside others is no table, though the file be named after one.
    if (!table || (sheet.head.length === 0 && !this.isCalled(sheet, table) && sheet.name !== undefined))
      return undefined;
    return [this.named(sheet, table, spelling)];
  }

  private isCalled({ name = "" }: Sheet, table: TableDefinition): boolean {
    return this.chooser.names.match(name)?.table === table;
  }

  private named(sheet: Sheet, table: TableDefinition, spelling: Spelling, rule?: FileRule): Finding {
    return this.request.read.has(table.name)
      ? tablePart(sheet, table, spelling, this.problems, rule)
      : unread(sheet, table.name);
  }

  private mapped(sheet: Sheet, rule: FileRule, name: string, spelling: Spelling): Finding {
    const { tables } = this.request;
    const table = tables.find((each) => each.name === name);
    if (table) return this.named(sheet, table, spelling, rule);
    const remedy = suggest(
      name,
      tables.map((each) => each.name),
    );
    this.problems.warn(`${rule.origin} takes it for a table "${name}", which the methodology does not declare`, {
      file: sheet.file,
      sheet: sheet.sheet,
      remedy,
    });
    return unread(sheet);
  }
}

function unread({ file, sheet, format }: Place, table?: string): FileReport {
  return { file, sheet, format, table, used: false, rows: 0, ignoredColumns: [] };
}
