import { type Command, Option } from "commander";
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

  const versions = program
    .command("versions")
    .description("list a methodology's versions")
    .argument("[methodology]", "default: list the bundled methodologies");
  withLanguage(withOut(withFormat(versions, ["text", "json"]))).action(async (name, flags) =>
    (await import("../actions/versions.ts")).versions(name, flags),
  );

  const show = program
    .command("show")
    .description("print one version as a YAML file that can itself be run")
    .argument("<methodology>", METHODOLOGY_HELP);
  withOut(show).action(async (name, flags) => (await import("../actions/show.ts")).show(name, flags));

  const init = program
    .command("init")
    .description("write empty input tables, with a legend of their columns")
    .argument("<methodology>", METHODOLOGY_HELP)
    .argument("<folder>", "created if need be; no file is overwritten")
    .addOption(
      new Option("--format <format>", "a file for each table, or one workbook").choices(["csv", "xlsx"]).default("csv"),
    );
  withLanguage(init).action(async (name, folder, flags) =>
    (await import("../actions/init.ts")).init(name, folder, flags),
  );
}
