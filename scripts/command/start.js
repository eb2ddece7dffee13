#!/usr/bin/env node
// Runs command.cjs with the bytecode that the build saved for it, which spares V8 from compiling it at every start.
// V8 ignores bytecode from another release of Node, and the command then only starts more slowly.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

export const bytecode = new URL("command.bytecode", import.meta.url);
const source = readFileSync(new URL("command.cjs", import.meta.url), "utf8");
export const script = new Script(`(function (require, __url) {"use strict";${source}\n})`, {
  filename: "command.cjs",
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
script.runInThisContext()(require, import.meta.url);
