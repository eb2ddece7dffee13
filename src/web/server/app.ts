import { type Context, Hono, type MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { stream } from "hono/streaming";
import { Refusal, refusal } from "../../values/diagnostics.ts";
import { type Draft, type Line, type Setup, UPLOAD_MEGABYTES } from "../protocol.ts";
import type { AmendedFile } from "../worker/drafts.ts";
import { ownPagesOnly, protectiveHeaders, refuse, tokenRequired } from "./guards.ts";
import { isTask, Jobs } from "./jobs.ts";
import { addPages } from "./pages.ts";
import { saveDraft } from "./saving.ts";
import { Uploads } from "./uploads.ts";

const REQUEST_MEGABYTES = 16;

function atMost(megabytes: number): MiddlewareHandler {
  const tooLarge = refusal(`the workbench takes at most ${megabytes} MB at a time`, {
    remedy: "Give a larger file to metodika serve with --data.",
  });
  return bodyLimit({ maxSize: megabytes * 1024 ** 2, onError: (context) => refuse(context, 413, tooLarge) });
}

async function askOf<Ask>(context: Context): Promise<Ask> {
  const ask: unknown = await context.req.json().catch(() => undefined);
  if (typeof ask === "object" && ask !== null) return ask as Ask;
  throw refusal("the request is not a JSON object");
}

export function createApp(setup: Setup, token: string, port: () => number): Hono {
  const uploads = new Uploads();
  const jobs = new Jobs(setup, uploads.files);
  const app = new Hono();
  app.use(protectiveHeaders, ownPagesOnly(port));
  app.use("/api/*", tokenRequired(token));
  addPages(app);

  app.post("/api/uploads", atMost(UPLOAD_MEGABYTES), async (context) =>
    context.json({ result: uploads.add(new Uint8Array(await context.req.arrayBuffer())) }),
  );

  // The answer is a line of JSON for each step of progress. Closing the connection cancels the job.
  app.post("/api/jobs/:task", atMost(REQUEST_MEGABYTES), async (context) => {
    const task = context.req.param("task");
    if (!isTask(task)) return context.notFound();
    const ask = await askOf(context);
    context.header("Content-Type", "application/x-ndjson");
    return stream(context, async (lines) => {
      const cancel = new AbortController();
      lines.onAbort(() => cancel.abort());
      const last = await jobs.run(task, ask, cancel.signal, (progress) => lines.writeln(JSON.stringify({ progress })));
      await lines.writeln(last);
    });
  });

  app.post("/api/drafts", atMost(REQUEST_MEGABYTES), async (context) => {
    const { draft, file } = await askOf<{ draft: Draft; file: string }>(context);
    const answer: Line<AmendedFile> = JSON.parse(await jobs.run("amendedFile", { draft }, context.req.raw.signal));
    if (!answer.result) throw new Refusal(answer.problems ?? []);
    return context.json({ result: saveDraft(setup, draft, String(file), answer.result) });
  });

  app.onError((thrown, context) =>
    thrown instanceof Refusal ? refuse(context, 400, thrown) : refuse(context, 500, refusal(thrown.message)),
  );
  return app;
}
