import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BIN, folderWith, metodika } from "../support/cli.ts";

/** A day's quote less a haircut, or else the last price less 1. Amendment 1 raises the haircut from 10% to 20%. */
export const FILES = {
  "fruit.yaml": `format: 1
id: fruit
title: Fruit
effective: 2025-01-01
include: [tables.yaml]
subjects: { item: items }
parameters:
  haircut: { value: 0.1 }
rules:
  quote:
    for: item
    find: q in quotes
    where: { same: q.id == item.id, today: q.date == date }
  last_price:
    for: item
    find: p in previous
    where: { same: p.id == item.id, earlier: p.date < date }
    order_by: [p.date desc]
  price:
    for: item
    missing: { en: "no price for {item.id}", ru: "нет цены {item.id}" }
    first_of:
      quoted: { clause: "1", value: quote.price * (1 - haircut) }
      carried: { clause: "2", value: last_price.price - 1 }
outputs:
  prices:
    key: [id]
    result: price
    columns: { id: {}, price: { places: 3 }, clause: {} }
    rows:
      all: { each: item in items, cells: { id: item.id, price: price, clause: clause_of(price) } }
    feeds: { table: previous, columns: { date: date, id: id, price: price } }
  weights:
    key: [id]
    result: weight
    columns: { id: {}, weight: {} }
    rows:
      all: { each: item in items, cells: { id: item.id, weight: item.weight } }
amendments:
  - number: 1
    effective: 2025-06-01
    summary: A larger haircut.
    changes:
      - { set: parameters.haircut.value, to: 0.2 }
  - number: 2
    draft: true
    summary: Working days only, and a haircut of a half.
    changes:
      - { insert: calendar, value: OWN }
      - { set: parameters.haircut.value, to: 0.5 }
`,
  "tables.yaml": `format: 1
tables:
  items:
    key: [id]
    reference: items.csv
    columns: { id: { type: text, required: true }, weight: { type: number } }
  quotes:
    key: [date, id]
    columns: { date: { type: date, required: true }, id: { type: text, required: true }, price: { type: number } }
  previous:
    key: [date, id]
    columns: { date: { type: date, required: true }, id: { type: text, required: true }, price: { type: number } }
`,
  "items.csv": "id,weight\nAPPLE,1\nPEAR,2\n",
  "calendars/OWN.yaml": "format: 1\nfrom: 2025-01-01\nto: 2025-12-31\n",
  "data/quotes.csv": "date,id,price\r\n2025-03-03,APPLE,100\r\n2025-03-03,PEAR,50\r\n2025-03-04,APPLE,110\r\n",
};

export const RUN = ["run", "fruit.yaml", "--data", "data", "--archive", "archive"];

/** A folder with the methodology and its data, and commands that run in it. */
export function desk(files = {}) {
  const folder = folderWith({ ...FILES, ...files });
  const call = (...args) => metodika(args, { cwd: folder });
  return {
    folder,
    archive: join(folder, "archive"),
    call,
    ask: (...args) => call(...args, "--archive", "archive"),
    write: (name, text) => writeFileSync(join(folder, name), text),
    record(date, ...more) {
      const period = date.includes("..") ? ["--from", date.slice(0, 10), "--to", date.slice(12)] : ["--date", date];
      const { stdout, stderr } = call(...RUN, ...period, "--format", "json", ...more);
      if (!stdout) throw new Error(stderr);
      return JSON.parse(stdout);
    },
  };
}

export const pricesIn = ({ outputs }) => outputs.prices.map(({ price }) => price);
export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())
    .sort();
}

/** Edits a record and names it by its new hash, as another release or a forger would have written it. */
export function rewrite(archive, number, edit) {
  const [file] = filesUnder(join(archive, "runs", String(number).padStart(8, "0")));
  const record = JSON.parse(readFileSync(file, "utf8"));
  edit(record);
  const text = JSON.stringify(record);
  writeFileSync(file, text);
  renameSync(file, join(file, "..", `${sha256(text)}.json`));
  return sha256(text);
}

export function start(cwd, args, { node = [], env = {} } = {}) {
  return new Promise((resolve) => {
    const child = spawn(process.execPath, [...node, BIN, ...args], {
      cwd,
      env: { ...process.env, ...env },
      stdio: "ignore",
    });
    child.on("exit", (status, signal) => resolve({ status, signal }));
  });
}
