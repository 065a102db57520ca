import type { Reporter, TestCase, TestModule } from "vitest/node";
import { formatSkips } from "./skips.mjs";

/** Prints why Vitest skipped tests. A test gives its reason with `skip(condition, reason)` from its context. */
export const skipReporter: Reporter = {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    for (const line of formatSkips(skipped.flatMap((test) => reasonFor(test) ?? []))) console.log(line);
    for (const test of skipped.filter((each) => !reasonFor(each)))
      console.log(`Skipped with no reason: ${test.module.relativeModuleId} > ${test.fullName}`);
  },
};

function reasonFor(test: TestCase): string | undefined {
  const result = test.result();
  if (result.state === "skipped" && result.note) return result.note;
  return test.project.globalConfig.testNamePattern && "the name does not match -t";
}
