import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { checkMethodology } from "../../src/methodology/check.ts";
import { sourceIn } from "../../src/methodology/source.ts";
import { formatDiagnostic } from "../../src/values/diagnostics.ts";
import { problemsOf, withFormula } from "../support/valuing.ts";

const FOLDER = fileURLToPath(new URL("bad/", import.meta.url));

test.each(readdirSync(FOLDER).filter((name) => name.endsWith(".yaml")))("%s", async (name) => {
  const { diagnostics } = checkMethodology(sourceIn(FOLDER, { path: name, bytes: readFileSync(FOLDER + name) }));
  await expect(`${diagnostics.map(formatDiagnostic).join("\n\n")}\n`).toMatchFileSnapshot(
    FOLDER + name.replace(".yaml", ".txt"),
  );
});

const CHAIN = Array.from(
  { length: 150 },
  (_, position) => `  r${position}: { value: r${position + 1}${" + 1".repeat(200)} }`,
);

test.each([
  ["an empty file", "", "expected keys with their values"],
  ["deep nesting", `format: ${"[".repeat(20_000)}`, "YAML may nest 64 deep"],
  ["a huge file", `# ${"x".repeat(3_000_000)}`, "may have 2097152 bytes"],
  ["an absolute include", withFormula("1", `include: ["${fileURLToPath(import.meta.url)}"]`), "there is no file"],
  ["a calendar outside the folders", withFormula("1", "calendar: ../../vitest"), "there is no file"],
  [
    "a deep chain of long formulas",
    withFormula("r0", `rules:\n${CHAIN.join("\n")}\n  r150: { value: 1 }`),
    "too deep a chain",
  ],
  ["an inherited property", withFormula("constructor"), 'unknown name "constructor"'],
])("%s is refused", (_, yaml, message) => {
  expect(problemsOf(yaml)).toContain(message);
});
