#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { Refusal } from "../values/diagnostics.ts";
import { addArchiving } from "./commands/archiving.ts";
import { addDocuments } from "./commands/documents.ts";
import { addExplaining } from "./commands/explaining.ts";
import { addReviewing } from "./commands/reviewing.ts";
import { addValuing } from "./commands/valuing.ts";
import { EXIT } from "./terminal.ts";

const program = new Command("metodika")
  .description("Values securities under a methodology written as YAML.")
  .exitOverride();

// Each of these only declares commands. An action is imported when it runs, which keeps start-up short.
addValuing(program);
addExplaining(program);
addReviewing(program);
addDocuments(program);
addArchiving(program);

try {
  await program.parseAsync();
} catch (thrown) {
  if (thrown instanceof Refusal) process.stderr.write(`${thrown.message}\n`);
  else if (!(thrown instanceof CommanderError)) throw thrown;
  process.exitCode = thrown instanceof CommanderError && thrown.exitCode === 0 ? EXIT.done : EXIT.refused;
}
