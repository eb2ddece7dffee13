import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { grain, serve } from "./serving.ts";

const data = (set, period) => ({ set, period, uploads: [], reading: {} });
const ask = (chosen, key = "bundled:grain") => ({ methodology: { key }, data: chosen, language: "en" });
const key = (date) => ({ date, borrower: "Dala Agro", number: "ZR-101" });
const grainFiles = () => ({ "receipts.csv": grain("data/receipts.csv"), "sales.csv": grain("data/sales.csv") });

test("reports each day of a range, and explains a row of a day that is not the last", async () => {
  const { send, job } = await serve();
  const range = ask(data("example:grain", { from: "2025-09-08", to: "2025-09-10" }));
  const { text } = await send("/api/jobs/run", { body: JSON.stringify(range) });
  const lines = text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const { stamp } = lines.pop().result;
  expect(lines.map(({ progress }) => progress)).toEqual([1, 2, 3].map((done) => ({ done, total: 3 })));
  const { result } = await job("explain", { ...range, stamp, output: "collateral", key: key("2025-09-09") });
  // 1,200 t at the day's one sale, 97,000.
  expect(result.explanation.rows[0].row.value).toBe("116400000.00");
  const sales = result.tables.find(({ name }) => name === "sales");
  expect(sales.rows).toContainEqual({
    file: "data/sales.csv",
    line: 4,
    cells: ["3", "2025-09-09", "wheat", "97000", "250"],
  });
});

test("takes a dropped file in place of its namesake among the data", async () => {
  const { send, job } = await serve(["--data", folderWith(grainFiles())]);
  const upload = await send("/api/uploads", { body: "ref,date,crop,price,tonnes\n8,2025-09-16,wheat,1000,300\n" });
  const uploads = [{ id: JSON.parse(upload.text).result, path: "sales.csv" }];
  const { result } = await job("run", ask({ ...data("given", { date: "2025-09-16" }), uploads }));
  expect(result.outputs[0].rows[0]).toContain("1200000.00");
});

test("does not explain results by files that have changed since", async () => {
  const folder = folderWith(grainFiles());
  const { job } = await serve(["--data", folder]);
  const day = ask(data("given", { date: "2025-09-16" }));
  const { stamp } = (await job("run", day)).result;
  writeFileSync(join(folder, "sales.csv"), grain("data/sales.csv").replace("98000", "99000"));
  // (99,000 × 300 + 102,000 × 75) / 375 × 1,200 t
  expect((await job("run", day)).result.outputs[0].rows[0]).toContain("119520000.00");
  const { problems } = await job("explain", { ...day, stamp, output: "collateral", key: key("2025-09-16") });
  expect(problems[0].message).toBe("the files have changed since these results were computed");
});

test("ends a job whose connection is closed, and answers other lanes meanwhile", async () => {
  // A million divisions on each of 7,305 days: hours of work, which the next job would have to wait for.
  const endless = `format: 1
id: endless
tables:
  items: { key: [n], columns: { n: { type: number, required: true } } }
outputs:
  sums:
    key: [n]
    result: total
    columns: { n: {}, total: {} }
    rows:
      items:
        each: item in [first for first in items if first.n < 10]
        cells: { n: item.n, total: "sum(other.n / (item.n + 1) for other in items)" }
`;
  const items = `n\n${Array.from({ length: 100_000 }, (_, n) => n).join("\n")}\n`;
  const folder = folderWith({ "endless.yaml": endless, "data/items.csv": items });
  const { open, job } = await serve(["--methodologies", folder, "--data", join(folder, "data")]);
  const long = ask(data("given", { from: "2005-01-01", to: "2024-12-31" }), "own:endless.yaml");
  const request = open("/api/jobs/run")
    .on("error", () => {})
    .end(JSON.stringify(long));
  const [response] = await once(request, "response");
  expect(
    String(
      await once(
        response.on("error", () => {}),
        "data",
      ),
    ),
  ).toContain('"total":7305');
  expect((await job("catalogue", {})).result.folder).toBe(folder);
  request.destroy();
  expect((await job("run", ask(data("example:grain", { date: "2025-09-16" })))).result.methodology).toBe("grain");
});
