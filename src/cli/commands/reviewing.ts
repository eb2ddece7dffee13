import type { Command } from "commander";
import { METHODOLOGY_HELP, RESULT_FORMATS, withData, withFormat, withLanguage, withOut } from "../options.ts";

export const DIFF_FORMATS = ["text", "markdown", "json"] as const;

function withSides(command: Command): Command {
  return command.argument("<before>", METHODOLOGY_HELP).argument("<after>", "the same, for the other side");
}

export function addReviewing(program: Command): void {
  const diff = program.command("diff").description("say what changed between two versions, clause by clause");
  withLanguage(withOut(withFormat(withSides(diff), DIFF_FORMATS))).action(async (before, after, flags) =>
    (await import("../actions/diff.ts")).diff(before, after, flags),
  );

  const impact = program
    .command("impact")
    .description("run two versions on the same data, and show the rows that change");
  withLanguage(withOut(withFormat(withData(withSides(impact)), RESULT_FORMATS)))
    .option("--output <name>", "only this output")
    .option("--no-causes", "do not run each change alone to find what caused each row")
    .action(async (before, after, flags) => (await import("../actions/impact.ts")).impact(before, after, flags));
}
