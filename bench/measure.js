import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// Settings such as NODE_OPTIONS or NODE_EXTRA_CA_CERTS slow even an empty process, which would flatter every ratio.
const ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")));

/** `bare` leaves out the hook that reports memory, which slows an empty process enough to flatter a ratio to it. */
export function runOnce({ command, bare }) {
  const started = performance.now();
  const { status, signal, stderr, output } = spawnSync(
    process.execPath,
    bare ? command : ["-r", pathTo("peak-memory.cjs"), ...command],
    {
      env: ENVIRONMENT,
      stdio: ["ignore", "ignore", "pipe", "pipe"],
    },
  );
  const seconds = (performance.now() - started) / 1000;
  const failure = status === 0 ? undefined : `exit ${status ?? signal}: ${stderr}`;
  return { seconds, megabytes: Number(output[3]) / 1024, failure };
}

function runToEnd(program) {
  const run = runOnce(program);
  if (run.failure) throw new Error(`${program.name} failed with ${run.failure}`);
  return run;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each program's median time and peak memory. They take turns, so that a busy minute weighs on all alike. */
export function measure(programs, rounds) {
  const runs = Array.from({ length: rounds }, () => programs.map(runToEnd));
  return programs.map((program, position) => ({
    ...program,
    seconds: median(runs.map((round) => round[position].seconds)),
    megabytes: Math.max(...runs.map((round) => round[position].megabytes)),
  }));
}
