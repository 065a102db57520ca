/** Converts milliseconds to the nearest microsecond. Espruino's Math.round is wrong on large or negative numbers. */
export function toMicros(ms: number): number {
  return Math.floor(ms * 1000 + 0.5);
}

/** Converts a wait to microseconds in the same way. A negative wait becomes 0. */
export function waitMicros(ms: number): number {
  return ms > 0 ? toMicros(ms) : 0;
}
