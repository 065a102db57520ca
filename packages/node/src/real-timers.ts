import timers from "node:timers";
import { isFake, unfaked } from "@tickwork/core/host";

const NAMES = ["setTimeout", "clearTimeout", "setImmediate", "clearImmediate"] as const;

type RealTimers = Partial<Pick<typeof timers, (typeof NAMES)[number]>>;

const found: Record<string, unknown> = {};

/**
 * Node's own timer functions, as they were first seen. node:test's mocks leave no way to those that they replace,
 * so after an import under them, one is missing until its mock has gone.
 */
export function realTimers(): RealTimers {
  for (const name of NAMES) {
    if (found[name]) continue;
    // Other fakes replace the functions of node:timers too, but keep the originals only of the global ones.
    const candidate = isFake(timers[name]) ? unfaked(globalThis, name) : unfaked(timers, name);
    if (!isFake(candidate)) found[name] = candidate;
  }
  return found;
}
