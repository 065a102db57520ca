import type { Context } from "../types";

export interface WallClock {
  now(): number;
  step(ms: number): void;
  /** Notes a time that a callback was given, less the start of the hour, and checks that it has come. */
  note(time: number): void;
}

/** A whole hour, in milliseconds since 1970. */
export const HOUR = 1800000000000;

/** A wall clock that starts `startMs` after `HOUR`, and runs at `rate` times the speed of the case's clock. */
export function wallClock(t: Context, startMs: number, rate: number): WallClock {
  let origin = HOUR + startMs;
  const now = (): number => origin + t.now() * rate;
  return {
    now,
    step(ms): void {
      origin += ms;
    },
    note(time): void {
      t.ok(now() >= time, "it was early");
      t.note(time - HOUR);
    },
  };
}
