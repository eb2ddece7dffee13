import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { collectFiles } from "../../src/data/files.ts";
import { consolidate } from "../../src/methodology/consolidate.ts";
import { fingerprintOf } from "../../src/methodology/fingerprint.ts";
import { choose, openMethodology, versionOf } from "../../src/methodology/open.ts";
import { bundledIds, sourceIn } from "../../src/methodology/source.ts";
import { Input } from "../../src/valuation/input.ts";
import { folderWith, metodika } from "../support/cli.ts";
import { withFormula } from "../support/valuing.ts";

it.each([[[]], [["rum"]], [["run"]], [["run", "tkb", "--format", "pdf"]]])(
  "answers %j with help and exit 2",
  (call) => {
    expect(metodika(call)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining("Usage:") });
  },
);

it("prints the release's number", () => {
  expect(metodika(["--version"])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
});

it("reports an unexpected exception in one line", () => {
  const fault = `import fs from "node:fs";
    const { writeSync } = fs;
    fs.writeSync = (to, ...rest) => { if (to === 1) throw new TypeError("broken"); return writeSync(to, ...rest); };`;
  const folder = folderWith({ "fault.mjs": fault });
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(join(folder, "fault.mjs"))}` };
  const { status, stderr } = metodika(["--version"], { env });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: a fault in metodika itself.*broken.*\n$/)]);
});

it("checks the other methodologies after a bad name", () => {
  const { status, stdout } = metodika(["check", "tbk", "tkb"]);
  expect(status).toBe(2);
  expect(stdout).toMatch(/^tbk: not valid \(1 error, no warnings\)\ntkb: valid .*\n1 of 2 methodologies is valid/);
});

it("lists versions with their dates, clauses and drafts", () => {
  const amendment = `amendments:
  - { number: 1, draft: true, decided: 2025-02-03, summary: Nothing new, clauses: { changed: ["4"] }, changes: [] }`;
  const cwd = folderWith({ "m.yaml": `${metodika(["show", "tkb@0"]).stdout}\n${amendment}\n` });
  expect(metodika(["versions", "m.yaml"], { cwd }).stdout).toContain(
    "Version 1 (draft)\n  Nothing new\n  Decided: 2025-02-03\n  Clauses changed: 4\n",
  );
});

it.each(bundledIds())("shows every version of %s with its meaning unchanged", (id) => {
  const { methodology } = openMethodology(id);
  for (const { number } of methodology.entries) {
    const version = methodology.version(number);
    const bytes = Buffer.from(consolidate(methodology, version));
    const copy = versionOf(choose(sourceIn(undefined, { path: "copy.yaml", bytes })));
    expect([copy.number, fingerprintOf(copy)]).toEqual([number, fingerprintOf(version)]);
  }
});

it.each([...bundledIds().map((id) => [id, "csv"]), ["tkb", "xlsx"]])(
  "writes templates for %s as %s that load",
  async (id, format) => {
    const folder = folderWith();
    expect(metodika(["init", id, folder, "--format", format]).status).toBe(0);
    expect(readFileSync(join(folder, "README.txt"), "utf8")).toContain("instruments: ");
    const dataset = await new Input(collectFiles([folder])).datasetFor([versionOf(openMethodology(id))]);
    expect(dataset.warnings).toEqual([]);
    expect(dataset.supplied).toContain("instruments");
  },
);

it("never overwrites a file with a template", () => {
  const folder = folderWith({ "holdings.csv": "mine" });
  expect(metodika(["init", "tkb", folder]).stderr).toContain("left unchanged: holdings.csv");
  expect(readFileSync(join(folder, "holdings.csv"), "utf8")).toBe("mine");
});

it("says whether a version is sealed, and whether the seal holds", () => {
  const cwd = folderWith({ "own.yaml": withFormula("1") });
  const state = () =>
    JSON.parse(metodika(["versions", "own.yaml", "--format", "json"], { cwd }).stdout).versions[0].seal;
  expect(state()).toBe("none");
  metodika(["seal", "own.yaml"], { cwd });
  expect(state()).toBe("intact");
  writeFileSync(join(cwd, "own.yaml"), withFormula("2"));
  expect(state()).toBe("broken");
});
