const MEGABYTE = 1024 * 1024;

/** Each is well above real use; `docs/limits.md` lists them. */
export const LIMITS = {
  methodologyBytes: 2 * MEGABYTE,
  dataFileBytes: 500 * MEGABYTE,
  unpackedWorkbookBytes: 500 * MEGABYTE,
  yamlDepth: 64,
  formulaDepth: 100,
  /** Rules calling rules, recursion included. */
  callDepth: 200,
  rangeDays: 7500,
  listLength: 10_000_000,
  textLength: 100_000,
  /** Rule calls and list items visited for one result row: a fixed allowance, and more for each row of input. */
  workPerRow: 5_000_000,
  workPerInputRow: 100,
} as const;
