import Papa from "papaparse";
import type { ResultColumn } from "../../../interpreter/outputs/rows.ts";
import type { Methodology } from "../../../methodology/methodology.ts";
import type { Version } from "../../../methodology/version.ts";
import { type Example, readExamples } from "../../../review/examples/read.ts";
import { type ExampleResult, examplesOf, runExample } from "../../../review/examples/run.ts";
import { compareClauses } from "../../../values/clauses.ts";
import type { Language } from "../../../values/wording.ts";
import { showResult } from "../cells.ts";
import { NO_VALUE, showMessage } from "../locale.ts";
import { type Block, type Cell, form, grid, paragraph } from "../model.ts";
import { titleOf } from "../rules/context.ts";
import { COMMON } from "../words.ts";
import { WORDS } from "./words.ts";

const MOST_EXPECTED = 3;
const MOST_MISMATCHES = 8;

export interface Side {
  readonly methodology: Methodology;
  readonly version: Version;
}

function columnIn({ definition, program }: Version, output: string, name?: string): ResultColumn | undefined {
  return definition.outputs.has(output) ? program.columnsOf(output).find((each) => each.name === name) : undefined;
}

function limited(lines: readonly string[], most: number, language: Language): Block[] {
  const more = lines.length > most ? [COMMON[language].andMore(lines.length - most)] : [];
  return [...lines.slice(0, most), ...more].map((line) => paragraph(line));
}

/** Each expected row by its key, with its result or, failing that, whatever else it checks. */
function expectedOf({ expect }: Example, version: Version, language: Language): Cell {
  const lines = [...expect].flatMap(([output, { text }]) => {
    const [header = [], ...rows] = Papa.parse<string[]>(text, { delimiter: ",", skipEmptyLines: "greedy" }).data;
    const columns = header.map((name) => columnIn(version, output, name.trim()));
    return rows.map((row) => {
      const cells = columns.flatMap((column, position) => {
        const cell = row[position]?.trim();
        return column && cell && cell !== "*"
          ? [{ column, shown: showResult(cell, column, version.definition.tags, language) }]
          : [];
      });
      const key = cells.filter(({ column }) => column.isKey).map(({ shown }) => shown);
      const figure = cells.find(({ column }) => column.name === version.definition.outputs.get(output)?.result);
      const other =
        cells.findLast(({ column }) => column.name === "status") ?? cells.find(({ column }) => !column.isKey);
      return [key.join(" · "), (figure ?? other)?.shown].filter(Boolean).join(": ");
    });
  });
  return limited(lines, MOST_EXPECTED, language);
}

function outcomeOf({ passed, mismatches, problems }: ExampleResult, version: Version, language: Language): Cell {
  const words = WORDS[language];
  if (passed) return words.asExpected;
  const lines = mismatches.map(({ output, row, column: name, found, expected }) => {
    const column = columnIn(version, output, name);
    const show = (text: string): string =>
      column ? showResult(text, column, version.definition.tags, language) : text;
    return `${showMessage(row, language)}, ${column?.title[language] ?? words.rowCount}: ${words.mismatch(show(found), show(expected))}`;
  });
  const faults = problems.map(({ message }) => `${words.notRun}: ${message}`);
  return limited([...lines, ...faults], MOST_MISMATCHES, language);
}

/** The examples of either text, each run under both. */
export async function describeExamples(sides: readonly [Side, Side], language: Language): Promise<Block[]> {
  const words = WORDS[language];
  const own = sides.flatMap(({ methodology, version }) =>
    examplesOf(methodology, readExamples(methodology) ?? [], version.number),
  );
  const examples = [...new Map(own.map((example) => [example.id, example])).values()].sort((a, b) =>
    compareClauses(a.clause ?? "", b.clause ?? ""),
  );
  if (examples.length === 0) return [paragraph(words.noExamples)];
  const tried: { example: Example; results: ExampleResult[] }[] = [];
  for (const example of examples) {
    const results: ExampleResult[] = [];
    for (const { methodology, version } of sides) results.push(await runExample(methodology, example, version.number));
    tried.push({ example, results });
  }
  const texts = [words.current, words.proposed];
  const table = (caption: string, agreeing: boolean): Block[] => {
    const rows = tried
      .filter(({ results }) => results.every(({ passed }) => passed) === agreeing)
      .map(({ example, results }) => [
        example.clause ?? NO_VALUE,
        titleOf(example, language),
        expectedOf(example, sides[1].version, language),
        ...sides.map(({ version }, side) => outcomeOf(results[side] as ExampleResult, version, language)),
      ]);
    const widths = agreeing ? [1.5, 10, 7, 3, 3] : [1.5, 6, 4.5, 5, 7.5];
    const titles = [COMMON[language].clause, words.example, words.expected, ...texts];
    const columns = titles.map((title, position) => ({ title, width: widths[position] as number }));
    return rows.length > 0 ? [paragraph(caption, "caption"), grid(columns, rows)] : [];
  };
  const passing = (side: number): number => tried.filter(({ results }) => results[side]?.passed).length;
  return [
    form(texts.map((text, side) => [text, words.passing(passing(side), tried.length)])),
    ...table(words.differing, false),
    ...table(words.agreeing, true),
  ];
}
