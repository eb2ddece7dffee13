import { once } from "node:events";
import { join } from "node:path";
import { expect, test } from "vitest";
import { metodika, ROOT } from "../support/cli.ts";
import { serve } from "./serving.ts";

const CATALOGUE = "/api/jobs/catalogue";

test("answers only under its own names, and only to its own pages", async () => {
  const { send, port, origin } = await serve();
  const statusWith = async (headers, path = CATALOGUE) => (await send(path, { headers, body: "{}" })).status;
  expect(origin).toBe(`http://127.0.0.1:${port}`);
  expect(await statusWith({ origin })).toBe(200);
  expect(await statusWith({ host: `localhost:${port}`, origin: `http://localhost:${port}` })).toBe(200);
  expect(await statusWith({ host: `elsewhere.example:${port}` })).toBe(403);
  expect(await statusWith({ origin: "http://elsewhere.example" })).toBe(403);
  expect(await statusWith({ origin: "null" })).toBe(403);
  expect((await send("/", { method: "GET", headers: { host: "elsewhere.example" } })).status).toBe(403);
});

test("needs the token of this launch for everything but the page, which does not hold it", async () => {
  const [first, second] = await Promise.all([serve(), serve()]);
  for (const path of [CATALOGUE, "/api/uploads", "/api/drafts"]) {
    for (const token of ["", second.token])
      expect((await first.send(path, { headers: { "x-metodika-token": token }, body: "{}" })).status).toBe(401);
  }
  const page = await first.send("/run", { method: "GET", headers: { "x-metodika-token": "" } });
  expect(page.status).toBe(200);
  expect(page.text).not.toContain(first.token);
  expect(page.headers["content-security-policy"]).toMatch(/^default-src 'none'; script-src 'self'; /);
  expect(page.headers["content-security-policy"]).not.toMatch(/unsafe|http|\*/);
});

test("refuses an upload over the limit, a request that is not JSON, and a path in place of a key", async () => {
  const { open, send, job } = await serve();
  const upload = open("/api/uploads", { headers: { "content-length": 201 * 1024 ** 2 } }).on("error", () => {});
  upload.flushHeaders();
  const [response] = await once(upload, "response");
  upload.destroy();
  expect(response.statusCode).toBe(413);
  expect((await send(CATALOGUE, { body: "{" })).status).toBe(400);
  expect((await send("/api/jobs/constructor", { body: "{}" })).status).toBe(404);
  const { problems } = await job("beginDraft", { key: join(ROOT, "examples/grain/grain.yaml") });
  expect(problems[0].message).toMatch(/^there is no methodology/);
});

test("says plainly why it cannot start", async () => {
  const { port } = await serve();
  const refused = (...args) => {
    const { status, stderr } = metodika(["serve", "--port", port, ...args]);
    expect(status).toBe(2);
    return stderr;
  };
  expect(refused()).toMatch(new RegExp(`port ${port} is in use\n.*--port`));
  expect(refused("--port", "eighty")).toContain('"eighty" is not a port');
  expect(refused("--data", "nowhere")).toContain("no such file or folder");
  expect(refused("--methodologies", "nowhere")).toContain("no such folder");
  expect(refused("--methodologies", "methodologies")).toContain("the bundled files are never written");
  expect(refused("--methodologies", "examples/grain")).toContain("the bundled files are never written");
});
