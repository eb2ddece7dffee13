// Flags that several commands share, so that each is spelled and described once.
import { type Command, Option } from "commander";
import type { WrittenPeriod } from "../valuation/period.ts";
import type { Language } from "../values/wording.ts";

export interface ReadingFlags {
  readonly encoding?: string;
  readonly decimal?: "point" | "comma";
  readonly dateOrder?: "dmy" | "mdy";
  readonly mapping?: string;
}

export interface DataFlags extends ReadingFlags, WrittenPeriod {
  readonly data?: readonly string[];
  readonly param?: readonly string[];
}

export interface LanguageFlag {
  readonly lang: Language;
}

export const RESULT_FORMATS = ["table", "csv", "json", "xlsx"] as const;

export const METHODOLOGY_HELP = "a bundled id or a YAML file, with @N or @date for a version";

export function withReading(command: Command): Command {
  return command
    .addOption(new Option("--encoding <name>", "of text files that do not show it, such as windows-1251"))
    .addOption(new Option("--decimal <mark>", "where a file's numbers are ambiguous").choices(["point", "comma"]))
    .addOption(new Option("--date-order <order>", "where a file's dates are ambiguous").choices(["dmy", "mdy"]))
    .option("--mapping <file>", "how to read another system's exports");
}

/** What to value, and when. */
export function withData(command: Command): Command {
  command
    .option("--data <path...>", "folders and files; may be repeated")
    .option("--date <date>", "the valuation date")
    .option("--from <date>", "the first day of a range")
    .option("--to <date>", "the last day of a range")
    .option("--param <name=value>", "override a parameter; may be repeated", (pair: string, earlier: string[] = []) => [
      ...earlier,
      pair,
    ]);
  return withReading(command);
}

export function withLanguage(command: Command): Command {
  return command.addOption(
    new Option("--lang <language>", "the language of titles and reasons").choices(["en", "ru"]).default("en"),
  );
}

export function withFormat(command: Command, formats: readonly string[]): Command {
  return command.addOption(
    new Option("--format <format>", `default: by the extension of --out, or else ${formats[0]}`).choices(formats),
  );
}

export function withOut(command: Command): Command {
  return command.option("--out <file>", "write here, not to standard output");
}
