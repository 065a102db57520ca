// The core's own tests of its scheduler, the model tests among them, with the board's scheduler in its place.
import { beforeEach, describe, vi } from "vitest";

vi.mock("../../core/src/scheduler/index", () => import("../src/scheduler/index"));
vi.mock("../../core/src/scheduler/hear-cancel", () => import("../src/scheduler/hear-cancel"));

const FILES = [
  "arguments",
  "cancellation",
  "errors",
  "model",
  "rate-limit-options",
  "shared-wakes",
  "timer",
  "timer-options",
  "wall-clock",
];

const NOT_ON_A_BOARD = [
  // Espruino has no symbols, AggregateError, AbortSignal, async context or inspect hook.
  /Symbol\.dispose|alone or with another|Node has wrapped|share one listener|earlier listener/,
  /what the driver captures|print their state/,
  // A board has neither helper.
  /waiting in (withTimeout|ticks)/,
  // These are for servers. A board shares wakes only with a tolerance, and moves its alarm so as to sleep longer.
  /large queue|a crowd|kicks do not reach the host/,
];

beforeEach(({ task, skip }) => {
  skip(
    NOT_ON_A_BOARD.some((title) => title.test(task.fullTestName)),
    "Espruino's scheduler does not have the feature",
  );
});

describe.each(FILES)("%s", async (name) => {
  await import(`../../core/test/${name}.test.ts`);
});
