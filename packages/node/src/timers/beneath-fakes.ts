import { promisesModule, timersModule } from "../real-timers";

/** The global functions that fakes replace. */
export const GLOBALS = [
  "setTimeout",
  "setInterval",
  "setImmediate",
  "clearTimeout",
  "clearInterval",
  "clearImmediate",
] as const;

/** Where @sinonjs/fake-timers, and so Vitest and Jest, keep what they will put back. A global is in `_<name>`. */
interface SinonClock {
  methods?: string[];
  timersModuleMethods?: { methodName: string }[];
  timersPromisesModuleMethods?: { methodName: string }[];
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
 * Calls `work` with fake timers lifted. Whichever functions it leaves are those that the fakes later put back.
 * The mocks of node:test cannot be lifted, and stay.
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
