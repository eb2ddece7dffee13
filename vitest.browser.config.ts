import { defineConfig } from "vitest/config";

// The journeys wait on conditions. The limits are generous, since they are reached only when something is broken.
export default defineConfig({
  test: {
    include: ["test/browser/*.test.ts"],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 120_000, interval: 100 } },
  },
});
