import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { Archive } from "../../src/archive/archive.ts";
import { archivedMethodology } from "../../src/archive/restore.ts";
import { metodika, ROOT } from "../support/cli.ts";
import { desk, FILES, filesUnder, pricesIn, RUN, rewrite, sha256 } from "./support.ts";

vi.setConfig({ testTimeout: 60_000 });

const json = ({ stdout }) => JSON.parse(stdout);

function removeOriginals(folder) {
  for (const name of readdirSync(folder)) if (name !== "archive") rmSync(join(folder, name), { recursive: true });
}

describe("run --archive", () => {
  it("gives the results that a plain run gives, and stores unchanged files once", () => {
    const { archive, call, record } = desk();
    const { run_id, ...archived } = record("2025-03-03..2025-03-04");
    expect(pricesIn(archived)).toEqual(["90.000", "45.000", "99.000", "44.000"]);
    expect(archived).toEqual(
      json(call(...RUN.slice(0, 4), "--from", "2025-03-03", "--to", "2025-03-04", "--format", "json")),
    );
    const objects = filesUnder(join(archive, "objects"));
    for (const text of Object.values(FILES)) expect(objects).toContain(new Archive(archive).objectPath(sha256(text)));
    expect(record("2025-03-03..2025-03-04").run_id).not.toBe(run_id);
    expect(filesUnder(join(archive, "objects"))).toEqual(objects);
  });

  it("stores every output, but shows and judges only the one asked for", () => {
    const { ask, call } = desk();
    const { status, stdout, stderr } = call(...RUN, "--date", "2025-03-04", "--format", "csv", "--output", "weights");
    expect(status).toBe(0);
    expect(stdout).toMatch(/^date,id,version,status,weight/);
    const [run] = json(ask("runs", "--format", "json")).runs;
    expect(run).toMatchObject({ rows: 4, failed: 1 });
    expect(stderr).toBe(`Archived as run ${run.run_id}\n`);
    expect(call(...RUN, "--date", "2025-03-04").status).toBe(1);
  });

  it.each([
    [[...RUN.with(-1, "data/archive"), "--date", "2025-03-03"], "later runs would read it as data"],
    [[...RUN, "--date", "2025-03-03", "--output", "price"], 'Did you mean "prices"?'],
    [[...RUN.with(-1, "items.csv"), "--date", "2025-03-03"], "items.csv: error: it cannot be written"],
    [[...RUN.slice(0, 4), "--date", "2025-03-03", "--previous-from-archive"], "Add --archive"],
    [["runs", "--archive", "data"], "there is no archive here"],
  ])("refuses %j", (args, message) => {
    const { call, folder } = desk();
    expect(call(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect(readdirSync(folder)).not.toContain("archive");
  });
});

describe("once the originals are gone", () => {
  it("replays with the mapping, reading options, parameters and language of the run", () => {
    const { ask, folder, record } = desk({
      "mapping.yaml": "format: 1\nfiles:\n  - { file: export.csv, table: quotes, columns: { price: LAST } }\n",
      "data/export.csv": "date;id;LAST\n03/04/2025;PEAR;1,000\n",
    });
    const options = ["--mapping", "mapping.yaml", "--date-order", "mdy", "--decimal", "comma", "--lang", "ru"];
    const result = record("2025-03-02..2025-03-04", ...options, "--param", "haircut=0.25");
    expect(pricesIn(result)).toEqual([null, null, "75.000", "37.500", "82.500", "0.750"]);
    removeOriginals(folder);
    expect(ask("replay", result.run_id.slice(0, 6))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Identical: 12 rows."),
    });
  });

  it("runs the file's other versions, with the companions that only they need, or another file", () => {
    const { ask, folder, record, write } = desk();
    const { run_id } = record("2025-03-03");
    removeOriginals(folder);
    const under = (name) => pricesIn(json(ask("replay", run_id, "--with", name, "--format", "json")));
    expect(under("@1")).toEqual(["80.000", "40.000"]);
    expect(under("fruit@2")).toEqual(["50.000", "25.000"]);
    for (const name of ["tables.yaml", "items.csv"]) write(name, FILES[name]);
    write("new.yaml", FILES["fruit.yaml"].replace("to: 0.2", "to: 0.3"));
    expect(under("new.yaml@1")).toEqual(["70.000", "35.000"]);
  });

  it("keeps the seals and worked examples", () => {
    const { archive, call, folder, record } = desk({ "fruit.examples.yaml": "format: 1\n" });
    expect(call("seal", "fruit.yaml").status).toBe(0);
    const { run_id } = record("2025-03-03");
    removeOriginals(folder);
    const store = new Archive(archive);
    const { methodology } = archivedMethodology(store, store.find(run_id).record);
    expect([...methodology.seals.byVersion.keys()]).toEqual([0, 1]);
    expect(methodology.source.companion("fruit.examples.yaml").bytes).toHaveLength(10);
  });

  it("writes a statement and reconciles", () => {
    const { ask, folder, record, write } = desk();
    const { run_id } = record("2025-03-03");
    removeOriginals(folder);
    expect(ask("report", "fruit", "--run", run_id)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("45.000"),
    });
    const reconciled = (pear) => {
      write("theirs.csv", `id,price\nAPPLE,90\nPEAR,${pear}\n`);
      return ask("reconcile", "fruit", "theirs.csv", "--run", run_id).status;
    };
    expect([reconciled(45), reconciled(46)]).toEqual([0, 1]);
  });

  it("explains any day of a range from the archived text", () => {
    const { ask, folder, record, write } = desk();
    const { run_id } = record("2025-03-03..2025-03-05");
    const explain = (name, ...more) => ask("explain", name, "PEAR", "--run", run_id, ...more);
    write("fruit.yaml", FILES["fruit.yaml"].replace("value: 0.1", "value: 0.4"));
    expect(explain("fruit").stdout).toContain("43.000");
    expect(explain("fruit.yaml")).toMatchObject({
      stdout: expect.stringContaining("28.000"),
      stderr: expect.stringContaining("has changed since the run"),
    });
    removeOriginals(folder);
    expect(explain("fruit.yaml", "--to", "2025-03-04").stdout).toContain("44.000");
    expect(explain("@1").stdout).toContain("38.000");
    expect(explain("fruit", "--date", "2025-03-04").stderr).toContain("Write --to 2025-03-04");
    expect(explain("fruit", "--to", "2025-03-06").stderr).toContain("the run did not value 2025-03-06");
    expect(explain("fruit", "--data", ".").stderr).toContain("--data does not go with --run");
  });
});

describe("a run that another release wrote", () => {
  function replayEdited(edit) {
    const { archive, ask, record } = desk();
    record("2025-03-04");
    const id = rewrite(archive, 1, ({ days: [{ results }] }) => {
      const json = JSON.parse(readFileSync(new Archive(archive).objectPath(results[0].sha256), "utf8"));
      const { columns, data } = json.outputs.prices;
      const rows = edit(data.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]]))));
      json.outputs.prices = { columns: Object.keys(rows[0]), data: rows.map(Object.values) };
      results[0].sha256 = sha256(JSON.stringify(json));
      const path = new Archive(archive).objectPath(results[0].sha256);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, JSON.stringify(json));
    });
    return { ...ask("replay", id), json: json(ask("replay", id, "--format", "json")) };
  }

  it("is identical in its figures if a column was added, a reason reworded and the rows reordered", () => {
    const { status, stdout } = replayEdited((rows) =>
      rows.reverse().map(({ assumed: _, ...row }) => ({ ...row, reason: row.reason && "old words" })),
    );
    expect(status).toBe(0);
    expect(stdout).toContain("Identical in its figures: 4 rows.\nNew since the run: prices.assumed.");
    expect(stdout).toMatch(/PEAR +reason +old words +no price for PEAR/);
  });

  it("differs by a figure, a lost column and rows on one side only", () => {
    const { status, json } = replayEdited(([apple]) => [
      { ...apple, price: "99.001", yield: "5" },
      { ...apple, id: "PLUM", yield: null },
    ]);
    expect(status).toBe(1);
    expect(
      json.figures.listed.map(({ key, column, archived, replayed }) => [key[1], column, archived, replayed]),
    ).toEqual([
      ["APPLE", "price", "99.001", "99.000"],
      ["APPLE", "yield", "5", null],
      ["PLUM", undefined, "ok", null],
      ["PEAR", undefined, null, "unpriced"],
    ]);
  });
});

describe("earlier prices from the archive", () => {
  it("come from the latest run of each earlier day, never from a draft or a later day", () => {
    const { archive, ask, call, record, write } = desk();
    record("2025-03-03");
    write("data/quotes.csv", "date,id,price\n2025-03-03,APPLE,200\n2025-03-03,PEAR,1.25\n");
    const correction = record("2025-03-03");
    call(...RUN.with(1, "fruit.yaml@2"), "--date", "2025-03-03");
    write("other.yaml", FILES["fruit.yaml"].replace("id: fruit", "id: other").replace("value: 0.1", "value: 0.9"));
    call(...RUN.with(1, "other.yaml"), "--date", "2025-03-03");
    record("2025-03-04");
    const before = filesUnder(join(archive, "objects")).length;
    const next = record("2025-03-04", "--previous-from-archive");
    expect(pricesIn(next)).toEqual(["179.000", "0.125"]);
    expect(filesUnder(join(archive, "objects"))).toHaveLength(before + 1);
    const { inputs, number } = new Archive(archive).find(next.run_id).record;
    expect([number, ...inputs.map(({ from_run }) => from_run)]).toEqual([6, null, correction.run_id]);
    record("2025-03-03", "--param", "haircut=0");
    expect(ask("replay", next.run_id).status).toBe(0);
    expect(pricesIn(record("2025-03-04", "--previous-since", "2025-03-04"))).toEqual([null, null]);
  });

  it("are not dropped in silence by a mapping", () => {
    const { call, record } = desk({ "mapping.yaml": 'format: 1\nfiles:\n  - { file: "*.json", ignore: true }\n' });
    record("2025-03-03");
    const { stderr } = call(...RUN, "--date", "2025-03-04", "--previous-from-archive", "--mapping", "mapping.yaml");
    expect(stderr).toContain("these earlier results were not read");
  });
});

describe("the archive that release 0.1.0 wrote", () => {
  const ask = (...args) => metodika([...args, "--archive", join(ROOT, "test/archive/fixtures/format-1")]);
  const numbers = (...filter) => json(ask("runs", "--format", "json", ...filter)).runs.map(({ number }) => number);

  it("is whole, and every run replays", () => {
    expect(ask("verify", "--head", "65f0c7becb093a15139fcbdf4df651b9d8107f09dc86f69ace16a1b2bc71480c").status).toBe(0);
    const { runs } = json(ask("runs", "--format", "json"));
    expect(runs.map(({ run_id }) => ask("replay", run_id).status)).toEqual([0, 0, 0]);
  });

  it("is listed and filtered", () => {
    expect(ask("runs").stdout).toMatch(/1 +[0-9a-f]{12} .* fruit@0 +2025-03-02 to 2025-03-04 +12 +2 +haircut=0.25/);
    expect(numbers("--date", "04.03.2025")).toEqual([1]);
    expect(numbers("--from", "2025-03-05")).toEqual([2]);
    expect(numbers("--to", "2025-03-03")).toEqual([1, 3]);
    expect(numbers("--methodology", "fruit@2")).toEqual([3]);
    expect(numbers("--methodology", "other")).toEqual([]);
    expect(numbers("--failed")).toEqual([1]);
  });
});
