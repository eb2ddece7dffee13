import type { TableDefinition } from "../../values/table.ts";
import type { Sheet } from "../formats/sheet.ts";
import { type Fit, fitSheet } from "./columns.ts";
import { splitPath, TableNames } from "./names.ts";

/** Decides which table a sheet fills: by its own name, then its file's, then its folder's. */
export class TableChooser {
  readonly names: TableNames;

  constructor(private readonly tables: readonly TableDefinition[]) {
    this.names = new TableNames(tables);
  }

  /** `alone`: the file has no other sheet with rows, so its name can mean no other. */
  choose(sheet: Sheet, alone: boolean): TableDefinition | undefined {
    const own = sheet.name === undefined ? undefined : this.names.match(sheet.name);
    const byFile = this.names.match(splitPath(sheet.file).stem);
    const named = [own, byFile].flatMap((match) => (match ? { ...match, fit: fitSheet(sheet, match.table) } : []));
    const complete = named.filter(({ fit }) => fit?.lacking.length === 0);
    // A tab's name is often a loose description: "Цены" in previous.xlsx does not make it quotes unless it fits better.
    const [best] = complete.sort((a, b) => (b.fit?.bindings.length ?? 0) - (a.fit?.bindings.length ?? 0));
    if (best) return best.table;
    if (own?.exact) return own.table;
    if (byFile?.exact && alone) return byFile.table;
    return named.find(({ fit }) => (fit?.bindings.length ?? 0) >= 2)?.table ?? this.byFolder(sheet);
  }

  /** A folder may be called like a table by chance, so the columns must bear it out, the more so the further it is. */
  private byFolder(sheet: Sheet): TableDefinition | undefined {
    const { folders, stem } = splitPath(sheet.file);
    const nearest = folders.findIndex((folder) => this.names.match(folder)?.exact);
    const table = this.names.match(folders[nearest] ?? "")?.table;
    const fit = table && fitSheet(sheet, table);
    if (!fit) return undefined;
    const rival = this.bestFit(sheet);
    if (rival && rival.bindings.length > fit.bindings.length) return undefined;
    const meant = this.names.likely(stem);
    if (meant && meant !== table && fitSheet(sheet, meant)?.lacking.length === 0) return undefined;
    const isParent = folders.slice(0, nearest).every((folder) => !/\p{L}/u.test(folder));
    const borneOut = isParent
      ? fit.bindings.length > Math.max(1, fit.lacking.length, fit.ignored.length - 1) || fit.lacking.length === 0
      : fit.lacking.length + fit.ignored.length === 0;
    return borneOut ? table : undefined;
  }

  /** Of the tables whose required columns the sheet has, the one that takes most of its columns. */
  bestFit(sheet: Sheet): Fit | undefined {
    const fits = this.tables.flatMap((table) => fitSheet(sheet, table) ?? []);
    const complete = fits.filter(({ lacking, bindings }) => lacking.length === 0 && bindings.length > 1);
    return complete.sort((a, b) => b.bindings.length - a.bindings.length)[0];
  }

  /** What to do about a sheet that matches no table. */
  remedyFor(sheet: Sheet): string {
    const likely = this.names.likely(sheet.name ?? "") ?? this.names.likely(splitPath(sheet.file).stem);
    const fit = this.bestFit(sheet);
    const table = likely ?? (fit && fit.bindings.length > fit.ignored.length ? fit.table : undefined);
    const how = `Name the ${sheet.sheet === undefined ? "file" : "sheet"} after its table, or describe it in a --mapping file.`;
    return table ? `Did you mean "${table.name}"? ${how}` : how;
  }
}
