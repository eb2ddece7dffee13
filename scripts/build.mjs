// Builds dist/: the command, the library entry and, with --types, the library's declarations.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import Ajv from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

// Every command loads these, and one file loads much faster than many.
const BUNDLED = new Set(["ajv", "commander", "decimal.js", "json-logic-js", "papaparse", "yaml"]);

function precompileSchemas() {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    strictRequired: false,
    strictTypes: false,
    inlineRefs: false,
    code: { source: true, esm: true },
  });
  const files = readdirSync("schema");
  for (const file of files) ajv.addSchema(readJson(`schema/${file}`), file);
  const validators = Object.fromEntries(files.map((file) => [file.split(".")[0], file]));
  writeFileSync("src/methodology/yaml/schemas.generated.js", standaloneCode(ajv, validators));
}

async function bundle() {
  await build({
    entryPoints: { metodika: "src/cli/main.ts", index: "src/index.ts" },
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys(readJson("package.json").dependencies).filter((name) => !BUNDLED.has(name)),
    banner: {
      js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
    },
    logLevel: "warning",
  });
  chmodSync("dist/metodika.js", 0o755);
}

function declareTypes() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
}

rmSync("dist", { recursive: true, force: true });
precompileSchemas();
await bundle();
if (process.argv.includes("--types")) declareTypes();
