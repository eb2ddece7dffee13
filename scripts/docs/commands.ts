// Generates docs/commands.md: the introduction, then each command as it is declared.
import { readFileSync } from "node:fs";
import type { Command } from "commander";
import { buildProgram } from "../../src/cli/program.ts";

function section(command: Command): string {
  const help = command.createHelp();
  const description = command.description();
  const rows = [
    ...command.registeredArguments.map((argument) => [argument.name(), help.argumentDescription(argument)]),
    ...command.options.map((option) => [option.flags, help.optionDescription(option)]),
  ].map(
    ([term, meaning]) => `| ${[`\`${term}\``, meaning].map((cell = "") => cell.replaceAll("|", "\\|")).join(" | ")} |`,
  );
  return [
    `## ${command.name()}\n`,
    `${description.charAt(0).toUpperCase()}${description.slice(1)}.\n`,
    `    ${help.commandUsage(command)}`,
    ...(rows.length > 0 ? ["\n| Argument or flag | Meaning |", "| --- | --- |", ...rows] : []),
  ].join("\n");
}

export function commandsPage(): string {
  const introduction = readFileSync(new URL("commands-introduction.md", import.meta.url), "utf8").trimEnd();
  return `${[introduction, ...buildProgram().commands.map(section)].join("\n\n")}\n`;
}
