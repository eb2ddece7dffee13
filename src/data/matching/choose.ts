import type { TableDefinition } from "../../values/table.ts";
import type { Sheet } from "../formats/sheet.ts";
import { type Fit, fitSheet } from "./columns.ts";
import { mayBeTable, splitPath, TableNames } from "./names.ts";

const columnsTaken = (fit: Fit | undefined): number => fit?.bindings.length ?? 0;

/** Decides which table a sheet fills: by its own name or its file's, and failing those by its folder's. */
export class TableChooser {
  private readonly names: TableNames;

  constructor(private readonly tables: readonly TableDefinition[]) {
    this.names = new TableNames(tables);
  }

  /** `alone`: the file has no other sheet with rows, so its name can mean no other. */
  choose(sheet: Sheet, alone: boolean): TableDefinition | undefined {
    if (!mayBeTable(sheet.file)) return undefined;
    const own = this.names.match(sheet.name ?? "");
    const byFile = this.names.match(splitPath(sheet.file).stem);
    const fits = [own, byFile].flatMap((match) => (match && fitSheet(sheet, match.table)) ?? []);
    // A tab's name is often loose: "Цены" in previous.xlsx does not make it quotes, unless that table fits as well.
    const [best] = fits.filter(({ lacking }) => lacking.length === 0).sort((a, b) => columnsTaken(b) - columnsTaken(a));
    if (best) return best.table;
    if (own?.exact) return own.table;
    if (byFile?.exact && alone && (sheet.head.length > 0 || sheet.sheet === undefined)) return byFile.table;
    return fits.find((fit) => columnsTaken(fit) >= 2)?.table ?? this.byFolder(sheet);
  }

  /** For a file that cannot be opened. */
  byPathAlone(file: string): TableDefinition | undefined {
    if (!mayBeTable(file)) return undefined;
    const { stem, extension, folders } = splitPath(file);
    const folder = extension === "csv" ? this.names.match(folders[0] ?? "") : undefined;
    return this.names.match(stem)?.table ?? (folder?.exact ? folder.table : undefined);
  }

  /** A folder may be called like a table by chance, so the columns must bear it out, the more so the further it is. */
  private byFolder(sheet: Sheet): TableDefinition | undefined {
    const { folders, stem } = splitPath(sheet.file);
    const nearest = folders.findIndex((folder) => this.names.match(folder)?.exact);
    const table = this.names.match(folders[nearest] ?? "")?.table;
    const fit = table && fitSheet(sheet, table);
    if (!fit || columnsTaken(this.bestFit(sheet)) > columnsTaken(fit)) return undefined;
    const meant = this.names.likely(stem);
    if (meant && meant !== table && fitSheet(sheet, meant)?.lacking.length === 0) return undefined;
    const [lacking, ignored] = [fit.lacking.length, fit.ignored.length];
    const onlyDatesBetween = folders.slice(0, nearest).every((folder) => !/\p{L}/u.test(folder));
    if (!onlyDatesBetween) return lacking + ignored === 0 ? table : undefined;
    return lacking === 0 || columnsTaken(fit) > Math.max(2, lacking + ignored) ? table : undefined;
  }

  /** Of the tables whose required columns the sheet has, the one that takes most of its columns. */
  private bestFit(sheet: Sheet): Fit | undefined {
    const fits = this.tables.flatMap((table) => fitSheet(sheet, table) ?? []);
    const complete = fits.filter((fit) => fit.lacking.length === 0 && columnsTaken(fit) > 1);
    return complete.sort((a, b) => columnsTaken(b) - columnsTaken(a))[0];
  }

  /** What to do about a sheet that matches no table. */
  remedyFor(sheet: Sheet): string | undefined {
    if (!mayBeTable(sheet.file)) return undefined;
    const likely = this.names.likely(sheet.name ?? "") ?? this.names.likely(splitPath(sheet.file).stem);
    const fit = this.bestFit(sheet);
    const table = likely ?? (fit && columnsTaken(fit) > fit.ignored.length ? fit.table : undefined);
    const how = `Name the ${sheet.sheet === undefined ? "file" : "sheet"} after its table, or describe it in a --mapping file.`;
    return table ? `Did you mean "${table.name}"? ${how}` : how;
  }
}
