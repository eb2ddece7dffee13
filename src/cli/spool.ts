import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cannotWrite } from "../data/atomic-write.ts";
import type { Spool } from "../report/results/json.ts";

const HELD_IN_MEMORY = 1 << 22;
const BLOCK_BYTES = 1 << 20;

/** Loaded on first use: a small run never needs it. */
const tmpdir = (): string => process.getBuiltinModule("node:os").tmpdir();

/** The file loses its name at once, so nothing is left behind however the process ends. */
function openNameless(): number {
  const folder = mkdtempSync(join(tmpdir(), "metodika-"));
  const descriptor = openSync(join(folder, "spool"), "w+", 0o600);
  rmSync(folder, { recursive: true, force: true });
  return descriptor;
}

function* blocksOf(descriptor: number): Generator<Uint8Array> {
  for (let position = 0; ; ) {
    const block = Buffer.allocUnsafe(BLOCK_BYTES);
    const length = readSync(descriptor, block, 0, BLOCK_BYTES, position);
    if (length === 0) return closeSync(descriptor);
    position += length;
    yield block.subarray(0, length);
  }
}

/** Keeps a little text in memory, and the rest in a temporary file. */
export function diskSpool(): Spool {
  let held = "";
  let descriptor: number | undefined;
  return {
    add(text) {
      held += text;
      if (held.length < HELD_IN_MEMORY) return;
      try {
        descriptor ??= openNameless();
        writeFileSync(descriptor, held);
      } catch (thrown) {
        throw cannotWrite(tmpdir(), thrown);
      }
      held = "";
    },
    *drain() {
      if (descriptor !== undefined) yield* blocksOf(descriptor);
      yield held;
    },
  };
}
