import type { Command } from "commander";
import { METHODOLOGY_HELP, withData, withFormat, withLanguage, withOut } from "../options.ts";

export function addExplaining(program: Command): void {
  const explain = program
    .command("explain")
    .description("show why a row has its figures; over a range, on the last day")
    .argument("<methodology>", METHODOLOGY_HELP)
    .argument("<id...>", "the security or other key of the row; more keys narrow the choice");
  withLanguage(withOut(withFormat(withData(explain), ["text", "json"])))
    .option("--output <name>", "explain a row of this output")
    .option("--depth <levels>", 'show every rule down to this level, or "all"; default: what fits a screen')
    .option("--rule <id>", "start from this rule")
    .action(async (name, ids, flags) => (await import("../actions/explain.ts")).explain(name, ids, flags));

  program
    .command("test")
    .description("run a methodology's worked examples")
    .argument("[methodology...]", "default: all the bundled ones; with @N, the examples run under that version")
    .option("--coverage", "list the steps, cases and filters that no example reaches")
    .action(async (names, flags) => (await import("../actions/test.ts")).test(names, flags));
}
