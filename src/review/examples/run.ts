import type { Methodology } from "../../methodology/methodology.ts";
import { Input } from "../../valuation/input.ts";
import { readPeriod } from "../../valuation/period.ts";
import { prepareRun } from "../../valuation/run.ts";
import { type Diagnostic, locate, Refusal, refusal } from "../../values/diagnostics.ts";
import { compareRows, type Mismatch } from "./compare.ts";
import type { Example } from "./read.ts";

export interface ExampleResult {
  readonly example: Example;
  readonly passed: boolean;
  readonly mismatches: readonly Mismatch[];
  /** Why it could not be run as written, and expected warnings that were not raised. */
  readonly problems: readonly Diagnostic[];
  /** The steps and filters that it reached. */
  readonly reached: ReadonlySet<string>;
}

type Outcome = Pick<ExampleResult, "mismatches" | "problems">;

async function compute(
  methodology: Methodology,
  example: Example,
  under: number | undefined,
  reached: Set<string>,
): Promise<Outcome> {
  const { parameters, expect, complete, warns, span } = example;
  const unchecked = expect.size === 0 ? "any output" : complete.find((name) => !expect.has(name));
  if (unchecked)
    throw refusal(`nothing is expected of ${unchecked}`, { ...locate(span), remedy: 'Give its rows under "expect".' });
  const period = readPeriod(example.period);
  // Only the outputs that are checked are computed, so that no other counts towards coverage.
  const outputs = [...expect.keys()];
  const run = await prepareRun({
    methodology,
    pinned: under ?? example.version,
    period,
    parameters,
    reached,
    outputs,
    attention: true,
    input: new Input(example.files),
  });
  const days = [...run.results()];
  const mismatches = run.outputs.flatMap((shape) => {
    const expected = expect.get(shape.name);
    return expected
      ? compareRows(
          example,
          shape,
          expected,
          days.flatMap(({ rows }) => rows.get(shape.name) ?? []),
          under,
        )
      : [];
  });
  const inCells = run.outputs.flatMap(({ name, columns }) => {
    const position = columns.findIndex((column) => column.name === "warnings");
    return days.flatMap(({ rows }) => rows.get(name)?.flatMap((row) => row[position] ?? []) ?? []);
  });
  const raised = [...[...run.inputWarnings, ...run.ruleWarnings].map(({ message }) => message), ...inCells];
  const silent = warns.filter((text) => !raised.some((message) => message.includes(text)));
  const misread = run.inputWarnings.filter(
    ({ file, message }) => file !== undefined && !warns.some((text) => message.includes(text)),
  );
  return {
    mismatches,
    problems: [
      ...misread,
      ...silent.map((text): Diagnostic => ({ severity: "error", message: `no warning holds "${text}"` })),
    ],
  };
}

/** `under` runs it with that version, whatever its own. */
export async function runExample(methodology: Methodology, example: Example, under?: number): Promise<ExampleResult> {
  const reached = new Set<string>();
  const outcome = await compute(methodology, example, under, reached).catch((thrown): Outcome => {
    if (thrown instanceof Refusal) return { mismatches: [], problems: thrown.diagnostics };
    throw thrown;
  });
  return { example, reached, ...outcome, passed: outcome.mismatches.length + outcome.problems.length === 0 };
}

function ownVersion(methodology: Methodology, { version, period }: Example): number | undefined {
  try {
    return version ?? methodology.inForceOn(readPeriod(period).from);
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

/** The examples written for a version. A draft also takes those of the text that it would replace. */
export function examplesOf(methodology: Methodology, examples: readonly Example[], version: number): Example[] {
  const first = Math.min(version, methodology.latest);
  return examples.filter((example) => {
    const own = ownVersion(methodology, example) ?? version;
    return first <= own && own <= version;
  });
}
