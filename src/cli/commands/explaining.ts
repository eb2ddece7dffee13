import type { Command } from "commander";

export function addExplaining(program: Command): void {
  program
    .command("test")
    .description("run a methodology's worked examples")
    .argument("[methodology...]", "default: all the bundled ones; with @N, the examples run under that version")
    .option("--coverage", "list the steps, cases and filters that no example reaches")
    .action(async (names, flags) => (await import("../actions/test.ts")).test(names, flags));
}
