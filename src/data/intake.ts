import { Refusal } from "../values/diagnostics.ts";
import { suggest } from "../values/spelling.ts";
import type { DataRequest, FileReport, InputFile } from "./dataset.ts";
import { type Contents, openFile } from "./formats/open.ts";
import type { Sheet } from "./formats/sheet.ts";
import { TableChooser } from "./matching/choose.ts";
import { type Identity, identify } from "./matching/identify.ts";
import { type FileRule, matchesPattern, rulesFor } from "./matching/mapping.ts";
import { mayBeFeed, mayBeTable } from "./matching/names.ts";
import { tablePart } from "./matching/table-part.ts";
import type { Part, Spelling } from "./part.ts";
import { NotATable, type Problems } from "./problems.ts";
import { issPart, Payments } from "./providers/iss.ts";
import { type Page, pagesOf } from "./providers/iss-pages.ts";
import { savedResults } from "./results.ts";

/** Rows to read, or the report on something that is not read. */
export type Finding = Part | FileReport;

interface Identified {
  readonly sheet: Sheet;
  readonly rule: FileRule | undefined;
  readonly identity: Identity | { readonly kind: "ignored" };
}

const IGNORED = "ignored by the mapping";
const UNMATCHED = "matches no table and is not read";

function unread({ file, sheet, format }: Pick<FileReport, "file" | "sheet" | "format">, table?: string): FileReport {
  return { file, sheet, format, table, used: false, rows: 0, ignoredColumns: [] };
}

/** Whether a sheet is the usual companion of the file's other sheets, or has nothing in it. */
function isIncidental({ sheet: { sheet, name, head }, identity }: Identified, kinds: readonly string[]): boolean {
  if (name === "about" && (kinds.includes("fed results") || kinds.includes("other results"))) return true;
  if (identity.kind !== "unknown") return false;
  if (kinds.includes("exchange") && sheet === undefined) return true;
  return head.length === 0 && kinds.some((kind) => kind !== "unknown");
}

/** Works out what each file holds, and warns of what is not read. */
export class Intake {
  /** The exchange's pages that were read. */
  readonly pages: Page[] = [];
  private readonly chooser: TableChooser;
  private readonly payments = new Payments();

  constructor(
    private readonly request: DataRequest,
    private readonly rules: readonly FileRule[],
    private readonly problems: Problems,
  ) {
    this.chooser = new TableChooser(request.tables);
  }

  async examine(input: InputFile): Promise<Finding[]> {
    const rules = rulesFor(this.rules, input.path);
    if (rules[0]?.ignore && rules[0].sheet === undefined) return [unread({ file: input.path, format: IGNORED })];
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
    return "rates" in contents ? [this.ifRead(contents.rates)] : this.examineSheets(input.path, contents.sheets, rules);
  }

  /** An unreadable file stops the run if it may hold data that the run needs. */
  private passOver(file: string, error: Refusal): FileReport {
    const table = this.chooser.byPathAlone(file);
    if (table ? this.request.read.has(table.name) : mayBeFeed(file) && !(error instanceof NotATable)) throw error;
    const why = mayBeTable(file) ? error.diagnostics[0] : undefined;
    if (!table)
      this.problems.warn(`the file ${UNMATCHED}${why ? `: ${why.message}` : ""}`, { file, remedy: why?.remedy });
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

  private identify(sheet: Sheet, rule: FileRule | undefined, alone: boolean): Identified["identity"] {
    const { tables, feeds } = this.request;
    if (rule?.ignore) return { kind: "ignored" };
    if (rule?.table === undefined) return identify(sheet, alone, this.chooser, feeds, this.problems);
    const table = tables.find(({ name }) => name === rule.table);
    if (table) return { kind: "table", table };
    const remedy = suggest(
      rule.table,
      tables.map(({ name }) => name),
    );
    const message = `${rule.origin} takes it for a table "${rule.table}", which the methodology does not declare`;
    this.problems.warn(message, { file: sheet.file, sheet: sheet.sheet, remedy });
    return { kind: "ignored" };
  }

  private examineSheets(file: string, sheets: readonly Sheet[], rules: readonly FileRule[]): Finding[] {
    const alone = sheets.filter(({ head }) => head.length > 0).length <= 1;
    const identified = sheets.map((sheet): Identified => {
      const rule = rules.find((each) => each.sheet === undefined || matchesPattern(each.sheet, sheet.name ?? ""));
      return { sheet, rule, identity: this.identify(sheet, rule, alone) };
    });
    const kinds = identified.map(({ identity }) => identity.kind);
    if (kinds.includes("other results") && !kinds.includes("fed results")) this.warnOfIdleResults(file);
    const findings = identified
      .filter((each) => !isIncidental(each, kinds))
      .flatMap((each) => this.findingFor(each, sheets.length) ?? []);
    if (findings.some((finding) => "scan" in finding)) {
      this.pages.push(
        ...pagesOf(identified.flatMap(({ identity }) => (identity.kind === "exchange" ? identity.block : []))),
      );
    }
    return findings;
  }

  private warnOfIdleResults(file: string): void {
    const [feed] = this.request.feeds;
    const remedy =
      feed &&
      `Only ${feed.output} can serve as ${feed.table}, with the columns ${[...feed.columns.values()].join(", ")}.`;
    this.problems.warn("these saved results hold no output that the methodology reads back, and are not read", {
      file,
      remedy,
    });
  }

  private findingFor({ sheet, rule, identity }: Identified, sheetsInFile: number): Finding | undefined {
    const { request, problems } = this;
    const spelling: Spelling = {
      ...request.options,
      stated: rule,
      writesPoints: sheet.delimiter === "," || sheet.format === "JSON",
    };
    switch (identity.kind) {
      case "table": {
        const { table } = identity;
        return request.read.has(table.name)
          ? tablePart(sheet, table, spelling, problems, rule)
          : unread(sheet, table.name);
      }
      case "exchange": {
        const part = issPart(identity.block, this.payments, spelling, problems);
        return part && this.ifRead(part);
      }
      case "fed results":
        return this.ifRead(savedResults(sheet, identity.header, identity.feed, spelling, problems));
      case "other results":
        return unread({ ...sheet, format: `saved results (${sheet.format})` });
      case "ignored":
        return unread({ ...sheet, format: IGNORED });
      case "unknown": {
        const part = sheetsInFile > 1 && sheet.name !== undefined ? `the part "${sheet.name}"` : "the file";
        const place = { file: sheet.file, sheet: sheet.sheet, remedy: this.chooser.remedyFor(sheet) };
        problems.warn(`${sheet.sheet === undefined ? part : "the sheet"} ${UNMATCHED}`, place);
        return unread(sheet);
      }
    }
  }
}
