// Vitest finds this file from the folder of any package that has no Vite or Vitest configuration of its own.
import { configDefaults, defineConfig } from "vitest/config";
import { skipReporter } from "./tooling/test-run/src/skip-reporter.ts";
import { WIDE_SUFFIX } from "./tooling/test-run/src/tiers.mjs";

const tier = process.env.TEST_TIER;
const wideFiles = [`**/*${WIDE_SUFFIX}`];

export default defineConfig({
  test: {
    include: tier === "wide" ? wideFiles : configDefaults.include,
    exclude: [...configDefaults.exclude, ...(tier === "quick" ? wideFiles : [])],
    // The default leaves one core idle. Packages with live timer tests pass --no-file-parallelism instead.
    maxWorkers: "100%",
  },
  // Added by a plugin, so that --reporter does not replace it.
  plugins: [
    {
      name: "skip-reasons",
      configureVitest: ({ vitest }) => void vitest.config.reporters.push(skipReporter),
    },
  ],
});
