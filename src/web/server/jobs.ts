import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { MessageChannel } from "node:worker_threads";
import { Tinypool } from "tinypool";
import { PACKAGE_ROOT } from "../../methodology/source.ts";
import { refusal } from "../../values/diagnostics.ts";
import type { Progress, Setup } from "../protocol.ts";
import type { Job, TaskName } from "../worker/main.ts";

/** A thread for each lane: typing never waits for a valuation, and each thread keeps what it last read. */
const LANES = {
  catalogue: "reading",
  document: "reading",
  beginDraft: "reading",
  checkDraft: "reading",
  amendedFile: "reading",
  changes: "reading",
  comparison: "reading",
  files: "valuing",
  run: "valuing",
  explain: "valuing",
  workbook: "valuing",
  examples: "reviewing",
  impact: "reviewing",
  impactWorkbook: "valuing",
  approvalPackage: "valuing",
} as const satisfies Record<TaskName, string>;

/** Cancelling ends the thread. A job that is about to finish is spared, and with it what the thread has read. */
const GRACE_MS = 500;
const WORKER = pathToFileURL(join(PACKAGE_ROOT, "dist/worker/worker.js")).href;

export function isTask(name: string): name is TaskName {
  return Object.hasOwn(LANES, name);
}

export class Jobs {
  private readonly pools = new Map<string, Tinypool>();

  constructor(
    private readonly setup: Setup,
    private readonly uploads: Job["uploads"],
  ) {}

  private poolOf(task: TaskName): Tinypool {
    const pool = this.pools.get(LANES[task]) ?? new Tinypool({ filename: WORKER, minThreads: 1, maxThreads: 1 });
    this.pools.set(LANES[task], pool);
    return pool;
  }

  /** The answer's last line, as JSON. */
  async run(task: TaskName, ask: unknown, cancel: AbortSignal, report?: (step: Progress) => void): Promise<string> {
    const { port1: listening, port2: port } = new MessageChannel();
    const ending = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    const endSoon = (): void => {
      timer = setTimeout(() => ending.abort(), GRACE_MS);
    };
    cancel.addEventListener("abort", endSoon);
    if (report) listening.on("message", report);
    try {
      const job: Job = { task, ask, port, setup: this.setup, uploads: this.uploads };
      return await this.poolOf(task).run(job, { signal: ending.signal, transferList: [port] });
    } catch (thrown) {
      const remedy = "Try again, with less data if memory ran out. If it recurs, please report it.";
      const { diagnostics } = refusal(`the work was not finished: ${(thrown as Error).message}`, { remedy });
      return JSON.stringify({ problems: diagnostics });
    } finally {
      cancel.removeEventListener("abort", endSoon);
      clearTimeout(timer);
      listening.close();
    }
  }
}
