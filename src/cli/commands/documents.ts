import type { Command } from "commander";
import { METHODOLOGY_HELP, withData, withFormat, withLanguage, withOut } from "../options.ts";

function asDocument(command: Command): Command {
  return withLanguage(withOut(withFormat(command, ["html", "docx"])));
}

export function addDocuments(program: Command): void {
  const render = program
    .command("render")
    .description("write a version as a readable document")
    .argument("<methodology>", METHODOLOGY_HELP);
  asDocument(render).action(async (name, flags) => (await import("../actions/render.ts")).render(name, flags));

  const approval = program
    .command("package")
    .description("write the approval package for an amendment")
    .argument("<current>", METHODOLOGY_HELP)
    .argument("<proposed>", "the same, for the proposed text");
  asDocument(withData(approval))
    .option("--no-causes", "do not run each change alone to find what caused each row")
    .action(async (before, after, flags) => (await import("../actions/package.ts")).assemble(before, after, flags));

  const report = program
    .command("report")
    .description("write a valuation statement")
    .argument("<methodology>", METHODOLOGY_HELP);
  asDocument(withData(report)).action(async (name, flags) =>
    (await import("../actions/report.ts")).report(name, flags),
  );
}
