import { spawn } from "node:child_process";
import { refusal } from "../../values/diagnostics.ts";
import type { Setup } from "../../web/protocol.ts";
import { startWorkbench } from "../../web/server/start.ts";
import type { ReadingFlags } from "../options.ts";
import { readingOf } from "../request.ts";
import { standardOutput } from "../streams.ts";

interface ServeFlags extends ReadingFlags, Omit<Setup, "reading"> {
  readonly port: string;
}

const LAST_PORT = 65535;
const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Where there is no browser to open, the printed address serves. */
function openBrowser(address: string): void {
  const [command = "xdg-open", ...options] = OPENERS[process.platform] ?? [];
  spawn(command, [...options, address], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

export async function serve(flags: ServeFlags): Promise<void> {
  const { data, archive, methodologies, port } = flags;
  if (!/^\d+$/.test(port) || Number(port) > LAST_PORT)
    throw refusal(`--port "${port}" is not a port`, { remedy: `Give a whole number up to ${LAST_PORT}.` });
  const address = await startWorkbench({ data, archive, methodologies, reading: readingOf(flags) }, Number(port));
  standardOutput.write(`The workbench is at ${address}\nPress Ctrl+C to stop it.\n`);
  if (standardOutput.terminal) openBrowser(address);
}
