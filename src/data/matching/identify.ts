import type { FeedDefinition, TableDefinition } from "../../values/table.ts";
import type { Sheet } from "../formats/sheet.ts";
import type { Problems } from "../problems.ts";
import { type Block, blockOf } from "../providers/iss-blocks.ts";
import { feedOf, resultHeader } from "../results.ts";
import type { Header } from "./body.ts";
import type { TableChooser } from "./choose.ts";
import { fitSheet } from "./columns.ts";

export type Identity =
  | { readonly kind: "table"; readonly table: TableDefinition }
  | { readonly kind: "exchange"; readonly block: Block }
  | { readonly kind: "fed results"; readonly header: Header; readonly feed: FeedDefinition }
  | { readonly kind: "other results" | "unknown" };

/** Content outranks a name, unless the sheet is a sound table of that name which merely resembles something else. */
export function identify(
  sheet: Sheet,
  alone: boolean,
  chooser: TableChooser,
  feeds: readonly FeedDefinition[],
  problems: Problems,
): Identity {
  const table = chooser.choose(sheet, alone);
  const isSound = table !== undefined && fitSheet(sheet, table)?.lacking.length === 0;
  const header = resultHeader(sheet);
  if (header) {
    const feed = feedOf(sheet, header, feeds);
    const hasVersion = header.names.has("version");
    if (feed && (hasVersion || !table || table.name === feed.table)) return { kind: "fed results", header, feed };
    if (hasVersion && (!isSound || header.names.has("assumed"))) return { kind: "other results" };
  }
  const block = blockOf(sheet, problems);
  if (block && (!isSound || block.kind === sheet.name)) return { kind: "exchange", block };
  return table ? { kind: "table", table } : { kind: "unknown" };
}
