import { describe, expect, test } from "vitest";
import { checkMethodology } from "../../src/methodology/check.ts";
import { bundledIds, openSource } from "../../src/methodology/source.ts";
import { describeFailedExample } from "../../src/report/examples.ts";
import { coverageOf } from "../../src/review/examples/coverage.ts";
import { readExamples } from "../../src/review/examples/read.ts";
import { runExample } from "../../src/review/examples/run.ts";

describe.each(bundledIds())("%s", (id) => {
  const { methodology, diagnostics } = checkMethodology(openSource(id));
  const examples = readExamples(methodology) ?? [];
  const running = new Map();
  const resultOf = (example) =>
    running.get(example) ?? running.set(example, runExample(methodology, example)).get(example);

  test("has no error and no warning", () => {
    expect(diagnostics).toEqual([]);
  });

  test.each(examples)("$id", async (example) => {
    const result = await resultOf(example);
    expect(result.passed, describeFailedExample(result)).toBe(true);
  });

  test("its examples reach every step, case and filter", async () => {
    const versions = methodology.entries.map(({ number }) => methodology.version(number));
    const { unreached } = coverageOf(versions, await Promise.all(examples.map(resultOf)));
    expect(unreached.map(({ part, kind }) => `${part.path} ${kind}`)).toEqual([]);
  });
});
