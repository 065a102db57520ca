import type { Alarm } from "../time/clock";
import type { TimersHost } from "./host";

/** The first few readings of a clock are slow, so two clocks are compared this many times. */
const READINGS = 8;

/** The driver's time when the host's `now` was zero. It errs on the late side, so that no wake comes too soon. */
function originOf({ driver, now }: TimersHost): number {
  let origin = Infinity;
  for (let reading = 0; reading < READINGS; reading++) {
    const before = now() * 1000;
    origin = Math.min(origin, driver.micros() - before);
  }
  return origin;
}

/** An alarm of the host's driver that is set in milliseconds, on the scale of the host's `now`. */
export function createAlarm(host: TimersHost, wake: () => void): Alarm {
  const originMicros = originOf(host);
  const alarm = host.driver.createAlarm(wake);
  return {
    set: (atMs: number, keepAlive: boolean): void => alarm.set(atMs * 1000 + originMicros, keepAlive),
    clear: (): void => alarm.clear(),
  };
}
