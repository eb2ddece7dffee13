#!/usr/bin/env node
// Runs a script of commands/ with the bytecode that the build saved for it, which spares V8 from compiling it anew.
// V8 ignores bytecode from another release of Node, and the command then only starts more slowly.
const { existsSync, readFileSync } = require("node:fs");
const { pathToFileURL } = require("node:url");
const { Script } = require("node:vm");

const name = ["run", "check"].find((command) => command === process.argv[2]) ?? "all";
const bytecode = `${__dirname}/commands/${name}.bytecode`;
const script = new Script(readFileSync(`${__dirname}/commands/${name}.js`, "latin1"), {
  filename: `${name}.js`,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
module.exports = { script, bytecode };
script.runInThisContext()(require, pathToFileURL(__filename).href);
