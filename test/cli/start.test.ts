import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { expect, test } from "vitest";
import { BIN, folderWith, metodika, ROOT } from "../support/cli.ts";

const SPY = `process.on("exit", () => require("node:fs").writeSync(2, JSON.stringify({
  files: Object.keys(require.cache).filter((file) => file !== __filename),
  rejected: require.cache[process.argv[1]].exports.script.cachedDataRejected,
})))`;
/** Some megabytes, which no pipe holds. */
const LONG = ["run", "kase-2011", "--data", "examples/kase-2011/data", "--from", "2013-04-01", "--to", "2014-03-31"];
const long = [...LONG, "--format", "json"];

test.each([
  "check tkb",
  "run tkb --data examples/tkb/data --date 2025-03-31",
  "run kase-2011 --data examples/kase-2011/data --date 2013-04-03",
  "versions",
])("%s starts from saved bytecode, and loads no other file of code", (words) => {
  const spy = join(folderWith({ "spy.cjs": SPY }), "spy.cjs");
  const { stderr } = metodika(words.split(" "), { env: { NODE_OPTIONS: `--require "${spy}"` } });
  expect(JSON.parse(stderr.slice(stderr.indexOf('{"files"')))).toEqual({ files: [BIN], rejected: false });
  expect(stderr).not.toContain("flag");
});

test("a slow reader of a non-blocking pipe gets every byte", async () => {
  // Node makes a pipe non-blocking when it opens it as a stream.
  const preload = join(folderWith({ "open.cjs": "process.stdout._handle.setBlocking(false)" }), "open.cjs");
  const child = spawn(process.execPath, ["--require", preload, BIN, ...long], {
    cwd: ROOT,
    stdio: ["ignore", "pipe", "ignore"],
  });
  await once(child.stdout, "readable");
  await pause(500);
  const { stdout } = metodika(long);
  expect(stdout.length).toBeGreaterThan(500_000);
  expect(await text(child.stdout)).toBe(stdout);
});

test("a reader that leaves early is no error", async () => {
  const child = spawn(process.execPath, [BIN, ...long], { cwd: ROOT });
  child.stdout.once("data", () => child.stdout.destroy());
  const [complaints, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect({ complaints, status }).toEqual({ complaints: "", status: 0 });
});

test.runIf(existsSync("/dev/full"))("a full disk behind standard output is reported", () => {
  const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
  const { status, stderr } = spawnSync(process.execPath, [BIN, "check", "tkb"], { stdio, encoding: "utf8" });
  expect(stderr).toContain("standard output: error: it cannot be written (ENOSPC)");
  expect(status).toBe(2);
});
