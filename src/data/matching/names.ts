import { closest } from "../../values/spelling.ts";
import type { TableDefinition } from "../../values/table.ts";
import { wordsOf } from "../cells/reader.ts";

interface NameMatch {
  readonly table: TableDefinition;
  /** The name has no other words, though it may have a date or a number. */
  readonly exact: boolean;
}

interface PathParts {
  /** The nearest first. */
  readonly folders: readonly string[];
  readonly stem: string;
  readonly extension: string;
}

export function splitPath(path: string): PathParts {
  const [name = "", ...folders] = path.split(/[\\/]/).reverse();
  const extension = /\.([a-z][a-z\d]*)$/i.exec(name)?.[1] ?? "";
  return { folders, stem: extension ? name.slice(0, -extension.length - 1) : name, extension: extension.toLowerCase() };
}

/** Excel keeps one beside each open workbook. */
export function isLockFile(path: string): boolean {
  return splitPath(path).stem.startsWith("~$");
}

/** A file with another extension, such as `quotes.csv.bak`, fills no table by its name. */
export function mayBeTable(path: string): boolean {
  return /^(|csv|tsv|tab|txt|dat|json|jsonl|ndjson|xml|xlsx|xlsm|xlsb|xls|ods|zip|gz)$/.test(splitPath(path).extension);
}

/** A broken file of these kinds may be a provider's, saved results or a workbook of tables, whatever it is called. */
export function mayBeFeed(path: string): boolean {
  return /^(csv|json|xml|xlsx|asp|cfm)$/.test(splitPath(path).extension);
}

const isWord = (word: string): boolean => !/^\d/.test(word);

/** Finds tables by what their files, sheets and folders are called. */
export class TableNames {
  private readonly tables = new Map<string, TableDefinition>();

  constructor(tables: readonly TableDefinition[]) {
    for (const table of tables) for (const alias of table.aliases) this.tables.set(wordsOf(alias).join(""), table);
    for (const table of tables) this.tables.set(wordsOf(table.name).join(""), table);
  }

  /** The table whose name stands first among the words; of two that start together, the longer. */
  match(name: string): NameMatch | undefined {
    const words = wordsOf(name).slice(0, 30);
    for (let start = 0; start < words.length; start++) {
      for (let end = words.length; end > start; end--) {
        const table = this.tables.get(words.slice(start, end).join(""));
        if (table) return { table, exact: ![...words.slice(0, start), ...words.slice(end)].some(isWord) };
      }
    }
    return undefined;
  }

  /** The table that the name is probably a slip for. */
  likely(name: string): TableDefinition | undefined {
    const words = wordsOf(name).filter(isWord);
    const guesses = [words.join(""), words[0] ?? ""].filter((word) => word.length > 2);
    return guesses.map((word) => this.tables.get(closest(word, this.tables.keys()) ?? "")).find(Boolean);
  }
}
