import type { NamedDriver } from "@tickwork/core";
import type { Addon, Failure, NativeTimer } from "./addon";

/** The addon's thread as a NativeTimer, on the clock of `fallback`. */
export function createThreadTimer(
  addon: Addon,
  countSuspend: boolean,
  fallback: NamedDriver,
  onWake: () => void,
): NativeTimer {
  // The host runs calls from another thread back to back, with no I/O between them, so a fast series would starve
  // it. Each wake therefore waits for the end of the event loop's turn.
  const nextTurn = fallback.createAlarm(onWake);
  const again = (): void => nextTurn.set(-Infinity, true);
  let isHolding = false;
  // A tool that looks for open handles asks this, as it does a Timeout.
  const thread = addon.createThreadTimer(countSuspend, again, { hasRef: (): boolean => isHolding });

  return {
    arm(atMicros: number): Failure {
      const waitMicros = atMicros - fallback.micros();
      if (waitMicros > 0 || !isHolding) return thread.arm(waitMicros);
      again();
      return undefined;
    },
    hold(): void {
      isHolding = true;
      thread.hold();
    },
    letGo(): void {
      isHolding = false;
      thread.letGo();
    },
    again,
    // The thread stays, asleep: starting one for each short-lived scheduler would cost more.
    release(): void {},
    destroy(): void {
      nextTurn.clear();
      thread.destroy();
    },
  };
}
