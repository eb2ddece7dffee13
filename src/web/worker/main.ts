// The entry of every worker thread. A task takes plain data from the page and gives plain data back.
import type { MessagePort } from "node:worker_threads";
import { Refusal } from "../../values/diagnostics.ts";
import { catalogue } from "./catalogue.ts";
import type { Context } from "./context.ts";
import { approvalPackage, comparison, document } from "./documents.ts";
import { amendedFile, beginDraft, checkDraft } from "./drafts.ts";
import { changes, examples, impact, impactWorkbook } from "./reviewing.ts";
import { explain, files, run, workbook } from "./valuing.ts";

const TASKS = {
  catalogue,
  document,
  beginDraft,
  checkDraft,
  amendedFile,
  changes,
  comparison,
  files,
  run,
  explain,
  workbook,
  examples,
  impact,
  impactWorkbook,
  approvalPackage,
};

export type TaskName = keyof typeof TASKS;
export type AskOf<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Job extends Omit<Context, "report"> {
  readonly task: TaskName;
  readonly ask: unknown;
  readonly port: MessagePort;
}

export default async function perform({ task, ask, port, setup, uploads }: Job): Promise<string> {
  const report = (done: number, total: number): void => port.postMessage({ done, total });
  try {
    return JSON.stringify({ result: await TASKS[task](ask as never, { setup, uploads, report }) });
  } catch (thrown) {
    if (thrown instanceof Refusal) return JSON.stringify({ problems: thrown.diagnostics });
    throw thrown;
  }
}
