// Builds the command as one script, since only a script's bytecode can be saved.
import { spawnSync } from "node:child_process";
import { chmodSync, copyFileSync } from "node:fs";
import { build } from "esbuild";

/** V8 compiles a function when it is first called, so the bytecode is saved after some everyday use. */
const REHEARSALS = ["check tkb", "run tkb --data examples/tkb/data --date 2025-03-31"];
const REHEARSE = `import("./dist/metodika.js").then(({ script, bytecode }) =>
  process.on("exit", () => require("node:fs").writeFileSync(bytecode, script.createCachedData())))`;

export async function buildCommand({ banner: _, outdir, external, ...forNode }) {
  await build({
    ...forNode,
    entryPoints: ["src/cli/main.ts"],
    outfile: `${outdir}/command.cjs`,
    format: "cjs",
    external: [...external, "yaml"],
    // A script with saved bytecode cannot import, so these become calls of `require`, as lazy as they were.
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__url" },
    minifyWhitespace: true,
  });
  copyFileSync("scripts/command/start.js", `${outdir}/metodika.js`);
  chmodSync(`${outdir}/metodika.js`, 0o755);
  for (const words of REHEARSALS)
    spawnSync(process.execPath, ["-e", REHEARSE, ...words.split(" ")], { stdio: "ignore" });
}
