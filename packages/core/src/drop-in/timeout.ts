import { Dispatcher } from "./dispatcher";
import type { Dispatched } from "./entry";
import type { Resource, TimersHost } from "./host";

/** A timer's callback. */
export type Callback = (...args: never[]) => unknown;

/** The part of a handle that other files use. */
export interface Handle {
  /** Lets the process end while it is pending. */
  unref(): unknown;
  /** Clears it. */
  close(): unknown;
}

/** The class of the handles. Making one sets its timer. */
export type HandleClass = new (
  fn: Callback,
  ms: number,
  args: unknown[] | undefined,
  repeats: boolean,
) => Handle;

/** An interval's next deadline is always `start + index × period`, so that rounding never adds up. */
interface Series {
  start: number;
  period: number;
  index: number;
}

/** What many timers do without. It is kept apart because the size of a handle is most of what a crowd costs. */
class Extras {
  args: unknown[] | undefined = undefined;
  series: Series | undefined = undefined;
  /** Once it has been asked for. */
  number: number | undefined = undefined;
  /** The context of the call that refreshed it after it had run. */
  context: Resource | undefined = undefined;
}

const TYPE = "TickworkTimeout";

export function doNothing(): void {}

/** The handles of a host. One whose number is asked for goes into `byNumber` until it ends. */
export function defineTimeout(host: TimersHost, byNumber: Map<string, Handle>): HandleClass {
  const { AsyncResource, setTimeout, clearTimeout } = host;
  const process: { domain?: unknown } = host.process;
  const dispatcher = new Dispatcher(host);

  /**
   * The fields with an underscore are those of Node's handle. Some libraries read them, and Node's own
   * `clearTimeout` clears this handle by writing them.
   */
  return class Timeout extends AsyncResource implements Dispatched {
    /** The callback, or null once cleared. */
    _onTimeout: Callback | null;
    /** The delay, or -1 once cleared. */
    _idleTimeout: number;
    keepsAlive = true;
    place: Dispatched["place"] = undefined;
    previous: Dispatched | undefined = undefined;
    next: Dispatched | undefined = undefined;
    offsetNanos = 0;
    private extras: Extras | undefined = undefined;

    constructor(callback: Callback, ms: number, args: unknown[] | undefined, repeats: boolean) {
      super(TYPE);
      this._onTimeout = callback;
      this._idleTimeout = ms;
      const now = host.now();
      if (args?.length) this.extend().args = args;
      if (repeats) this.extend().series = { start: now, period: ms, index: 1 };
      dispatcher.start(this, now, ms);
    }

    /** An interval's period, or null. Setting it makes an interval of a timeout, from now. */
    get _repeat(): number | null {
      return this.extras?.series?.period ?? null;
    }

    set _repeat(period: number | null) {
      this.extend().series = period ? { start: 0, period, index: 0 } : undefined;
      if (!period || !this.place || this.isCleared()) return;
      this._idleTimeout = period;
      this.refresh();
    }

    /** Whether it has ended. */
    get _destroyed(): boolean {
      return !this.place;
    }

    set _destroyed(isDestroyed: boolean) {
      if (isDestroyed) this.end();
    }

    /** Makes it keep the process alive, as it does at first. */
    ref(): this {
      dispatcher.keepAlive(this, true);
      return this;
    }

    /** Lets the process end while it is pending. */
    unref(): this {
      dispatcher.keepAlive(this, false);
      return this;
    }

    /** Whether it keeps the process alive while it is pending. */
    hasRef(): boolean {
      return this.keepsAlive;
    }

    /** Starts the wait again from now. A timeout that has run runs again, in the context of this call. */
    refresh(): this {
      if (this.isCleared()) return this;
      const now = host.now();
      if (this.extras?.series) Object.assign(this.extras.series, { start: now, index: 1 });
      if (this.place) {
        dispatcher.restart(this, now, this._idleTimeout);
      } else {
        Object.assign(this.extend(), { context: new AsyncResource(TYPE), number: undefined });
        dispatcher.start(this, now, this._idleTimeout);
      }
      return this;
    }

    /** Clears it. */
    close(): this {
      this._onTimeout = null;
      if (this.extras) this.extras.args = undefined;
      this._idleTimeout = -1;
      this.end();
      return this;
    }

    /** Clears it. */
    [Symbol.dispose](): void {
      this.close();
    }

    /** A number that the clear functions take in place of the handle. */
    [Symbol.toPrimitive](): number {
      const extras = this.extend();
      if (extras.number === undefined) {
        // Taken from the host, so that none of its own timers has the same.
        const donor = setTimeout(doNothing, 1);
        extras.number = Number(donor);
        clearTimeout(donor);
        if (!this.isCleared()) byNumber.set(`${extras.number}`, this);
      }
      return extras.number;
    }

    enter(work: () => void): void {
      // Entering a resource leaves the present domain active, and whatever is made there would join it.
      const { domain } = process;
      if (domain) process.domain = null;
      try {
        (this.extras?.context ?? this).runInAsyncScope(work);
      } finally {
        if (domain) process.domain = domain;
      }
    }

    run(now: number): void {
      const { place, extras } = this;
      try {
        if (this.isCleared()) return;
        if (extras?.series) this.repeat(now, extras.series);
        Reflect.apply(this._onTimeout as Callback, this, extras?.args ?? []);
      } finally {
        if (this.isCleared() || this.place === place) this.end();
      }
    }

    private extend(): Extras {
      this.extras ??= new Extras();
      return this.extras;
    }

    /** Moves to the first deadline of the series that is still to come. */
    private repeat(now: number, series: Series): void {
      const elapsedMs = now - series.start;
      series.index = Math.max(series.index, Math.floor(elapsedMs / series.period)) + 1;
      dispatcher.restart(this, now, series.index * series.period - elapsedMs);
    }

    private isCleared(): boolean {
      return !this._onTimeout || this._idleTimeout < 0;
    }

    private end(): void {
      if (this.extras?.number !== undefined) byNumber.delete(`${this.extras.number}`);
      if (!this.place) return;
      dispatcher.end(this);
      (this.extras?.context ?? this).emitDestroy();
    }
  };
}
