import { defineConfig } from "vitest/config";

// An install builds every package from nothing.
const TIME_LIMIT_MS = 1_200_000;

export default defineConfig({
  test: {
    globalSetup: "test/support/snapshot.ts",
    fileParallelism: false,
    testTimeout: TIME_LIMIT_MS,
    hookTimeout: TIME_LIMIT_MS,
  },
});
