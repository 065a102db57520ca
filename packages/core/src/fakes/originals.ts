// Tells a fake timer function from a real one, and finds the real one behind it.

/** The global object, as far as fake timers touch it. */
export interface FakeHost {
  /** The function whose replacement shows that fakes have been installed. */
  setTimeout: unknown;
  /** It tells which fakes those are, if a spy hides that on `setTimeout`. */
  clearTimeout?: unknown;
  /** Bun's fakes keep their time here. */
  performance?: unknown;
}

/** @sinonjs/fake-timers, and so Vitest and Jest, put their clock on each function that they fake. Bun puts `true`. */
type Marked = { name?: string; clock?: object | true } | undefined;

/** Where Tickwork's own replacement for a host's function keeps the original. Every copy of Tickwork reads it. */
const ORIGINAL = "tickwork.host";

/** The `clock` property by which a tool marks `value` as its fake, if it has one. */
export function markOf(host: FakeHost, value: unknown): object | true | undefined {
  // A spy on a fake, which Jest's manual suggests for setTimeout, lacks the mark. Then clearTimeout still has it.
  return (value as Marked)?.clock ?? (host.clearTimeout as Marked)?.clock;
}

/** Whether a timer function is a fake from Vitest, Jest, `@sinonjs/fake-timers`, node:test or Bun. */
export function isFake(timerFunction: unknown): boolean {
  // The mocks of node:test have no mark, but they are bound private methods, which shows in their names.
  return !!(timerFunction as Marked)?.clock || !!(timerFunction as Marked)?.name?.startsWith("bound #");
}

/**
 * `owner[name]` as the host supplied it, even while fake timers are installed. Build the driver that you give to
 * {@link followFakeTimers} on these. The fakes of node:test and Bun hide the original, so test the result with
 * {@link isFake}, and keep one from before they were installed.
 */
export function unfaked<Owner, Name extends keyof Owner & string>(owner: Owner, name: Name): Owner[Name] {
  const originals = markOf(owner as FakeHost, owner[name]) as Record<string, Owner[Name]> | undefined;
  const found = originals?.[`_${name}`] ?? owner[name];
  return (found as Record<symbol, Owner[Name]> | undefined)?.[Symbol.for(ORIGINAL)] ?? found;
}

/** Has `unfaked` see through a replacement of Tickwork's own, so that no driver ends up waiting on itself. */
export function keepOriginal(replacement: object, original: unknown): void {
  Object.defineProperty(replacement, Symbol.for(ORIGINAL), { value: original });
}
