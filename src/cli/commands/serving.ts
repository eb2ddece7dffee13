import type { Command } from "commander";
import { withReading } from "../options.ts";

export function addServing(program: Command): void {
  const serve = program
    .command("serve")
    .description("open the workbench in a browser: read, run, amend and compare")
    .option("--data <path...>", "folders and files to value; default: the bundled examples")
    .option("--archive <folder>", "an archive whose runs can be opened")
    .option("--methodologies <folder>", "your methodology files; drafts are saved here")
    .option("--port <number>", "on 127.0.0.1; 0 takes any free one", "8437");
  withReading(serve).action(async (flags) => (await import("../actions/serve.ts")).serve(flags));
}
