import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { PACKAGE_ROOT } from "../methodology/source.ts";
import { addArchiving } from "./commands/archiving.ts";
import { addDocuments } from "./commands/documents.ts";
import { addExplaining } from "./commands/explaining.ts";
import { addReviewing } from "./commands/reviewing.ts";
import { addServing } from "./commands/serving.ts";
import { addValuing } from "./commands/valuing.ts";
import { standardError, standardOutput } from "./streams.ts";

export function buildProgram(): Command {
  const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")) as { version: string };
  const program = new Command("metodika")
    .description("Values securities under a methodology written as YAML.")
    .version(version, "--version", "print the release's number")
    .enablePositionalOptions()
    .configureOutput({ writeOut: (text) => standardOutput.write(text), writeErr: (text) => standardError.write(text) })
    .showHelpAfterError()
    .exitOverride();

  // Each of these only declares commands. An action is imported when it runs, which keeps start-up short.
  addValuing(program);
  addExplaining(program);
  addReviewing(program);
  addDocuments(program);
  addServing(program);
  addArchiving(program);
  return program;
}
