import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { BIN, ROOT } from "../support/cli.ts";

export const grain = (name) => readFileSync(join(ROOT, "examples/grain", name), "utf8");

/** Starts the built command on a free port, and stops it when the test ends. */
export async function serve(args = [], cwd = ROOT) {
  const child = spawn(process.execPath, [BIN, "serve", "--port", "0", ...args], { cwd });
  const ended = once(child, "exit");
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  let said = "";
  child.stderr.on("data", (text) => {
    said += text;
  });
  const failed = ended.then(() => Promise.reject(new Error(`serve ended: ${said}`)));
  const [printed] = await Promise.race([once(child.stdout, "data"), failed]);
  const address = /http\S+/.exec(printed)[0];
  const { port, hash, origin } = new URL(address);
  const token = hash.replace("#token=", "");

  /** By node:http, since fetch will not set Host. */
  const open = (path, { method = "POST", headers = {} } = {}) =>
    request({
      host: "127.0.0.1",
      port,
      path,
      method,
      agent: false,
      headers: { "x-metodika-token": token, ...headers },
    });
  async function send(path, { body, ...options } = {}) {
    const [response] = await once(open(path, options).end(body), "response");
    const text = Buffer.concat(await response.toArray()).toString();
    return { status: response.statusCode, headers: response.headers, text };
  }
  async function post(path, ask) {
    const { text } = await send(`/api/${path}`, { body: JSON.stringify(ask) });
    return JSON.parse(text.trim().split("\n").at(-1));
  }
  return { address, origin, port, token, open, send, post, job: (task, ask) => post(`jobs/${task}`, ask) };
}

/** Receipts of grade 3 wheat, whose tonnes run through 1 to `count` in a scattered order. */
export function manyReceipts(count) {
  const rows = Array.from(
    { length: count },
    (_, at) => `R${at},B${at % 50},wheat,3,${((at * 7919) % count) + 1},2030-01-01`,
  );
  return `number,borrower,crop,grade,tonnes,expires\n${rows.join("\n")}\n`;
}
