// Preloaded into the command. KILL_AT sends a real SIGKILL at the Nth change to the disk, halfway through it if it is
// a write. MEET_IN holds each process just before it takes a run's number, until MEET_COUNT of them have come.
const fs = require("node:fs");
const { KILL_AT, MEET_IN, MEET_COUNT } = process.env;
const real = { ...fs };
let left = Number(KILL_AT);

function meet() {
  real.writeFileSync(`${MEET_IN}/${process.pid}`, "");
  const pause = new Int32Array(new SharedArrayBuffer(4));
  for (let tries = 0; tries < 6000 && real.readdirSync(MEET_IN).length < Number(MEET_COUNT); tries++)
    Atomics.wait(pause, 0, 0, 10);
}

for (const name of ["mkdirSync", "writeFileSync", "renameSync", "rmSync"]) {
  fs[name] = (target, second, ...rest) => {
    if (--left === 0) {
      if (name === "writeFileSync") real[name](target, second.slice(0, second.length / 2));
      process.kill(process.pid, "SIGKILL");
    }
    if (MEET_IN && name === "renameSync" && /runs.\d+$/.test(second)) meet();
    return real[name](target, second, ...rest);
  };
}
require("node:module").syncBuiltinESMExports();
