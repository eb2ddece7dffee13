import { openMethodology } from "../../methodology/open.ts";
import { bundledIds } from "../../methodology/source.ts";
import { describeCoverage, describeFailedExample } from "../../report/examples.ts";
import { coverageOf } from "../../review/examples/coverage.ts";
import { examplesFileName, readExamples } from "../../review/examples/read.ts";
import { type ExampleResult, examplesOf, runExample } from "../../review/examples/run.ts";
import { refusal } from "../../values/diagnostics.ts";
import { standardOutput } from "../streams.ts";
import { EXIT } from "../terminal.ts";

interface TestFlags {
  readonly coverage?: boolean;
}

async function testOne(name: string, { coverage }: TestFlags): Promise<void> {
  const { methodology, pinned } = openMethodology(name);
  const numbers = pinned === undefined ? methodology.entries.map(({ number }) => number) : [pinned];
  const versions = numbers.map((number) => methodology.version(number));
  for (const version of versions) version.refuseIfFaulty();
  const written = readExamples(methodology) ?? [];
  const examples = pinned === undefined ? written : examplesOf(methodology, written, pinned);
  if (examples.length === 0) {
    throw refusal(`${name} has no worked examples`, {
      remedy: `Write them in ${examplesFileName(methodology)}, beside the methodology.`,
    });
  }
  const results: ExampleResult[] = [];
  for (const example of examples) results.push(await runExample(methodology, example, pinned));
  const failed = results.filter(({ passed }) => !passed);
  for (const result of failed) standardOutput.write(`${describeFailedExample(result)}\n\n`);
  standardOutput.write(`${name}: ${results.length - failed.length} of ${results.length} examples pass\n`);
  if (coverage) standardOutput.write(`${describeCoverage(coverageOf(versions, results))}\n`);
  if (failed.length > 0) process.exitCode = EXIT.faults;
}

export async function test(names: readonly string[], flags: TestFlags): Promise<void> {
  for (const name of names.length > 0 ? names : bundledIds()) await testOne(name, flags);
}
