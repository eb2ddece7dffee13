// Streams every CSV file of a folder through papaparse, and does nothing with the rows.
import { createReadStream, readdirSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";

const [folder, rows] = process.argv.slice(2);
const header = rows === "objects";
for (const name of readdirSync(folder)) {
  await new Promise((complete, error) =>
    Papa.parse(createReadStream(join(folder, name), "utf8"), { header, step: () => {}, complete, error }),
  );
}
