import { refusal } from "../values/diagnostics.ts";

const MEGABYTE = 1024 * 1024;
/** Under the 80 % at which V8 itself gives up if collecting garbage frees too little. */
const FULLEST = 0.75;
/** The part of Node's limit that is kept for new objects. */
const NURSERY = 48 * MEGABYTE;

/** Node would otherwise end the process with a dump of its own stack. */
export function refuseIfMemoryIsShort(): void {
  // Loaded on first use: a small run never gets here.
  const v8 = process.getBuiltinModule("node:v8");
  const { used_heap_size: used, heap_size_limit: limit } = v8.getHeapStatistics();
  if (used < FULLEST * (limit - NURSERY)) return;
  const megabytes = Math.round((limit - NURSERY) / MEGABYTE);
  throw refusal(`this needs more than the ${megabytes} MB of memory that Node allows`, {
    remedy: `Look for rules that build huge lists or texts, or set NODE_OPTIONS=--max-old-space-size=${2 * megabytes}.`,
  });
}
