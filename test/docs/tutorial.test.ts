import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { metodika, ROOT } from "../support/cli.ts";

const FOLDER = join(ROOT, "examples/grain");
const page = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8");
const blocks = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, "gs"))].map(([, text]) => text);
const linesOf = (text) => text.split("\n").filter((line) => line !== "" && !line.startsWith("#"));

test("its YAML is the example's two files, whole", () => {
  const [examples, methodology] = [true, false].map((wanted) =>
    blocks("yaml").filter((text) => text.includes("\nexamples:") === wanted),
  );
  expect(linesOf(methodology.join(""))).toEqual(linesOf(readFileSync(join(FOLDER, "grain.yaml"), "utf8")));
  expect(examples).toEqual([readFileSync(join(FOLDER, "grain.examples.yaml"), "utf8")]);
});

test.each(blocks("sh").flatMap(linesOf))("%s", (command) => {
  expect(metodika(command.split(" ").slice(1), { cwd: FOLDER })).toMatchObject({ status: 0, stderr: "" });
});

test("the figure that it works out is the one that the run gives", () => {
  const { stdout } = metodika("run grain.yaml --data data --date 2025-09-16 --format json".split(" "), { cwd: FOLDER });
  expect(JSON.parse(stdout).outputs.collateral).toContainEqual(
    expect.objectContaining({ number: "ZR-102", value: "27360000.00" }),
  );
});
