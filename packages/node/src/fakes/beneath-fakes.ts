import { isFake } from "@tickwork/core/host";
import { promisesModule, timersModule } from "./real-timers";

/** The global functions that fakes replace. */
const GLOBALS = [
  "setTimeout",
  "setInterval",
  "setImmediate",
  "clearTimeout",
  "clearInterval",
  "clearImmediate",
] as const;

/** Where @sinonjs/fake-timers, and so Vitest and Jest, keep the originals. That of a global is in `_<name>`. */
interface SinonClock {
  methods?: string[];
  timersModuleMethods?: { methodName: string }[];
  timersPromisesModuleMethods?: { methodName: string }[];
}

export function areFaked(): boolean {
  return GLOBALS.some((name) => isFake(globalThis[name]));
}

function swap(owner: object, name: string, store: object, key: string): void {
  const installed: unknown = Reflect.get(owner, name);
  Reflect.set(owner, name, Reflect.get(store, key));
  Reflect.set(store, key, installed);
}

function swapAll(clock: SinonClock): void {
  for (const name of GLOBALS) if (clock.methods?.includes(name)) swap(globalThis, name, clock, `_${name}`);
  for (const saved of clock.timersModuleMethods ?? [])
    swap(timersModule, saved.methodName, saved, "original");
  for (const saved of clock.timersPromisesModuleMethods ?? [])
    swap(promisesModule, saved.methodName, saved, "original");
}

/**
 * Calls `work` with the original functions put back for the moment. If it replaces any, the fakes will restore those
 * replacements when they are removed. The mocks of node:test hide their originals, and so stay in place.
 */
export function beneathFakes<T>(work: () => T): T {
  const clock =
    GLOBALS.map((name) => (globalThis[name] as { clock?: SinonClock })?.clock).find(Boolean) ?? {};
  swapAll(clock);
  try {
    return work();
  } finally {
    swapAll(clock);
  }
}
