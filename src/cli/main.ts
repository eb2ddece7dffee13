import { CommanderError } from "commander";
import { Refusal } from "../values/diagnostics.ts";
import { buildProgram } from "./program.ts";
import { complain, EXIT } from "./terminal.ts";

/** Says what went wrong, and gives the exit code. */
function report(thrown: unknown): number {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.done : EXIT.refused;
  const cause = String(thrown).replace(/\s+/g, " ");
  complain(
    thrown instanceof Refusal
      ? thrown.message
      : `error: a fault in metodika itself, not in your files (${cause}). Please report it with the command you ran.`,
  );
  return EXIT.refused;
}

process.on("uncaughtException", (thrown) => process.exit(report(thrown)));

buildProgram()
  .parseAsync(process.argv.slice(2), { from: "user" })
  .catch((thrown) => {
    process.exitCode = report(thrown);
  });
