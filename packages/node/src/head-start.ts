/** In microseconds. */
const LONGEST = 200;

/**
 * How long before its deadline to arm the kernel's timer. A wake takes tens of microseconds to reach
 * JavaScript, and this much of that is as good as certain. It settles where about 1 wake in 20 comes too
 * soon; that one sleeps again for the rest, so nothing spins and nothing runs early.
 */
export class HeadStart {
  micros: number = 0.5;

  /** Takes how late a wake was that had this head start, which is negative if it came too soon. */
  learn(lateMicros: number): void {
    // A much later wake says that the thread was busy, not that the kernel is slow.
    const late = Math.min(lateMicros, 100);
    this.micros = late < 0 ? this.micros * 0.9 : Math.min(this.micros + (late * late) / 8000, LONGEST);
  }
}
