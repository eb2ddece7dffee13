// Builds the command as scripts, since only a script's bytecode can be saved.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { childProcessOnFirstUse, mathjsFactoriesWithin, onlyActionOf } from "./plugins.mjs";

/**
 * `run` and `check` each get a script with no other command's action in it, which loads sooner; `all` serves the rest.
 * V8 compiles a function when it is first called, so a script's bytecode is saved after these rehearsals.
 */
const SCRIPTS = {
  run: [
    "run tkb --data examples/tkb/data --date 2025-03-31",
    "run region-trust --data examples/region-trust/data --date 2023-03-31",
    "run kase-current --data examples/kase-current/data --date 2024-02-23 --format json",
    "run kase-2011 --data examples/kase-2011/data --date 2013-04-03 --format csv",
  ],
  check: ["check"],
  all: ["explain tkb KEDR --data examples/tkb/data --date 2025-03-31", "diff kase-2011@2 kase-2011@3"],
};
/** Bytecode serves only under the flags that it was saved with, so a rehearsal sets none. */
const REHEARSE = `require("node:v8").setFlagsFromString = () => {};
  const { script, bytecode } = require(process.argv[1]);
  process.on("exit", () => require("node:fs").writeFileSync(bytecode, script.createCachedData()))`;

/** One letter outside ASCII, such as esbuild leaves in a pattern, would double the memory that the script takes. */
const inAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`);

async function buildScript(name, { outdir, ...forNode }) {
  const { outputFiles } = await build({
    ...forNode,
    entryPoints: ["src/cli/main.ts"],
    write: false,
    format: "cjs",
    plugins: [childProcessOnFirstUse, mathjsFactoriesWithin, ...(name === "all" ? [] : [onlyActionOf(name)])],
    banner: { js: '(function (require, __url) {"use strict";' },
    footer: { js: "})" },
    // A script with saved bytecode cannot import, so these become calls of `require`, as lazy as they were.
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__url" },
    minify: true,
  });
  writeFileSync(`${outdir}/commands/${name}.js`, inAscii(outputFiles[0].text));
  for (const words of SCRIPTS[name]) {
    const command = ["-e", REHEARSE, `./${outdir}/metodika.cjs`, ...words.split(" ")];
    await once(spawn(process.execPath, command, { stdio: "ignore" }), "exit");
  }
}

export async function buildCommand(forNode) {
  const { outdir } = forNode;
  mkdirSync(`${outdir}/commands`, { recursive: true });
  // Node starts a CommonJS file sooner than a module.
  copyFileSync("scripts/command/start.cjs", `${outdir}/metodika.cjs`);
  chmodSync(`${outdir}/metodika.cjs`, 0o755);
  // For scripts that call the command by this path.
  writeFileSync(`${outdir}/metodika.js`, 'import "./metodika.cjs";\n');
  await Promise.all(Object.keys(SCRIPTS).map((name) => buildScript(name, forNode)));
}
