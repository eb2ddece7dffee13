// npm run bench [-- job …]: times whole processes on generated data, and prints a Markdown table for each job.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, loadavg, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { JOBS } from "./jobs.js";

function lineOf({ name, seconds, megabytes, base, remark = "" }) {
  const ratio = base ? `${(seconds / base.seconds).toFixed(2)} × ${base.name}` : "";
  return `| ${name} | ${seconds.toPrecision(3)} | ${megabytes ? megabytes.toFixed(0) : ""} | ${ratio} | ${remark} |`;
}

function runJob({ title, run }) {
  const folder = mkdtempSync(join(tmpdir(), "metodika-bench-"));
  try {
    console.log(`\n${title} (load average at the start: ${loadavg()[0].toFixed(1)})\n`);
    const lines = run(folder).map(lineOf);
    console.log(["| Program | Seconds | Peak MB | Ratio | |", "| --- | --: | --: | --- | --- |", ...lines].join("\n"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(JOBS, name));
if (unknown) {
  console.error(`There is no job "${unknown}". The jobs are: ${Object.keys(JOBS).join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0]?.model}, ${(totalmem() / 2 ** 30).toFixed(0)} GB, Node ${process.version}`);
const usual = Object.values(JOBS).filter(({ onlyByName }) => !onlyByName);
for (const job of asked.length > 0 ? asked.map((name) => JOBS[name]) : usual) runJob(job);
