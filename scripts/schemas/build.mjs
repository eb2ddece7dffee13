// Compiles schema/ twice: into shapes, which pass a sound file quickly, and into ajv's validators, which find the faults.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import Ajv from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";
import { shapesModule } from "./shapes.mjs";

function validatorsModule(schemas) {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    strictRequired: false,
    strictTypes: false,
    inlineRefs: false,
    code: { source: true },
  });
  for (const [file, schema] of Object.entries(schemas)) ajv.addSchema(schema, file);
  return standaloneCode(ajv, Object.fromEntries(Object.keys(schemas).map((file) => [file.split(".")[0], file])));
}

export function buildSchemas() {
  const schemas = Object.fromEntries(
    readdirSync("schema").map((file) => [file, JSON.parse(readFileSync(`schema/${file}`, "utf8"))]),
  );
  writeFileSync("src/methodology/yaml/shapes.generated.js", shapesModule(schemas));
  mkdirSync("dist", { recursive: true });
  writeFileSync("dist/validators.cjs", validatorsModule(schemas));
}
