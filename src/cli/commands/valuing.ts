import type { Command } from "commander";
import { METHODOLOGY_HELP, RESULT_FORMATS, withData, withFormat, withLanguage, withOut } from "../options.ts";

export function addValuing(program: Command): void {
  const run = program
    .command("run")
    .description("value on a date, or over a range")
    .argument("<methodology>", METHODOLOGY_HELP);
  withLanguage(withOut(withFormat(withData(run), RESULT_FORMATS)))
    .option("--output <name>", "only this output")
    .action(async (name, flags) => (await import("../actions/run.ts")).run(name, flags));

  program
    .command("check")
    .description("validate every version, without data")
    .argument("[methodology...]", "default: all the bundled ones")
    .action(async (names) => (await import("../actions/check.ts")).check(names));
}
