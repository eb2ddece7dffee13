import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { BIN, folderWith, metodika } from "../support/cli.ts";

const METHODOLOGY = `
format: 1
id: growth
tables:
  items: { key: [id], columns: { id: { type: text, required: true }, start: { type: number } } }
  previous:
    key: [date, id]
    columns: { date: { type: date, required: true }, id: { type: text, required: true }, price: { type: number } }
outputs:
  prices:
    key: [id]
    result: price
    columns: { id: {}, price: {} }
    rows:
      all:
        each: item in items
        cells:
          id: item.id
          price: item.start + sum(old.price for old in previous if old.id == item.id) / 3
    feeds: { table: previous, columns: { date: date, id: id, price: price } }
`;
const ITEMS = "id,start\n=Сбер,-1.234\n007,123456789012.1234567891\n_x0041_,0.0000001\nb,123456.1234567891\n";
const RUN = ["run", "growth.yaml", "--data", "items.csv"];
const RANGE = [...RUN, "--from", "2025-03-03", "--to", "2025-03-05"];
const folder = (items = ITEMS) => folderWith({ "growth.yaml": METHODOLOGY, "items.csv": items });
const pricesOf = ({ stdout }) => JSON.parse(stdout).outputs.prices;

it.each(["csv", "json", "xlsx"])("reads saved %s back with the effect of a range", (format) => {
  const cwd = folder();
  const whole = pricesOf(metodika([...RANGE, "--format", "json"], { cwd }));
  metodika([...RUN, "--from", "2025-03-03", "--to", "2025-03-04", "--out", `saved.${format}`], { cwd });
  const last = metodika([...RUN, `saved.${format}`, "--date", "2025-03-05", "--format", "json"], { cwd });
  expect(last.stderr).toBe("");
  expect(pricesOf(last)).toEqual(whole.slice(-4));
  // -1.234 × (4/3)², rounded to ten places on each day.
  expect(pricesOf(last).find(({ id }) => id === "=Сбер").price).toBe("-2.1937777778");
});

it.each(["table", "csv", "json", "xlsx"])("writes the same %s under any TZ and LANG", (format) => {
  const cwd = folder();
  const bytesUnder = (env) => {
    expect(metodika([...RANGE, "--format", format, "--out", "result"], { cwd, env }).status).toBe(0);
    return readFileSync(join(cwd, "result"));
  };
  expect(bytesUnder({ TZ: "Pacific/Kiritimati", LANG: "ru_RU.UTF-8", LC_ALL: "ru_RU.UTF-8" })).toEqual(
    bytesUnder({ TZ: "America/Los_Angeles", LANG: "C", LC_ALL: "C" }),
  );
});

it("lists reasons beneath the table, counts the rows and exits with 1", () => {
  const { status, stdout } = metodika([...RUN, "--date", "2025-03-03"], { cwd: folder("id,start\na,1\nb,\nc,2\n") });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^b +unpriced +\[1\]$[\s\S]*^\[1\] Reason: [\s\S]*^ok +2\nunpriced +1\n$/m);
});

it("ends quietly when the reader closes the pipe", async () => {
  const child = spawn(process.execPath, [BIN, ...RANGE, "--format", "csv"], { cwd: folder() });
  child.stdout.destroy();
  const [errors, [code]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([errors.join(""), code]).toEqual(["", 0]);
});
