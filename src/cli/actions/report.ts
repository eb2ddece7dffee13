import { statementDocument } from "../../report/documents/statement/document.ts";
import { writeDocument } from "../../report/documents/write.ts";
import { prepareRun } from "../../valuation/run.ts";
import type { DataFlags } from "../options.ts";
import { deliver } from "../output.ts";
import { requestOf } from "../request.ts";
import { EXIT, warn } from "../terminal.ts";
import { type DocumentFlags, documentFormat } from "./render.ts";

export async function report(name: string, flags: DataFlags & DocumentFlags): Promise<void> {
  const format = documentFormat(flags);
  const run = await prepareRun({ ...requestOf(name, flags), language: flags.lang, attention: true });
  deliver(flags, [await writeDocument(statementDocument(run), format)]);
  warn([...run.inputWarnings, ...run.ruleWarnings]);
  if (run.hasFailures) process.exitCode = EXIT.faults;
}
