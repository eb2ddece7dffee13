import { basename } from "node:path";
import type { InputFile } from "../../data/dataset.ts";
import type { Part } from "../../interpreter/definition.ts";
import type { Methodology } from "../../methodology/methodology.ts";
import { readPart, wordingOf } from "../../methodology/read/reader.ts";
import { readSource } from "../../methodology/yaml/parse.ts";
import { child, entriesOf, type Node, type ScalarNode, textAt, textsOf } from "../../methodology/yaml/tree.ts";
import { parseValid } from "../../methodology/yaml/validate.ts";
import type { WrittenPeriod } from "../../valuation/period.ts";
import { Decimal } from "../../values/decimal.ts";
import type { Wording } from "../../values/wording.ts";

export interface Example extends Part {
  readonly workings?: Wording;
  readonly period: WrittenPeriod;
  readonly version?: number;
  readonly parameters: ReadonlyMap<string, string>;
  readonly files: readonly InputFile[];
  /** By output, rows of CSV. */
  readonly expect: ReadonlyMap<string, ScalarNode>;
  readonly tolerance: Decimal;
  readonly complete: readonly string[];
  readonly warns: readonly string[];
}

export function examplesFileName({ source }: Methodology): string {
  return `${basename(source.main.path).replace(/\.ya?ml$/i, "")}.examples.yaml`;
}

function scalarsUnder(node: Node, key: string): Map<string, ScalarNode> {
  return new Map([...entriesOf(child(node, key))].map(([name, { value }]) => [name, value as ScalarNode]));
}

function filesOf(node: Node, label: string): InputFile[] {
  return [...scalarsUnder(node, "data")].map(([table, { text }]) => ({
    path: `(${label})/${table}.csv`,
    bytes: new TextEncoder().encode(text),
  }));
}

/** Undefined if the methodology has no file of examples. */
export function readExamples(methodology: Methodology): Example[] | undefined {
  const file = methodology.source.companion(examplesFileName(methodology));
  if (!file) return undefined;
  const tree = parseValid(readSource(file), "examples");
  const common = filesOf(tree, "all examples");
  return [...entriesOf(child(tree, "examples"))].map(([id, entry]) => {
    const { value: node } = entry;
    const version = textAt(node, "version");
    return {
      ...readPart("examples", id, entry),
      workings: wordingOf(child(node, "workings")),
      period: { date: textAt(node, "date"), from: textAt(node, "from"), to: textAt(node, "to") },
      version: version === undefined ? undefined : Number(version),
      parameters: new Map([...scalarsUnder(node, "parameters")].map(([name, { text }]) => [name, text])),
      files: [...common, ...filesOf(node, `example ${id}`)],
      expect: scalarsUnder(node, "expect"),
      tolerance: new Decimal(textAt(node, "tolerance") ?? 0),
      complete: textsOf(child(node, "complete")),
      warns: textsOf(child(node, "warns")),
    };
  });
}
