import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Archive } from "../../src/archive/archive.ts";
import { replayRun } from "../../src/archive/replay.ts";
import { verifyArchive } from "../../src/archive/verify.ts";
import { BIN, folderWith, ROOT } from "../support/cli.ts";
import { desk, filesUnder, RUN, start } from "./support.ts";

const SLOW = { timeout: 180_000 };
const node = ["--require", join(ROOT, "test/archive/interrupt.cjs")];
const SECOND = [...RUN, "--date", "2025-03-04", "--previous-from-archive"];
const TO_FILE = [
  "run",
  "fruit.yaml",
  "--data",
  "data",
  "--from",
  "2025-03-03",
  "--to",
  "2025-03-05",
  "--out",
  "out.csv",
];
const MANY_ITEMS = `id,weight\n${Array.from({ length: 8000 }, (_, at) => `ITEM${at},1\n`).join("")}`;

describe("SIGKILL", () => {
  it("at every change to the disk leaves earlier runs whole, and the new one whole or absent", SLOW, async () => {
    const { folder, archive: path, record } = desk();
    const { run_id } = record("2025-03-03");
    cpSync(path, join(folder, "before"), { recursive: true });
    const archive = new Archive(path);
    const counts = [];
    for (let point = 1; ; point++) {
      rmSync(path, { recursive: true });
      cpSync(join(folder, "before"), path, { recursive: true });
      const { signal } = await start(folder, SECOND, { node, env: { KILL_AT: String(point) } });
      if (signal !== "SIGKILL") break;
      const { faults, runs } = verifyArchive(archive, run_id);
      expect(faults).toEqual([]);
      for (const run of archive.runs()) expect((await replayRun(archive, run.record)).figures.count).toBe(0);
      expect(await start(folder, SECOND)).toEqual({ status: 0, signal: null });
      expect(verifyArchive(archive)).toMatchObject({ faults: [], runs: runs + 1, unnamed: 0 });
      counts.push(runs);
    }
    expect(counts.length).toBeGreaterThan(10);
    expect(new Set(counts)).toEqual(new Set([1, 2]));
  });

  it("leaves litter that a run clears a day later", SLOW, async () => {
    const { folder, archive, record } = desk();
    await start(folder, SECOND, { node, env: { KILL_AT: "4" } });
    const [litter] = readdirSync(join(archive, ".incoming")).map((name) => join(archive, ".incoming", name));
    record("2025-03-03");
    expect(existsSync(litter)).toBe(true);
    utimesSync(litter, new Date(0), new Date(0));
    record("2025-03-03");
    expect(readdirSync(join(archive, ".incoming"))).toEqual([]);
  });

  it("at every change leaves --out as it was, or complete", SLOW, async () => {
    const { folder, write } = desk();
    const read = () => readFileSync(join(folder, "out.csv"), "utf8");
    const seen = new Set();
    for (let point = 1; ; point++) {
      write("out.csv", "old");
      const { signal } = await start(folder, TO_FILE, { node, env: { KILL_AT: String(point) } });
      if (signal !== "SIGKILL") break;
      seen.add(read());
    }
    expect(read()).toContain("2025-03-05,PEAR");
    expect(seen).toEqual(new Set(["old", read()]));
  });
});

it("chains runs that all reach for the same number at once", SLOW, async () => {
  const { folder, archive: path } = desk();
  const env = { MEET_IN: folderWith(), MEET_COUNT: "4" };
  const haircuts = ["0.1", "0.2", "0.3", "0.4"];
  const ended = await Promise.all(
    haircuts.map((value) =>
      start(folder, [...RUN, "--date", "2025-03-03", "--param", `haircut=${value}`], { node, env }),
    ),
  );
  expect(ended.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  expect(readdirSync(env.MEET_IN)).toHaveLength(4);
  const archive = new Archive(path);
  expect(verifyArchive(archive)).toMatchObject({ faults: [], runs: 4, unnamed: 0 });
  expect([...archive.runs()].map(({ record }) => record.parameters[0].value).sort()).toEqual(haircuts);
});

it("leaves --out as one of the runs that wrote it at once", SLOW, async () => {
  const { folder, call } = desk();
  const variants = ["0.1", "0.2", "0.3"].map((value) => [...TO_FILE, "--param", `haircut=${value}`]);
  const read = () => readFileSync(join(folder, "out.csv"), "utf8");
  const alone = variants.map((args) => call(...args) && read());
  rmSync(join(folder, "out.csv"));
  await Promise.all(variants.map((args) => start(folder, args)));
  expect(alone).toContain(read());
});

const mayMount = spawnSync("unshare", ["-Urm", "mount", "-t", "tmpfs", "none", "/tmp"]).status === 0;
// Each runs the command with little room in `small`, and leaves what became of that folder in `after`.
const SHORTAGES = [
  ["EFBIG", process.platform !== "win32", [], "cp -R before/. small; ulimit -f 200"],
  ["ENOSPC", mayMount, ["unshare", "-Urm"], "mount -t tmpfs -o size=256k none small && cp -R before/. small"],
];

describe.each(SHORTAGES)("with no room (%s)", (code, possible, wrapper, setUp) => {
  function squeezed(folder, args) {
    mkdirSync(join(folder, "small"));
    const script = `${setUp}; "$@"; status=$?; cp -R small after; exit $status`;
    const [command, ...rest] = [...wrapper, "sh", "-c", script, "sh", process.execPath, BIN, ...args];
    const { status, stdout, stderr } = spawnSync(command, rest, { cwd: folder, encoding: "utf8" });
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(`it cannot be written (${code})`);
    const contents = (name) =>
      filesUnder(join(folder, name)).map((file) => [file.split(name).at(-1), readFileSync(file)]);
    expect(contents("after")).toEqual(contents("before"));
  }

  it.runIf(possible)("the archive is as it was, and no result goes out", SLOW, () => {
    const { folder, archive, record, write } = desk();
    record("2025-03-03");
    cpSync(archive, join(folder, "before"), { recursive: true });
    write("data/items.csv", MANY_ITEMS);
    squeezed(folder, [...RUN.with(-1, "small"), "--date", "2025-03-04"]);
  });

  it.runIf(possible)("--out is as it was", SLOW, () => {
    const { folder } = desk({ "before/out.csv": "old", "data/items.csv": MANY_ITEMS });
    squeezed(folder, TO_FILE.with(-1, "small/out.csv"));
  });
});
