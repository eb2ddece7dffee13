// Each job makes its data in `folder` and gives the lines of its table: a measured program, and the one it is set against.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generateKase2011 } from "./data/kase-2011.js";
import { generateKaseCurrent, KASE_DAY } from "./data/kase-current.js";
import { generateTkb } from "./data/tkb.js";
import { measure, pathTo, runOnce } from "./measure.js";

const TKB_DAY = "2025-05-14";
const { bin } = JSON.parse(readFileSync(pathTo("../package.json"), "utf8"));

const metodika = (name, ...words) => ({ name, command: [pathTo(`../${bin.metodika}`), ...words] });
const against = (base, programs) => programs.map((program) => ({ ...program, base }));

function tkbDay(folder, name, shares, lots) {
  const data = join(folder, `tkb-${shares}-${lots}`);
  const out = `${data}.csv`;
  generateTkb(data, { shares, lots, from: TKB_DAY });
  const flags = ["--data", data, "--date", TKB_DAY, "--output", "positions", "--format", "csv", "--out", out];
  return { ...metodika(name, "run", "tkb", ...flags), data, out };
}

function kaseDay(folder, name, instruments, dealsAndOrders) {
  const data = join(folder, `kase-${instruments}-${dealsAndOrders}`);
  generateKaseCurrent(data, { instruments, dealsAndOrders });
  return {
    ...metodika(name, "run", "kase-current", "--data", data, "--date", KASE_DAY, "--out", `${data}.json`),
    data,
  };
}

function disagreement(ours, theirs) {
  const [expected, found] = [ours, theirs].map(({ out }) => readFileSync(out, "utf8").trim().split(/\r?\n/));
  if (found.length !== expected.length) throw new Error(`${theirs.name} wrote another number of rows`);
  return { differing: expected.filter((line, at) => line !== found[at]).length, rows: expected.length - 1 };
}

function trust(folder) {
  execSync("npm install --no-package-lock --no-audit --no-fund", { cwd: pathTo("."), stdio: ["ignore", 2, 2] });
  const program = tkbDay(folder, "metodika", 5000, 200_000);
  const peers = ["hand-written", "zen", "json-logic"].map((name) => {
    const out = join(folder, `${name}.csv`);
    return { name, out, command: [pathTo(`peers/${name}.js`), program.data, TKB_DAY, out] };
  });
  const [ours, ...others] = measure([program, ...peers], 5);
  const checked = others.map((peer) => {
    const { differing, rows } = disagreement(ours, peer);
    if (differing > 0 && peer === others[0])
      throw new Error(`${differing} rows differ from the hand-written program's`);
    return { ...peer, remark: `${differing} of ${rows} rows differ from metodika's` };
  });
  return against(others[0], [...checked, ours]);
}

function exchange(folder) {
  const program = kaseDay(folder, "metodika", 5000, 1_000_000);
  const streams = ["objects", "arrays"].map((rows) => ({
    name: `papaparse, rows as ${rows}`,
    command: [pathTo("peers/stream.js"), program.data, rows],
  }));
  const [ours, ...bases] = measure([program, ...streams], 5);
  return [...bases, ...bases.map((base) => ({ ...ours, base }))];
}

/** The same files for a month and for a year, so that what grows is what the days cost. */
function year(folder) {
  const [kase, tkb] = [join(folder, "kase-2011"), join(folder, "tkb")];
  generateKase2011(kase, { from: "2018-01-01", to: "2018-12-31" });
  generateTkb(tkb, { shares: 500, lots: 5000, from: "2025-01-01", to: "2025-12-31" });
  const compare = (id, data, calendarYear) => {
    const range = (name, month) => {
      const days = ["--from", `${calendarYear}-${month}-01`, "--to", `${calendarYear}-12-31`];
      return metodika(`${id}, ${name}`, "run", id, "--data", data, ...days, "--out", `${data}.csv`);
    };
    const [month, whole] = measure([range("a month", "12"), range("a year", "01")], 1);
    return [month, { ...whole, base: month }];
  };
  return [...compare("kase-2011", kase, 2018), ...compare("tkb", tkb, 2025)];
}

function tenfold(folder) {
  const families = [
    [
      tkbDay(folder, "tkb, 5,000 shares, 200,000 lots", 5000, 200_000),
      tkbDay(folder, "tkb, ten times the shares and quotes", 50_000, 200_000),
      tkbDay(folder, "tkb, ten times the lots", 5000, 2_000_000),
    ],
    [
      kaseDay(folder, "kase-current, 2,000 instruments, 400,000 deals and orders", 2000, 400_000),
      kaseDay(folder, "kase-current, ten times the instruments", 20_000, 400_000),
      kaseDay(folder, "kase-current, ten times the deals and orders", 2000, 4_000_000),
    ],
  ];
  return families.flatMap((programs) => {
    const [base, ...larger] = measure(programs, 3);
    return [base, ...against(base, larger)];
  });
}

function startUp() {
  const examples = Object.entries({
    tkb: "2025-03-31",
    "region-trust": "2023-03-31",
    "kase-current": "2024-02-23",
    "kase-2011": "2013-04-03",
  });
  const programs = [
    { name: "empty Node process", command: ["-e", ""] },
    metodika("check tkb", "check", "tkb"),
    ...examples.map(([id, date]) =>
      metodika(`the ${id} example`, "run", id, "--data", pathTo(`../examples/${id}/data`), "--date", date),
    ),
  ];
  const [empty, ...ours] = measure(
    programs.map((program) => ({ ...program, bare: true })),
    41,
  );
  return [empty, ...against(empty, ours)];
}

/** The first is meant to fail: it is past the limit on the length of a list. */
function largest(folder) {
  const programs = [
    () => tkbDay(folder, "tkb, 12,000,000 lots", 5000, 12_000_000),
    () => kaseDay(folder, "kase-current, 16,000,000 deals and orders", 5000, 16_000_000),
  ];
  return programs.map((prepare) => {
    const program = prepare();
    const run = runOnce(program);
    return { ...program, ...run, remark: run.failure?.trim().split("\n")[0] };
  });
}

export const JOBS = {
  trust: { title: "tkb clause 12: 5,000 shares, 100,000 quotes and 200,000 lots, to CSV", run: trust },
  exchange: { title: "A kase-current day: 5,000 instruments and 1,000,000 deals and orders, to JSON", run: exchange },
  year: { title: "Daily valuation of 500 instruments, with 5,000 lots under tkb, to CSV", run: year },
  tenfold: { title: "Ten times the data", run: tenfold },
  "start-up": { title: "Start-up", run: startUp },
  largest: { title: "The largest days", run: largest, onlyByName: true },
};
