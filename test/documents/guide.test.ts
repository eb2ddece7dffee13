// Follows each guide as it is written: `sh` blocks are run, `diff` blocks applied, `text` blocks looked for in the output.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, folderWith, ROOT } from "../support/cli.ts";
import { partsOf, textOf } from "./support.ts";

function applyDiff(folder, diff) {
  const [header, ...hunks] = diff.split(/^@@.*\n/m);
  const path = join(folder, header.replace("--- ", "").trim());
  let text = readFileSync(path, "utf8");
  for (const hunk of hunks) {
    const without = (mark) => `\n${hunk.replace(new RegExp(`^\\${mark}.*\n`, "gm"), "").replace(/^./gm, "")}`;
    expect(text.split(without("+")), `one place for ${hunk}`).toHaveLength(2);
    text = text.replace(without("+"), () => without("-"));
  }
  writeFileSync(path, text);
}

function runCommands(cwd, commands) {
  const script = `metodika() { "$NODE" "$BIN" "$@"; }\n${commands}`;
  const env = { ...process.env, NODE: process.execPath, BIN, METODIKA: ROOT };
  const { status, stdout, stderr } = spawnSync("sh", ["-ec", script], { cwd, env, encoding: "utf8" });
  expect(status, `${commands}\n${stdout}\n${stderr}`).toBe(/#.* 1$/m.test(commands) ? 1 : 0);
  return stdout;
}

test.each([
  ["guide.md", "Comparison table", "79.85"],
  ["guide.ru.md", "Сравнительная таблица", "79,85"],
])(
  "%s works as written",
  (name, heading, fairValue) => {
    const folder = folderWith();
    const blocks = readFileSync(join(ROOT, "docs", name), "utf8").matchAll(/^```(\w+)\n(.*?)^```$/gms);
    const outputs = [];
    for (const [, kind, body] of blocks) {
      if (kind === "diff") applyDiff(folder, body);
      else if (kind === "sh") outputs.push(runCommands(folder, body));
      else expect(outputs.at(-1)).toContain(body.trim());
    }
    const all = outputs.join("\n");
    const failing = [...all.matchAll(/: (\w+) fails/g)].map(([, example]) => example);
    expect(failing).toEqual(["half_a_market", "bond_fallbacks", "spread_from_deals"]);
    const moved = [...all.matchAll(/^\S+ +(\S+) +(\d+)[.,]\d+ +(\d+)/gm)].map((match) => match.slice(1).join(" "));
    expect(moved).toEqual(["ARNBb5 98 97", "CITY-26 81 79", "KRLNb1 99 100"]);
    const papers = partsOf(readFileSync(join(folder, "package.docx")))["word/document.xml"];
    expect(papers).toContain(heading);
    expect(papers).toContain(/@1: sealed, (\w{64})/.exec(all)[1]);
    expect(textOf(readFileSync(join(folder, "statement.html"), "utf8"))).toContain(`CITY-26 | ${fairValue}`);
  },
  400_000,
);
