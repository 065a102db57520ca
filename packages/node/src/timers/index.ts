import { dropIn } from "./drop-in";

const { timers } = dropIn;

/** Node's `setTimeout`, but never early, with fractions of a millisecond, and with no longest delay. */
export const setTimeout = timers.setTimeout as typeof globalThis.setTimeout;

/** Node's `setInterval`, exact in the same ways. It does not drift, and skips what a stall made it miss. */
export const setInterval = timers.setInterval as typeof globalThis.setInterval;

/** Clears one of these timers or one of Node's own, by its handle or its number. */
export const clearTimeout = timers.clearTimeout as typeof globalThis.clearTimeout;

/** The same as `clearTimeout`. */
export const clearInterval = timers.clearInterval as typeof globalThis.clearInterval;

/** The four functions as one object, as `node:timers` has them. */
export default { setTimeout, setInterval, clearTimeout, clearInterval };
