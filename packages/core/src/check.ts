// Argument checks. Each returns its value, or throws an error that names the argument.
import type { Clock } from "./time/clock";

/**
 * Throws an error of that kind, which says what was wanted and what was given.
 * @hidden It is exported only for Tickwork's own packages.
 */
export function refuse(
  Kind: new (message: string) => Error,
  name: string,
  wanted: string,
  value: unknown,
): never {
  const type = typeof value;
  let shown = type === "function" ? "a function" : value && type === "object" ? "an object" : String(value);
  if (type === "string") shown = `"${value}"`;
  if (type === "bigint") shown += "n";
  throw new Kind(`${name} must be ${wanted}, got ${shown}`);
}

/**
 * Refuses anything but a number of at least `least`. NaN is refused, and Infinity is not.
 * @hidden It is exported only for Tickwork's own packages.
 */
export function checkNumber(name: string, value: number, least = -Infinity): number {
  if (typeof value !== "number") refuse(TypeError, name, "a number", value);
  // Written this way round, the test refuses NaN too.
  if (!(value >= least)) refuse(RangeError, name, value < least ? `at least ${least}` : "a number", value);
  return value;
}

/**
 * As `checkNumber`, but refuses Infinity too.
 * @hidden It is exported only for Tickwork's own packages.
 */
export function checkFinite(name: string, value: number, least?: number): number {
  if (Math.abs(checkNumber(name, value, least)) === Infinity) refuse(RangeError, name, "finite", value);
  return value;
}

/**
 * Refuses anything but a whole number in that range. Infinity counts as one: it means no limit.
 * @hidden It is exported only for Tickwork's own packages.
 */
export function checkCount(name: string, value: number, least: number, most = Infinity): number {
  if (checkNumber(name, value, least) > most) refuse(RangeError, name, `at most ${most}`, value);
  if (Math.floor(value) !== value) refuse(RangeError, name, "a whole number", value);
  return value;
}

export function checkDelay(ms: number): number {
  return checkNumber("delay (ms)", ms);
}

export function checkPeriod(ms: number): number {
  return checkNumber("period (ms)", ms, 0.001);
}

/**
 * Refuses anything but a function.
 * @hidden It is exported only for Tickwork's own packages.
 */
export function checkFunction<F>(name: string, value: F): F {
  if (typeof value !== "function") refuse(TypeError, name, "a function", value);
  return value;
}

/** Accepts any object that has the given method, such as `micros` for a Clock. */
export function checkKind<T>(name: string, wanted: string, value: T, method: keyof T): T {
  if (!value || typeof value[method] !== "function") refuse(TypeError, name, wanted, value);
  return value;
}

/**
 * Refuses an object with no `micros` method.
 * @hidden It is exported only for Tickwork's own packages.
 */
export function checkClock<C extends Clock>(clock: C): C {
  return checkKind("clock", "a Clock", clock, "micros");
}

/**
 * Returns an empty object if there are no options, and refuses a call such as `every(10, fn, 3)`.
 * @hidden It is exported only for Tickwork's own packages.
 */
export function checkOptions<O extends object>(value: O | undefined): Partial<O> {
  if (value !== undefined && typeof value !== "object") refuse(TypeError, "options", "an object", value);
  return value || {};
}
