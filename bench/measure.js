import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// Settings such as NODE_OPTIONS or NODE_EXTRA_CA_CERTS slow even an empty process, which would flatter every ratio.
const ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")));

function runOnce({ name, command }) {
  const started = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, ["-r", pathTo("peak-memory.cjs"), ...command], {
    env: ENVIRONMENT,
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${name} exited with ${status}:\n${stderr}`);
  return { seconds, megabytes: Number(output[3]) / 1024 };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each program's median time and peak memory. They take turns, so that a busy minute weighs on all alike. */
export function measure(programs, rounds) {
  const runs = Array.from({ length: rounds }, () => programs.map(runOnce));
  return programs.map((program, position) => ({
    ...program,
    seconds: median(runs.map((round) => round[position].seconds)),
    megabytes: Math.max(...runs.map((round) => round[position].megabytes)),
  }));
}
