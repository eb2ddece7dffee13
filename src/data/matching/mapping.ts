import type { Node } from "yaml";
import { type Refusal, refusal } from "../../values/diagnostics.ts";
import { LIMITS } from "../../values/limits.ts";
import { suggest } from "../../values/spelling.ts";
import type { TableDefinition } from "../../values/table.ts";
import type { InputFile, ReadingOptions } from "../dataset.ts";
import { decodeText, encodingNamed, withPlainLineEnds } from "../decode.ts";
import { quoted } from "../problems.ts";
import { yamlLibrary } from "../yaml-library.ts";

/** One entry of a mapping file: how to read the files, or sheets, that it matches. */
export interface FileRule extends Omit<ReadingOptions, "mapping"> {
  /** The mapping file and line. */
  readonly origin: string;
  readonly file: string;
  readonly sheet?: string;
  readonly ignore: boolean;
  /** As written: a mapping may serve several methodologies, of which this one may lack the table. */
  readonly table?: string;
  /** By the table's column, the file's header; or several, such as a date and a time, whose cells are joined. */
  readonly columns: ReadonlyMap<string, readonly string[]>;
  /** By the table's column, what each of the file's codes, in lower case, means. */
  readonly values: ReadonlyMap<string, ReadonlyMap<string, string>>;
  /** By the table's column, the value for every row. */
  readonly constants: ReadonlyMap<string, string>;
}

const FORMAT = "1";
const RULE_KEYS = [
  "file",
  "sheet",
  "table",
  "ignore",
  "columns",
  "values",
  "constants",
  "encoding",
  "decimal",
  "date_order",
];

class MappingReader {
  private readonly yaml = yamlLibrary();
  private readonly lines = new this.yaml.LineCounter();

  constructor(
    private readonly file: string,
    private readonly tables: readonly TableDefinition[],
  ) {}

  private lineOf(node: unknown): number {
    return this.lines.linePos((node as Node | undefined)?.range?.[0] ?? 0).line;
  }

  private fault(node: unknown, message: string, remedy?: string): Refusal {
    return refusal(message, { file: this.file, line: this.lineOf(node), remedy });
  }

  private text(node: unknown, choices?: readonly string[]): string {
    if (!this.yaml.isScalar(node))
      throw this.fault(node, "expected one value here", "Put text that starts with * or [ in quotes.");
    const text = String(node.value ?? "");
    if (choices && !choices.includes(text))
      throw this.fault(node, `${quoted(text)} is not known here`, suggest(text, choices));
    return text;
  }

  private entries<T>(node: unknown, keys: readonly string[] | undefined, read: (value: unknown) => T): Map<string, T> {
    if (node === undefined) return new Map();
    if (!this.yaml.isMap(node)) throw this.fault(node, "expected keys with values here", "Write each as key: value.");
    return new Map(node.items.map(({ key, value }) => [this.text(key, keys), read(value ?? key)]));
  }

  private rule(node: unknown): FileRule {
    const entries = this.entries(node, RULE_KEYS, (value) => value);
    const optional = <T extends string>(key: string, choices?: readonly T[]): T | undefined =>
      entries.has(key) ? (this.text(entries.get(key), choices) as T) : undefined;
    const [file, table, encoding] = [optional("file"), optional("table"), optional("encoding")];
    if (!file) throw this.fault(node, "the entry does not say which files it is for", 'Add file: "name*.csv".');
    if (!table && ["columns", "values", "constants"].some((key) => entries.has(key))) {
      throw this.fault(node, "the entry names columns but no table", "Add table: with the table's name.");
    }
    const names = this.tables.find(({ name }) => name === table)?.columns.map(({ name }) => name);
    const text = (value: unknown): string => this.text(value);
    const codes = (value: unknown): Map<string, string> =>
      new Map([...this.entries(value, undefined, text)].map(([code, meaning]) => [code.trim().toLowerCase(), meaning]));
    const [columns, constants] = [
      this.entries(entries.get("columns"), names, (value) =>
        (this.yaml.isSeq(value) && value.items.length > 0 ? value.items : [value]).map(text),
      ),
      this.entries(entries.get("constants"), names, text),
    ];
    const twice = [...constants.keys()].find((name) => columns.has(name));
    if (twice) throw this.fault(node, `${twice} is among both the columns and the constants`, "Keep one of them.");
    return {
      origin: `${this.file}:${this.lineOf(node)}`,
      file,
      table,
      sheet: optional("sheet"),
      ignore: optional("ignore", ["true", "false"]) === "true",
      columns,
      constants,
      values: this.entries(entries.get("values"), names, codes),
      encoding: encoding && encodingNamed(encoding),
      decimal: optional("decimal", ["point", "comma"]),
      dateOrder: optional("date_order", ["dmy", "mdy"]),
    };
  }

  read(text: string): FileRule[] {
    const { contents, errors } = this.yaml.parseDocument(text, {
      schema: "failsafe",
      lineCounter: this.lines,
      prettyErrors: false,
    });
    if (errors[0])
      throw this.fault(
        { range: errors[0].pos },
        `this is not valid YAML: ${errors[0].message}`,
        "Check the indents and quotes.",
      );
    const top = this.entries(contents ?? undefined, ["format", "files"], (value) => value);
    if (!top.has("format") || this.text(top.get("format")) !== FORMAT) {
      throw this.fault(
        top.get("format"),
        `this release reads mapping files of format ${FORMAT}`,
        `Start the file with format: ${FORMAT}`,
      );
    }
    const files = top.get("files");
    if (!this.yaml.isSeq(files))
      throw this.fault(files, "expected a list under files", 'Start each entry with "- file:".');
    return files.items.map((item) => this.rule(item));
  }
}

export function readMapping({ path, bytes }: InputFile, tables: readonly TableDefinition[]): FileRule[] {
  if (bytes.length > LIMITS.methodologyBytes) {
    throw refusal(`a mapping file may have ${LIMITS.methodologyBytes} bytes`, {
      file: path,
      remedy: "Is it the right file?",
    });
  }
  return new MappingReader(path, tables).read(withPlainLineEnds(decodeText(bytes, path).text));
}

/** `*` stands for any characters; letter case does not matter. */
export function matchesPattern(pattern: string, name: string): boolean {
  const plain = (text: string): string => text.normalize("NFC").toLowerCase();
  const text = plain(name);
  const [first = "", ...pieces] = plain(pattern).split("*");
  const last = pieces.pop();
  if (last === undefined) return text === first;
  let at = text.startsWith(first) ? first.length : -1;
  for (const piece of pieces) {
    const found = at < 0 ? -1 : text.indexOf(piece, at);
    at = found < 0 ? -1 : found + piece.length;
  }
  return at >= 0 && text.length - last.length >= at && text.endsWith(last);
}

/** A pattern with folders in it is compared with the end of the path. */
export function rulesFor(rules: readonly FileRule[], path: string): FileRule[] {
  const steps = path.split(/[\\/]/);
  return rules.filter(({ file }) => {
    const wanted = file.split(/[\\/]/);
    return matchesPattern(wanted.join("/"), steps.slice(-wanted.length).join("/"));
  });
}
