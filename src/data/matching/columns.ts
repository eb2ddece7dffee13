import { closest } from "../../values/spelling.ts";
import type { ColumnDefinition, TableDefinition } from "../../values/table.ts";
import { fold, tidy } from "../cells/reader.ts";
import type { Sheet } from "../formats/sheet.ts";
import type { Binding } from "../part.ts";
import { candidateHeaders, type Header } from "./body.ts";
import type { FileRule } from "./mapping.ts";

/** How well a sheet's header suits a table. */
export interface Fit {
  readonly table: TableDefinition;
  readonly header: Header;
  readonly bindings: readonly Binding[];
  /** Headers that mean a column which another header, with as good a claim, already fills. */
  readonly rivals: readonly Binding[];
  readonly ignored: readonly string[];
  /** Required columns that it lacks. */
  readonly lacking: readonly ColumnDefinition[];
}

interface Claim {
  readonly column: ColumnDefinition;
  /** The lower, the better. */
  readonly rank: number;
}

/** A column's own name ranks 0, and an alias 1. */
const BY_TITLE = 2;
const WITH_UNIT = /^(.+?)\s*(?:,([^,]+)|[([]([^([]+)[)\]])$/s;
const COUNTED_UNIT = /^(шт|штук|pcs|units|лет|years|дней|days)$/;
const claimsByTable = new WeakMap<TableDefinition, Map<string, Claim>>();

function claimsOf(table: TableDefinition): Map<string, Claim> {
  let claims = claimsByTable.get(table);
  if (claims) return claims;
  claims = new Map();
  for (const [rank, spellingsOf] of [
    (column: ColumnDefinition) => [column.name],
    (column: ColumnDefinition) => column.aliases,
    ({ title }: ColumnDefinition) => (title ? [title.en, title.ru] : []),
  ].entries()) {
    for (const column of table.columns) {
      for (const spelling of spellingsOf(column).map(fold))
        if (spelling && !claims.has(spelling)) claims.set(spelling, { column, rank });
    }
  }
  claimsByTable.set(table, claims);
  return claims;
}

/**
 * A unit in a header must change nothing. "Coupon, %" is not the coupon in money, nor "Amount, thousands" the amount;
 * "Amount, RUB" is, if roubles are the table's default and no column says otherwise.
 */
function isPlainUnit(unit: string, column: ColumnDefinition, table: TableDefinition, header: Header): boolean {
  if (unit.includes("%")) return column.unit === "percent";
  const isDefault = ({ default: value, valueAliases }: ColumnDefinition): boolean =>
    value !== undefined && (fold(value) === fold(unit) || valueAliases.get(fold(unit) || unit.trim()) === value);
  const currency = table.columns.find((each) => each.codeLength && isDefault(each));
  if (!currency) return COUNTED_UNIT.test(fold(unit));
  return ![...header.names.keys()].some((name) => claimsOf(table).get(name)?.column === currency);
}

function claimOf(text: string, table: TableDefinition, header: Header): Claim | undefined {
  const claims = claimsOf(table);
  const claim = claims.get(fold(text));
  // Folding drops a sign such as % or $, which is a unit all the same.
  const sign = claim && claim.rank !== BY_TITLE && /\W/.test(text) ? /[%\p{Sc}]/u.exec(text)?.[0] : undefined;
  if (claim) return sign === undefined || isPlainUnit(sign, claim.column, table, header) ? claim : undefined;
  const [, name, afterComma, inBrackets] = (text.length < 100 && WITH_UNIT.exec(text)) || [];
  const named = name === undefined ? undefined : claims.get(fold(name));
  const isPlain = named && isPlainUnit(afterComma ?? inBrackets ?? "", named.column, table, header);
  return isPlain ? { column: named.column, rank: BY_TITLE + 1 } : undefined;
}

/** What a mapping file says: the headers that fill some columns, and the columns that need none. */
type Renaming = Pick<FileRule, "columns" | "constants">;

/** Whether a header is the one that a mapping file names. */
export function isCalled(header: string, name: string): boolean {
  const plain = (text: string): string => tidy(text).toLowerCase().replace(/\s+/g, " ");
  return plain(header) === plain(name);
}

function fitHeader(header: Header, table: TableDefinition, renaming: Renaming | undefined): Fit {
  const chosen = new Map<string, Binding & { rank: number }>();
  const isJoined = (text: string): boolean =>
    [...(renaming?.columns.values() ?? [])].flat().some((name) => isCalled(text, name));
  const claimed = header.cells.flatMap((text, position) => {
    const mapped = [...(renaming?.columns ?? [])].filter(([, [name = ""]]) => isCalled(text, name));
    if (mapped.length > 0) return mapped.map(([column]) => ({ column, position, header: text, rank: 0 }));
    if (isJoined(text)) return [];
    const claim = claimOf(text, table, header);
    if (!claim || renaming?.columns.has(claim.column.name) || renaming?.constants.has(claim.column.name)) return [];
    return [{ column: claim.column.name, position, header: text, rank: claim.rank }];
  });
  for (const each of claimed)
    if (each.rank < (chosen.get(each.column)?.rank ?? Number.POSITIVE_INFINITY)) chosen.set(each.column, each);
  const bindings = [...chosen.values()];
  const mayBeAbsent = (column: ColumnDefinition): boolean =>
    !column.required ||
    column.default !== undefined ||
    !!column.defaultFrom ||
    !!column.defaultBy ||
    !!renaming?.constants.has(column.name);
  return {
    table,
    header,
    bindings,
    rivals: claimed.filter((each) => each !== chosen.get(each.column) && each.rank === chosen.get(each.column)?.rank),
    ignored: header.cells.filter(
      (text, at) => text !== "" && !isJoined(text) && !bindings.some(({ position }) => position === at),
    ),
    lacking: table.columns.filter((column) => !mayBeAbsent(column) && !chosen.has(column.name)),
  };
}

/** The header is the first of the rows that name most columns; whatever stands above it is a title. */
function bestFit(sheet: Sheet, table: TableDefinition, renaming?: Renaming): Fit | undefined {
  let best: Fit | undefined;
  for (const header of candidateHeaders(sheet)) {
    const fit = fitHeader(header, table, renaming);
    if (!best || fit.bindings.length > best.bindings.length) best = fit;
    if (best.bindings.length > 1 && best.lacking.length === 0 && best.ignored.length === 0) break;
  }
  return best;
}

const latestFits = new WeakMap<Sheet, Fit | undefined>();

/** A sheet is fitted to one table when it is chosen, identified and read. */
export function fitSheet(sheet: Sheet, table: TableDefinition, renaming?: Renaming): Fit | undefined {
  if (renaming) return bestFit(sheet, table, renaming);
  if (latestFits.get(sheet)?.table !== table) latestFits.set(sheet, bestFit(sheet, table));
  return latestFits.get(sheet);
}

/** The column, not yet filled, that an unknown header is probably meant for. */
export function likelyColumn(text: string, { table, bindings }: Fit): string | undefined {
  const open = [...claimsOf(table)].filter(([, { column }]) => !bindings.some((each) => each.column === column.name));
  const spellings = new Map(open.map(([spelling, { column }]) => [spelling, column.name]));
  const bare = fold(text.split(/[,([]/)[0] ?? "");
  return spellings.get(bare) ?? spellings.get(closest(fold(text), spellings.keys()) ?? "");
}
