import { cpSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { Archive } from "../../src/archive/archive.ts";
import { verifyArchive } from "../../src/archive/verify.ts";
import { desk, FILES, filesUnder, RUN, rewrite, sha256 } from "./support.ts";

vi.setConfig({ testTimeout: 60_000 });

function archived() {
  const place = desk();
  cpSync(new URL("fixtures/format-1", import.meta.url), place.archive, { recursive: true });
  const store = new Archive(place.archive);
  const faults = (head) => verifyArchive(store, head).faults.map(({ message }) => message);
  return { ...place, store, faults, head: store.idAt(3) };
}

it("finds a changed, added or lost byte in every file, and every lost file", () => {
  const { archive, faults } = archived();
  const files = filesUnder(archive);
  expect(files.length).toBeGreaterThan(15);
  for (const file of files) {
    const bytes = readFileSync(file);
    const flipped = [0, bytes.length >> 1, bytes.length - 1].map((at) => bytes.with(at, bytes[at] ^ 1));
    for (const damaged of [...flipped, bytes.subarray(0, -1), Buffer.concat([bytes, Buffer.from("\n")])]) {
      writeFileSync(file, damaged);
      expect(faults().join()).toContain("has been changed");
    }
    rmSync(file);
    expect(faults().join()).toMatch(/is missing|has no record/);
    writeFileSync(file, bytes);
  }
  expect(faults()).toEqual([]);
});

it("finds a run removed from the start or the middle, even if the rest are renumbered", () => {
  const { ask, archive, store, faults } = archived();
  rmSync(store.runPath(2), { recursive: true });
  expect(ask("verify")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("run 2 is missing from the history"),
  });
  renameSync(store.runPath(3), store.runPath(2));
  expect(faults()).toEqual(["run 3 has been moved to the place of run 2"]);
  rewrite(archive, 2, (record) => Object.assign(record, { number: 2 }));
  expect(faults().join()).toContain("is not the run before it");
  rmSync(store.runPath(1), { recursive: true });
  expect(faults()).toEqual(["run 1 is missing from the history"]);
});

it("finds a rewritten or cut tail only by a head kept elsewhere", () => {
  const { ask, archive, store, faults, head } = archived();
  expect(ask("verify").stdout).toContain(`Head: ${head}`);
  expect(faults(store.idAt(2))).toEqual([]);
  rewrite(archive, 3, (record) => Object.assign(record, { language: "ru" }));
  expect([faults().length, faults(head).length]).toEqual([0, 1]);
  rmSync(store.runPath(3), { recursive: true });
  expect(ask("verify")).toMatchObject({ status: 0, stdout: expect.stringContaining("or the last runs were removed") });
  expect(ask("verify", "--head", head)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("cut short or rewritten"),
  });
  expect(ask("verify", "--head", "").status).toBe(2);
});

it("will not replay from a damaged file, which a run that has the same bytes restores", () => {
  const { ask, call, store, head, faults } = archived();
  writeFileSync(store.objectPath(sha256(FILES["items.csv"])), "id,weight\n");
  expect(faults()).toEqual(["the file has been changed since it was archived: it is items.csv in runs 1, 2, 3"]);
  expect(ask("replay", head)).toMatchObject({ status: 2, stderr: expect.stringContaining("has been changed") });
  expect(call(...RUN, "--date", "2025-03-03").stderr).toContain("this run restores its bytes");
  expect(faults()).toEqual([]);
});

it("takes neither a link for a stored file nor a stray file for its own", () => {
  const { folder, store, faults } = archived();
  const path = store.objectPath(sha256(FILES["items.csv"]));
  rmSync(path);
  symlinkSync(join(folder, "items.csv"), path);
  for (const name of ["notes.txt", "Thumbs.db", ".DS_Store"]) writeFileSync(join(store.runsFolder, name), "");
  expect(faults()).toEqual(["this is not part of the archive", expect.stringContaining("has been changed")]);
});

it.each([
  ["inputs.0.sha256 is absent or wrong", (record) => Object.assign(record.inputs[0], { sha256: "../../items.csv" })],
  ["days is absent or wrong", (record) => Object.assign(record, { days: null })],
  ["Use a later release", (record) => Object.assign(record, { format: 2 })],
  ["there is no file tables.yaml", (record) => Object.assign(record.methodology, { companions: [] })],
  ["not a day's results", (record) => Object.assign(record.days[0].results[0], record.inputs[0])],
])("refuses a forged record: %s", (message, edit) => {
  const { ask, archive } = archived();
  expect(ask("replay", rewrite(archive, 3, edit))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

it("never opens a record's file names, nor lets its text drive the terminal", () => {
  const { ask, archive } = archived();
  const id = rewrite(archive, 3, (record) => {
    record.inputs[0].name = "../elsewhere/quotes.csv";
    record.engine = record.methodology.id = "\u001b[2J";
  });
  const { status, stdout } = ask("replay", id);
  expect(status).toBe(0);
  expect(stdout + ask("runs").stdout).not.toContain("\u001b");
});

it("asks for more of an id that fits several runs, or none", () => {
  const { store, head } = archived();
  cpSync(store.runPath(3), store.runPath(4), { recursive: true });
  expect(() => store.find(head.slice(0, 4))).toThrow("the ids of 2 runs begin with");
  expect(() => store.find("")).toThrow("at least the first 4");
  expect(() => store.find("../..")).toThrow("there is no run");
});
