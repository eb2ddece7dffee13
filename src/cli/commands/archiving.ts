import type { Command } from "commander";
import { RESULT_FORMATS, withFormat, withOut } from "../options.ts";

function has(command: Command, flag: string): boolean {
  return command.options.some(({ long }) => long === flag);
}

function addArchiveFlags(command: Command): void {
  const isRun = command.name() === "run";
  command
    .option("--run <id>", "take the data, dates and parameters of an archived run")
    .option("--archive <folder>", isRun ? "record the run in this archive" : "the archive that holds --run");
  if (!isRun) return;
  command
    .option("--previous-from-archive", "take earlier days' prices from the latest archived run of each day")
    .option("--previous-since <date>", "the same, but only from this day on");
}

/** Call it last: it adds flags to every command that values data. */
export function addArchiving(program: Command): void {
  for (const command of program.commands)
    if (has(command, "--data") && has(command, "--from") && !has(command, "--archive")) addArchiveFlags(command);
  const onArchive = (name: string, description: string): Command =>
    program.command(name).description(description).requiredOption("--archive <folder>", "the archive");

  const replay = onArchive("replay", "recompute an archived run and compare it with its stored results")
    .argument("<run_id>", "a run's id, or the start of it")
    .option("--with <methodology>", "give the results of another methodology@version, or of the archived file's @N")
    .option("--output <name>", "with --with: only this output");
  withOut(withFormat(replay, RESULT_FORMATS)).action(async (id, flags) =>
    (await import("../actions/replay.ts")).replay(id, flags),
  );

  const runs = onArchive("runs", "list archived runs")
    .option("--methodology <id>", "only runs of this methodology, or of its version id@N")
    .option("--date <date>", "only runs that valued this day")
    .option("--from <date>", "only runs that valued this day or a later one")
    .option("--to <date>", "only runs that valued this day or an earlier one")
    .option("--failed", "only runs with a row in error or unpriced");
  withOut(withFormat(runs, ["text", "json"])).action(async (flags) => (await import("../actions/runs.ts")).runs(flags));

  onArchive("verify", "check every byte of an archive, and its history")
    .option("--head <hash>", "a head kept from an earlier check, which the history must still hold")
    .action(async (flags) => (await import("../actions/verify.ts")).verify(flags));
}
