/** The nRF52's clock, which is the coarsest among boards. */
const TICKS_PER_SECOND = 32768;
const MIN_DELAY_MS = 0.1;
const MAX_DELAY_MS = 3.15e13;

/** That board counts a timeout in 2^20ths of a second. */
const UNITS_PER_TICK = 32;

interface Timeout {
  callback: () => void;
  dueTick: number;
  /** What the interpreter shows of it: the units that were left when it was last idle. */
  time: number;
}

/** A model of Espruino's time functions. Time passes by a tick at each reading, and leaps to the next timeout. */
export class ModelTimers {
  /** By id, with holes. */
  private readonly timeouts: Timeout[] = [];
  private tick = 0;
  private idleTick = 0;
  private offsetSeconds = 0;

  get pending(): number {
    return Object.keys(this.timeouts).length;
  }

  globals(): Record<string, unknown> {
    const clear = (...ids: (number | undefined)[]): void => this.clear(ids);
    return {
      getTime: (): number => ++this.tick / TICKS_PER_SECOND + this.offsetSeconds,
      // Pending timeouts keep their remaining delay.
      setTime: (seconds: number): void => {
        this.offsetSeconds = seconds - this.tick / TICKS_PER_SECOND;
      },
      setTimeout: (callback: () => void, ms: number): number => this.start(callback, ms),
      clearTimeout: clear,
      clearInterval: clear,
      "\xff": { timers: this.timeouts },
    };
  }

  /** Gives the next callback to `call`. */
  runNext(call: (callback: () => void) => void): void {
    const timeouts = Object.values(this.timeouts);
    const next = timeouts.reduce((a, b) => (b.dueTick < a.dueTick ? b : a));
    const id = this.timeouts.lastIndexOf(next);
    this.idleTick = this.tick = Math.max(this.tick, next.dueTick);
    for (const timeout of timeouts) timeout.time = this.unitsUntil(timeout.dueTick);
    try {
      call(next.callback);
    } finally {
      if (this.timeouts[id] === next) this.clear([id]);
    }
  }

  private unitsUntil(tick: number): number {
    return (tick - this.idleTick) * UNITS_PER_TICK;
  }

  private start(callback: () => void, ms: number): number {
    if (ms > MAX_DELAY_MS) throw new Error("Interval is too long (>100 years)");
    // One more than the highest in use, so an id comes back as soon as it is free.
    const id = Number(Object.keys(this.timeouts).at(-1) ?? 0) + 1;
    const dueTick = this.tick + Math.floor((Math.max(ms || 0, MIN_DELAY_MS) * TICKS_PER_SECOND) / 1000);
    this.timeouts[id] = { callback, dueTick, time: this.unitsUntil(dueTick) };
    return id;
  }

  private clear(ids: (number | undefined)[]): void {
    if (!ids.length) this.timeouts.length = 0;
    else if (ids[0] === undefined) throw new Error("clearTimeout(undefined) not allowed");
    else delete this.timeouts[ids[0]];
  }
}
