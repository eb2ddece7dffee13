// What the three programs for clause 12 share: reading, the joins that no rule engine does, and writing.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";

export const [folder, date, out] = process.argv.slice(2);

const HEADER = "date,portfolio,item,version,status,quantity,value,tag,clause,reason,assumed,warnings";

function read(table) {
  const text = readFileSync(join(folder, `${table}.csv`), "utf8");
  return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
}

function groupBy(rows, column) {
  const groups = new Map();
  for (const row of rows) {
    const group = groups.get(row[column]);
    if (group) group.push(row);
    else groups.set(row[column], [row]);
  }
  return groups;
}

function latest(rows = [], column) {
  let best;
  for (const row of rows) if (row[column] && row.date <= date && (!best || row.date > best.date)) best = row;
  return best && { price: best[column], age: (Date.parse(date) - Date.parse(best.date)) / 86_400_000 };
}

/** For each share, its latest market price, average price and appraisal, each with its age in days. */
export function readShares() {
  const quotes = groupBy(read("quotes"), "id");
  const appraisals = groupBy(read("appraisals"), "id");
  return read("instruments").map(({ id }) => ({
    id,
    market: latest(quotes.get(id), "market_price3"),
    average: latest(quotes.get(id), "wap"),
    expert: latest(appraisals.get(id), "price"),
  }));
}

/** Each portfolio's positions, in the order of the result. A position adds up its lots at all custodians. */
export function* readPortfolios() {
  const portfolios = groupBy(read("holdings"), "portfolio");
  for (const portfolio of [...portfolios.keys()].sort()) {
    const quantities = new Map();
    for (const { id, quantity } of portfolios.get(portfolio)) {
      quantities.set(id, (quantities.get(id) ?? 0) + Number(quantity));
    }
    yield [...quantities.keys()].sort().map((id) => ({ portfolio, id, quantity: quantities.get(id) }));
  }
}

export function lineOf({ portfolio, id, quantity }, value, { clause }) {
  return `${date},${portfolio},${id},0,ok,${quantity},${value},${clause === "12.e" ? "expert" : "market"},${clause},,,`;
}

export function writeLines(lines) {
  writeFileSync(out, `${HEADER}\n${lines.join("\n")}\n`);
}
