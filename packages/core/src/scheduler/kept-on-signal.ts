const KEY = "tickwork.kept";

/**
 * Returns a signal's one instance of a class, and makes it if need be. It is kept on the signal, so that all schedulers
 * find it and the core needs no table. Each copy of the core has its own classes, and so its own instances.
 */
export function keptOn<T>(signal: object, Class: new (...args: never[]) => T, make: () => T): T {
  const kept = (signal as { [KEY]?: unknown[] })[KEY] || [];
  for (const each of kept) if (each instanceof Class) return each;
  const made = make();
  // This fails on a frozen signal, and then each call makes another instance.
  Reflect.defineProperty(signal, KEY, { value: [...kept, made], writable: true });
  return made;
}
