import { CommanderError } from "commander";
import { cannotWrite } from "../data/atomic-write.ts";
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

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  process.exit(error.code === "EPIPE" ? process.exitCode : report(cannotWrite("standard output", error)));
});
// There is nowhere left to report it, and the results may still be wanted.
process.stderr.on("error", () => {});
process.on("uncaughtException", (thrown) => process.exit(report(thrown)));

buildProgram()
  .parseAsync()
  .catch((thrown) => {
    process.exitCode = report(thrown);
  });
