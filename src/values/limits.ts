const MEGABYTE = 1024 * 1024;

/** Each is well above real use; `docs/limits.md` lists them. */
export const LIMITS = {
  methodologyBytes: 2 * MEGABYTE,
  dataFileBytes: 500 * MEGABYTE,
  unpackedWorkbookBytes: 500 * MEGABYTE,
  yamlDepth: 64,
  formulaDepth: 100,
  /** Rules calling rules: as written, and as computed, recursion included. */
  callDepth: 200,
  recursionDepth: 400,
  rangeDays: 7500,
  listLength: 10_000_000,
  rangeLength: 2_000_000,
  textLength: 100_000,
  /** Rule calls and list items visited for one result row: a fixed allowance, and more for each row of input. */
  workPerRow: 5_000_000,
  workPerInputRow: 100,
} as const;

/** Long formulas within deep calls can exhaust the stack although each is within its own limit. */
export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes("call stack");
}
