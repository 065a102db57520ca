/** The longest head start, in microseconds. */
const LONGEST = 200;

/**
 * A wake takes tens of microseconds to get from the kernel to JavaScript, so the kernel's timer is set a little before
 * the deadline. This learns by how much: it grows after a late wake and shrinks after an early one, until about 1 wake
 * in 20 is early. After an early wake the driver sleeps again for the rest, so nothing spins and no timer runs early.
 */
export class HeadStart {
  micros: number = 0.5;

  /** Adjusts the head start after a wake that used it, and came `lateMicros` after the deadline: negative if early. */
  learn(lateMicros: number): void {
    // A much later wake says that the thread was busy, not that the kernel is slow.
    const late = Math.min(lateMicros, 100);
    this.micros = late < 0 ? this.micros * 0.9 : Math.min(this.micros + (late * late) / 8000, LONGEST);
  }
}
