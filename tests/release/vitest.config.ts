import { mergeConfig } from "vitest/config";
import shared from "../../vitest.config.ts";

// An install builds every package from nothing.
const TIME_LIMIT_MS = 1_200_000;

export default mergeConfig(shared, {
  test: {
    globalSetup: "test/support/snapshot.ts",
    fileParallelism: false,
    testTimeout: TIME_LIMIT_MS,
    hookTimeout: TIME_LIMIT_MS,
  },
});
