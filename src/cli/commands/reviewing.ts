import type { Command } from "commander";
import { METHODOLOGY_HELP, RESULT_FORMATS, withData, withFormat, withLanguage, withOut } from "../options.ts";

export const DIFF_FORMATS = ["text", "markdown", "json"] as const;

function withSides(command: Command): Command {
  return command.argument("<before>", METHODOLOGY_HELP).argument("<after>", "the same, for the other side");
}

function addComparing(program: Command): void {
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

function addApproving(program: Command): void {
  const amend = program
    .command("amend")
    .description("append to a methodology the amendment that an edited copy amounts to")
    .argument("<file>", "your methodology's YAML file")
    .argument("<copy>", 'its last version as "show" gives it, edited')
    .option("--summary <text>", "what the amendment does")
    .option("--summary-ru <text>", "the same in Russian")
    .option("--why <text>", "the justification of its changes")
    .option("--why-ru <text>", "the same in Russian")
    .option("--decided <date>", "the day of the decision")
    .option("--agreed <date>", "the day the regulator agreed")
    .option("--effective <date>", "its first day in force")
    .option("--draft", "it needs no dates, and runs only when asked for by @N");
  withLanguage(amend).action(async (file, copy, flags) =>
    (await import("../actions/amend.ts")).amend(file, copy, flags),
  );

  program
    .command("seal")
    .description("record what each approved version means, so that a later edit of it is refused")
    .argument("<methodology>", "a YAML file; with @N, only that version")
    .option("--replace", "replace the seals that no longer hold")
    .action(async (name, flags) => (await import("../actions/seal.ts")).seal(name, flags));
}

function addReconciling(program: Command): void {
  const collect = (pair: string, earlier: string[] = []): string[] => [...earlier, pair];
  const reconcile = program
    .command("reconcile")
    .description("compare our figures with another system's")
    .argument("<ours>", "a methodology to run, or a saved result (CSV, JSON or XLSX)")
    .argument("<theirs>", "their spreadsheet or list")
    .option("--tolerance <size>", "such as 0.01, or 0.05% of their figure; default: 0")
    .option("--key <column=header>", "their header for one of our key columns; may be repeated", collect)
    .option("--figure <column[=header]>", "a figure to compare; may be repeated; default: the result", collect)
    .option("--sheet <name>", "their sheet, where several may fit")
    .option("--matched-only", "a row on one side only is not a break")
    .option("--output <name>", "our output; default: the first");
  withLanguage(withOut(withFormat(withData(reconcile), RESULT_FORMATS))).action(async (ours, theirs, flags) =>
    (await import("../actions/reconcile.ts")).reconcile(ours, theirs, flags),
  );
}

export function addReviewing(program: Command): void {
  addComparing(program);
  addApproving(program);
  addReconciling(program);
}
