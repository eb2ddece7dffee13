import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { Archive } from "../../archive/archive.ts";
import { refusal } from "../../values/diagnostics.ts";
import type { Setup } from "../protocol.ts";
import { createApp } from "./app.ts";
import { isBundledFolder } from "./saving.ts";

const LOOPBACK = "127.0.0.1";

function checkSetup({ data = [], archive, methodologies: folder }: Setup): void {
  for (const file of data) {
    if (!statSync(file, { throwIfNoEntry: false }))
      throw refusal("there is no such file or folder", { file, remedy: "Check the path." });
  }
  if (archive !== undefined) Archive.open(archive);
  if (folder === undefined) return;
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw refusal("there is no such folder", { file: folder, remedy: "Create it, or check the path." });
  if (isBundledFolder(folder))
    throw refusal("the bundled files are never written", { file: folder, remedy: "Give a folder of your own." });
}

/** Gives the address, with the token after `#`, which a browser sends nowhere. Port 0 takes any free one. */
export async function startWorkbench(setup: Setup, port: number): Promise<string> {
  checkSetup(setup);
  const token = randomBytes(24).toString("base64url");
  const taken = (): number => (server.address() as AddressInfo).port;
  const app = createApp(setup, token, taken);
  const server = createServer(getRequestListener(app.fetch));
  await once(server.listen(port, LOOPBACK), "listening").catch(({ code }: NodeJS.ErrnoException) => {
    throw refusal(code === "EADDRINUSE" ? `port ${port} is in use` : `port ${port} cannot be opened (${code})`, {
      remedy: "If a workbench is already running, use that one. Otherwise choose another port with --port.",
    });
  });
  return `http://${LOOPBACK}:${taken()}/#token=${token}`;
}
