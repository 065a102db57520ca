import type { Alarm } from "../time/clock";
import type { TimersHost } from "./host";

/** The first few readings of a clock are slow, and so far apart. */
const READINGS = 8;

/** The driver's time when `now` was zero. It errs on the late side, so that a wake does not come too soon. */
function originOf({ driver, now }: TimersHost): number {
  let origin = Infinity;
  for (let reading = 0; reading < READINGS; reading++) {
    const before = now() * 1000;
    origin = Math.min(origin, driver.micros() - before);
  }
  return origin;
}

/** An alarm of the driver, on the scale of the host's `now`. It is not told what it does not need to know. */
export class WakeUp {
  readonly #alarm: Alarm;
  readonly #originMicros: number;
  #isSet = false;
  /** Every wake must be answered with `set` or `clear`. */
  #needsAnswer = false;
  #at = Infinity;
  #keepsAlive = false;

  constructor(host: TimersHost, wake: () => void) {
    this.#originMicros = originOf(host);
    this.#alarm = host.driver.createAlarm((): void => {
      this.#needsAnswer = true;
      wake();
    });
  }

  /** Wakes at that time or sooner. One spare wake costs less than moving the alarm for every cleared timer. */
  setBy(at: number, keepAlive: boolean): void {
    if (this.#isSet && !this.#needsAnswer && this.#at <= at && keepAlive === this.#keepsAlive) return;
    this.#isSet = true;
    this.#needsAnswer = false;
    this.#at = at;
    this.#keepsAlive = keepAlive;
    this.#alarm.set(at * 1000 + this.#originMicros, keepAlive);
  }

  /** Drops the wake. */
  clear(): void {
    if (this.#isSet || this.#needsAnswer) this.#alarm.clear();
    this.#isSet = false;
    this.#needsAnswer = false;
  }
}
