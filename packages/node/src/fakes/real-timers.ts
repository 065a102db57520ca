import { isFake, unfaked } from "@tickwork/core/host";
import { imitatorName } from "../addon";
import { builtin } from "../builtin";
import { type RealTimers, timersBehindMocks } from "./behind-mocks";

// Importing these two would fix their named exports for the whole program, and hide later fakes from it.
export const timersModule: typeof import("node:timers") = builtin("node:timers");
export const promisesModule: typeof import("node:timers/promises") = builtin("node:timers/promises");

const NAMES = ["setTimeout", "clearTimeout", "setImmediate", "clearImmediate"] as const;

type TimerFunction = (...args: never[]) => unknown;

const found: Partial<Record<keyof RealTimers, TimerFunction>> = {};
const IDLE_HANDLE = { ref(): void {}, unref(): void {} };

function find(name: keyof RealTimers): TimerFunction | undefined {
  if (found[name]) return found[name];
  // Most fakes replace the functions of node:timers too, but only the global originals can be found again.
  const candidate = unfaked(isFake(timersModule[name]) ? (globalThis as RealTimers) : timersModule, name);
  if (!isFake(candidate)) found[name] = candidate;
  else if (!imitatorName()) found[name] = timersBehindMocks(promisesModule.scheduler)[name];
  return found[name];
}

/**
 * The host's own timer functions, whichever fakes are installed. On Bun, node:test's mocks leave no way to them,
 * so after an import under those, a function does nothing until its mock has gone.
 */
export function realTimers(): RealTimers {
  const orLater = (name: keyof RealTimers): TimerFunction =>
    find(name) ?? ((...args: never[]): unknown => find(name)?.(...args) ?? IDLE_HANDLE);
  return Object.fromEntries(NAMES.map((name) => [name, orLater(name)])) as RealTimers;
}
