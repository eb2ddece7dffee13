import type { Table } from "../values/table.ts";
import { compareText } from "../values/wording.ts";
import type { DataRequest, Dataset, FileReport, InputFile } from "./dataset.ts";
import { encodingNamed } from "./decode.ts";
import { openFile } from "./formats/open.ts";
import { type Finding, Intake } from "./intake.ts";
import { sizeOf } from "./large-file.ts";
import { type FileRule, readMapping, rulesFor } from "./matching/mapping.ts";
import { isLockFile } from "./matching/names.ts";
import { tablePart } from "./matching/table-part.ts";
import { type Part, RANK } from "./part.ts";
import { Problems } from "./problems.ts";
import { warnOfMissingPages } from "./providers/iss-pages.ts";
import { openFeed } from "./results.ts";
import { fillStore } from "./store/fill.ts";
import { GroupedTable } from "./store/grouped-table.ts";
import { orderOf, putInOrder } from "./store/order.ts";
import { Store } from "./store/store.ts";

async function fillWithReference(store: Store, file: InputFile, problems: Problems): Promise<void> {
  const contents = await openFile(file, undefined);
  for (const sheet of "sheets" in contents ? contents.sheets : []) {
    const part = tablePart(sheet, store.definition, {}, problems);
    fillStore(store, { ...part, rank: RANK.reference }, problems);
  }
}

function read(part: Part, store: Store, problems: Problems): FileReport {
  const { file, sheet, table, ignoredColumns } = part;
  const { rows, decimalCommas } = fillStore(store, part, problems);
  const format = decimalCommas && !part.spelling.ungrouped ? `${part.format}, decimal commas` : part.format;
  return { file, sheet, format, table, used: true, rows, ignoredColumns };
}

function warnOfIdleRules(rules: readonly FileRule[], files: readonly InputFile[], problems: Problems): void {
  for (const rule of rules) {
    if (rule.ignore || files.some(({ path }) => rulesFor([rule], path).length > 0)) continue;
    problems.warn(`no file is called "${rule.file}"`, {
      file: rule.origin,
      remedy: "Check the name, or add the file to the data.",
    });
  }
}

function tableOf(store: Store, { searchedBy, feeds }: DataRequest, problems: Problems): Table {
  const { name } = store.definition;
  const column = feeds.some(({ table }) => table === name) ? undefined : searchedBy?.get(name);
  if (column !== undefined) return new GroupedTable(store, orderOf(store, 0, problems), column);
  putInOrder(store, 0, problems);
  return store;
}

const isSame = (a: InputFile, b: InputFile): boolean =>
  sizeOf(a) === sizeOf(b) && Buffer.compare(a.bytes, b.bytes) === 0;

/** Reads files into typed tables. Throws a `Refusal` that lists what is unreadable or contradictory. */
export async function loadData(files: readonly InputFile[], request: DataRequest): Promise<Dataset> {
  const { encoding, mapping } = request.options;
  if (encoding !== undefined) encodingNamed(encoding);
  const rules = mapping ? readMapping(mapping, request.tables) : [];
  const problems = new Problems();
  const stores = new Map(
    request.tables.filter(({ name }) => request.read.has(name)).map((table) => [table.name, new Store(table)]),
  );
  for (const [name, store] of stores) {
    const reference = request.reference.get(name);
    if (reference) await fillWithReference(store, reference, problems);
  }

  const intake = new Intake(request, rules, problems);
  const reports: FileReport[] = [];
  const waiting: Part[] = [];
  const take = (finding: Finding): void => {
    try {
      reports.push("scan" in finding ? read(finding, stores.get(finding.table) as Store, problems) : finding);
    } catch (error) {
      problems.absorb(error);
    }
  };
  // The mapping file may well lie in the folder that it describes.
  const inputs = files
    .filter((file) => !isLockFile(file.path) && !(mapping && isSame(file, mapping)))
    .sort((a, b) => compareText(a.path, b.path));
  for (const file of inputs) {
    for (const finding of (await intake.examine(file).catch((error) => problems.absorb(error))) ?? []) {
      if ("scan" in finding && finding.awaitsOtherFiles) waiting.push(finding);
      else take(finding);
    }
  }
  for (const part of waiting) take(part);
  problems.refuseIfAny();
  warnOfMissingPages(intake.pages, problems);
  warnOfIdleRules(rules, inputs, problems);
  const tables = new Map([...stores].map(([name, store]) => [name, tableOf(store, request, problems)]));
  problems.refuseIfAny();

  return {
    tables,
    supplied: new Set(reports.flatMap(({ table, used }) => (used && table ? table : []))),
    files: reports.sort((a, b) => compareText(a.file, b.file)),
    warnings: problems.warnings,
    openFeed: (feed) => openFeed(stores.get(feed.table) as Store, feed),
  };
}
