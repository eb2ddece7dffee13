import type { ResultRow } from "../../interpreter/outputs/rows.ts";
import type { OutputShape } from "../../valuation/outputs.ts";
import type { DayResult, Run } from "../../valuation/run.ts";
import { assumptionsOf, headingOf, type MoreFacts, warningsOf } from "./facts.ts";

/** Holds text that must wait its turn. */
export interface Spool {
  add(text: string): void;
  /** All that was added, in order. */
  drain(): Iterable<string | Uint8Array>;
}

const ROWS_IN_CHUNK = 500;

function memorySpool(): Spool {
  const texts: string[] = [];
  return { add: (text) => void texts.push(text), drain: () => texts };
}

/** Writes one output's rows, each on a line, over as many calls as there are days. */
function rowWriter({ columns }: OutputShape): (rows: readonly ResultRow[]) => Generator<string> {
  const keys = columns.map(({ name }) => `${JSON.stringify(name)}: `);
  const line = (row: ResultRow): string =>
    `\n      {${keys.map((key, position) => key + JSON.stringify(row[position] ?? null)).join(", ")}}`;
  let separator = "";
  return function* (rows) {
    for (let start = 0; start < rows.length; start += ROWS_IN_CHUNK) {
      yield separator +
        rows
          .slice(start, start + ROWS_IN_CHUNK)
          .map(line)
          .join(",");
      separator = ",";
    }
  };
}

/** An object's members, without its braces. */
const members = (facts: object): string => JSON.stringify(facts, null, 2).slice(2, -2);

/** The first output is written as the days come; the others wait in spools. */
export function* resultsAsJson(
  run: Run,
  days: Iterable<DayResult>,
  more?: MoreFacts,
  openSpool: () => Spool = memorySpool,
): Generator<string | Uint8Array> {
  const outputs = run.outputs.map((output, position) => ({
    name: output.name,
    opening: `\n    ${JSON.stringify(output.name)}: [`,
    write: rowWriter(output),
    spool: position === 0 ? undefined : openSpool(),
  }));
  yield `{\n${members(headingOf(run))},\n  "outputs": {${outputs[0]?.opening ?? ""}`;
  for (const { rows } of days) {
    for (const { name, write, spool } of outputs) {
      const chunks = write(rows.get(name) ?? []);
      if (spool) for (const chunk of chunks) spool.add(chunk);
      else yield* chunks;
    }
  }
  for (const { opening, spool } of outputs) {
    if (spool) {
      yield `,${opening}`;
      yield* spool.drain();
    }
    yield "\n    ]";
  }
  const warnings = warningsOf(run).map(({ severity: _, excerpt: __, ...warning }) => warning);
  yield `\n  },\n${members({ assumptions: assumptionsOf(run), warnings, ...more?.() })}\n}\n`;
}
