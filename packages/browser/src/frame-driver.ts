import type { Alarm, NamedDriver } from "@tickwork/core";
import { frameRetryMicros } from "./fakes";

/** Frames are asked for only this close to a deadline, so a long wait does not keep the display busy. */
const LEAD_MICROS = 20_000;
const FRAME_MICROS = 16_667;

/** Returns a driver with the clock of `base`, which wakes in the first animation frame at or after each deadline. */
export function createFrameDriver(base: NamedDriver): NamedDriver {
  if (typeof requestAnimationFrame !== "function") return atFrameRate(base);

  function createAlarm(wake: () => void): Alarm {
    // This alarm sleeps through the wait until it is time to ask for frames.
    const approach = base.createAlarm((): void => {
      cancelFrame?.();
      arm();
    });
    let at = 0;
    let keep = false;
    let cancelFrame: (() => void) | undefined;

    function requestFrame(): void {
      const cancel = cancelAnimationFrame;
      const id = requestAnimationFrame((): void => {
        cancelFrame = undefined;
        wake();
      });
      cancelFrame = (): void => {
        cancelFrame = undefined;
        cancel(id);
      };
    }

    function arm(): void {
      const now = base.micros();
      if (at - now > LEAD_MICROS) {
        cancelFrame?.();
        approach.set(at - LEAD_MICROS, keep);
        return;
      }
      if (!cancelFrame) requestFrame();
      const retry = frameRetryMicros();
      if (retry) approach.set(now + retry, keep);
      else approach.clear();
    }

    function set(atMicros: number, keepAlive: boolean): void {
      at = atMicros;
      keep = keepAlive;
      arm();
    }

    function clear(): void {
      cancelFrame?.();
      approach.clear();
    }

    return { ...approach, set, clear };
  }

  return { name: "requestAnimationFrame", resolution: base.resolution, micros: base.micros, createAlarm };
}

/** Where there are no frames, as on a server, `base` stands in. Its wakes are a frame apart, so a loop does not race. */
function atFrameRate(base: NamedDriver): NamedDriver {
  function createAlarm(wake: () => void): Alarm {
    let nextFrame = -Infinity;
    const alarm = base.createAlarm((): void => {
      nextFrame = base.micros() + FRAME_MICROS;
      wake();
    });
    return { ...alarm, set: (at: number, keep: boolean): void => alarm.set(Math.max(at, nextFrame), keep) };
  }

  return { name: base.name, resolution: base.resolution, micros: base.micros, createAlarm };
}
