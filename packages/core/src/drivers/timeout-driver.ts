import type { Alarm, NamedDriver } from "../time/clock";

/** A host's clock and its relative timer. The functions are called without `this`. */
export interface TimeoutHost<Handle>
  extends Omit<NamedDriver, "createAlarm">,
    Pick<Alarm, "raise" | "run" | "capture" | "listen"> {
  /** The longest delay that `start` takes, in milliseconds. A longer wait is split. */
  maxDelay: number;
  /** Calls `wake` once, after about `ms`, which is from 0 to `maxDelay` and may have a fraction. */
  start(wake: () => void, ms: number): Handle;
  /** Cancels a timeout. It is never called for one that has fired or was stopped. */
  stop(handle: Handle): void;
  /** Sets whether a timeout keeps the process alive. It is called after each `start`, and on each change. */
  keepAlive?(handle: Handle, keep: boolean): void;
}

/**
 * Returns a driver over a relative timer such as `setTimeout`. It splits long delays, and never stops a timeout that
 * has fired. Each alarm holds one timeout while it is set, and none otherwise.
 */
export function createTimeoutDriver<Handle>(host: TimeoutHost<Handle>): NamedDriver {
  const { micros, start, stop, keepAlive } = host;
  return {
    name: host.name,
    resolution: host.resolution,
    sharesWakes: host.sharesWakes,
    micros,
    createAlarm(wake: () => void): Alarm {
      let handle: Handle;
      let setFor: number | undefined;
      const fire = (): void => {
        setFor = undefined;
        wake();
      };
      const clear = (): void => {
        if (setFor !== undefined) stop(handle);
        setFor = undefined;
      };
      const set = (atMicros: number, keep: boolean): void => {
        if (atMicros !== setFor) {
          clear();
          handle = start(fire, Math.min(Math.max(0, (atMicros - micros()) / 1000), host.maxDelay));
          setFor = atMicros;
        }
        if (keepAlive) keepAlive(handle, keep);
      };
      return { set, clear, raise: host.raise, run: host.run, capture: host.capture, listen: host.listen };
    },
  };
}
