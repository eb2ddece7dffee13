import type { Command } from "commander";
import { collectFiles } from "../data/files.ts";
import { openMethodology } from "../methodology/open.ts";
import { Input } from "../valuation/input.ts";
import { readPeriod, type WrittenPeriod } from "../valuation/period.ts";
import { prepareRun } from "../valuation/run.ts";
import { formatDiagnostic } from "../values/diagnostics.ts";

interface RunOptions extends WrittenPeriod {
  readonly data: readonly string[];
  readonly param?: readonly string[];
  readonly output?: string;
}

async function run(name: string, options: RunOptions): Promise<void> {
  const valuation = await prepareRun({
    ...openMethodology(name),
    period: readPeriod(options),
    input: new Input(collectFiles(options.data)),
    parameters: new Map(options.param?.map((pair) => [pair.split("=")[0] ?? "", pair.slice(pair.indexOf("=") + 1)])),
    outputs: options.output === undefined ? undefined : [options.output],
  });
  const days = [...valuation.results()];
  const outputs = valuation.outputs.map(({ name: output, columns }) => [
    output,
    days
      .flatMap(({ rows }) => rows.get(output) ?? [])
      .map((row) => Object.fromEntries(columns.map((column, position) => [column.name, row[position]]))),
  ]);
  process.stdout.write(`${JSON.stringify({ format: 1, outputs: Object.fromEntries(outputs) }, null, 1)}\n`);
  for (const warning of [...valuation.inputWarnings, ...valuation.ruleWarnings])
    process.stderr.write(`${formatDiagnostic(warning)}\n`);
  process.exitCode = valuation.hasFailures ? 1 : 0;
}

export function addRun(program: Command): void {
  program
    .command("run")
    .description("value on a date, or over a range")
    .argument("<methodology>")
    .requiredOption("--data <path...>")
    .option("--date <date>")
    .option("--from <date>")
    .option("--to <date>")
    .option("--param <name=value...>")
    .option("--format <format>")
    .option("--output <name>")
    .action(run);
}
