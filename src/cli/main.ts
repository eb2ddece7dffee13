#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { Refusal } from "../values/diagnostics.ts";
import { addCheck } from "./check.ts";
import { addRun } from "./run.ts";

const REFUSED = 2;

const program = new Command("metodika")
  .description("Values securities under a methodology written as YAML.")
  .exitOverride();
for (const add of [addRun, addCheck]) add(program);

try {
  await program.parseAsync();
} catch (thrown) {
  if (thrown instanceof Refusal) process.stderr.write(`${thrown.message}\n`);
  else if (!(thrown instanceof CommanderError)) throw thrown;
  process.exitCode = thrown instanceof CommanderError && thrown.exitCode === 0 ? 0 : REFUSED;
}
