import { mergeConfig } from "vitest/config";
import shared from "../../vitest.config.ts";

// A release builds every package from nothing.
const TIME_LIMIT_MS = 1_200_000;

export default mergeConfig(shared, {
  test: {
    globalSetup: "../release/test/support/snapshot.ts",
    fileParallelism: false,
    testTimeout: TIME_LIMIT_MS,
    hookTimeout: TIME_LIMIT_MS,
  },
});
