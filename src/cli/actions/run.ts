import { prepareRun } from "../../valuation/run.ts";
import type { DataFlags, LanguageFlag } from "../options.ts";
import { requestOf } from "../request.ts";
import { EXIT, warn } from "../terminal.ts";

interface RunFlags extends DataFlags, LanguageFlag {
  readonly output?: string;
}

export async function run(name: string, flags: RunFlags): Promise<void> {
  const valuation = await prepareRun({
    ...requestOf(name, flags),
    language: flags.lang,
    outputs: flags.output === undefined ? undefined : [flags.output],
  });
  const days = [...valuation.results()];
  const outputs = valuation.outputs.map(({ name: output, columns }) => [
    output,
    days
      .flatMap(({ rows }) => rows.get(output) ?? [])
      .map((row) => Object.fromEntries(columns.map((column, position) => [column.name, row[position]]))),
  ]);
  process.stdout.write(`${JSON.stringify({ format: 1, outputs: Object.fromEntries(outputs) }, null, 1)}\n`);
  warn([...valuation.inputWarnings, ...valuation.ruleWarnings]);
  process.exitCode = valuation.hasFailures ? EXIT.faults : EXIT.done;
}
