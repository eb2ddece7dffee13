// Builds dist/: the command, the library entry, the workbench and, with --types, the library's declarations.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildCommand } from "./command/build.mjs";
import { buildSchemas } from "./schemas/build.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

// An everyday run loads these, and one file loads much faster than many.
const BUNDLED = new Set(["commander", "decimal.js", "fast-xml-parser", "json-logic-js", "papaparse"]);

const FOR_NODE = {
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(readJson("package.json").dependencies).filter((name) => !BUNDLED.has(name)),
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
  logLevel: "warning",
};

const yamlInBrowser = {
  name: "yaml-in-browser",
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/yaml-library\.ts$/ }, () => ({ path: resolve("src/web/client/yaml-library.ts") })),
};

async function bundle() {
  await Promise.all([
    buildCommand(FOR_NODE),
    build({ ...FOR_NODE, splitting: true, entryPoints: { index: "src/index.ts" } }),
    build({ ...FOR_NODE, splitting: true, entryPoints: { worker: "src/web/worker/main.ts" }, outdir: "dist/worker" }),
    build({
      entryPoints: ["main.tsx", "styles/main.css"].map((file) => ({ in: `src/web/client/${file}`, out: "workbench" })),
      outdir: "dist/client",
      bundle: true,
      minify: true,
      plugins: [yamlInBrowser],
      format: "esm",
      target: "es2023",
      logLevel: "warning",
    }),
  ]);
}

function declareTypes() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
}

rmSync("dist", { recursive: true, force: true });
buildSchemas();
await bundle();
if (process.argv.includes("--types")) declareTypes();
