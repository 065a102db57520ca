import { type Delivery, type Dispatched, isLive, UNQUEUED } from "./delivery";
import { Dispatcher } from "./dispatcher";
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

/** The fields that most timers do not need. With very many timers, the size of a handle is most of their cost. */
class Extras {
  args: unknown[] | undefined = undefined;
  series: Series | undefined = undefined;
  /** The number that stands for the handle, once a program has asked for it. */
  number: number | undefined = undefined;
  /** If the timer was refreshed after it had run, the async context of that call. */
  context: Resource | undefined = undefined;
  readonly owner: Handle;

  constructor(owner: Handle) {
    this.owner = owner;
  }
}

const TYPE = "TickworkTimeout";
/** A symbol, so that JSON.stringify does not meet the cycle. */
const LINK: unique symbol = Symbol("link");

export function doNothing(): void {}

/**
 * On Node, makes every resource of this one's class 32 bytes smaller. Node keeps a resource's two ids under symbols,
 * and V8 gives each id a heap object of its own, unless it has once seen that field hold something other than a
 * number.
 */
function unboxIds(resource: Resource): void {
  for (const key of Object.getOwnPropertySymbols(resource)) {
    const value: unknown = Reflect.get(resource, key);
    Reflect.set(resource, key, undefined);
    Reflect.set(resource, key, value);
  }
}

/** Defines a host's class of handles. A handle whose number is asked for stays in `byNumber` until it ends. */
export function defineTimeout(host: TimersHost, byNumber: Map<string, Handle>): HandleClass {
  const { AsyncResource, setTimeout, clearTimeout } = host;
  const process: { domain?: unknown } = host.process;
  const dispatcher = new Dispatcher(host);
  let isFirst = true;

  /**
   * Apart from the queue's fields, those with an underscore imitate Node's handle. Some libraries read them, and
   * Node's own `clearTimeout` clears this handle by writing them.
   *
   * Reactive state, as in Vue, calls the public members on a Proxy, and wraps each object that is read through it.
   * The dispatcher compares objects, so those members first get the handle itself from `unwrap`.
   */
  return class Timeout extends AsyncResource implements Dispatched {
    /** The callback, or null once cleared. */
    _onTimeout: Callback | null;
    /** The delay, or -1 once cleared. */
    _idleTimeout: number;
    /** The handle itself, or else its extras, which lead back to it. One field serves for both to keep it small. */
    [LINK]: Timeout | Extras = this;
    delivery: Delivery | undefined = undefined;
    _deadline = 0;
    _order = 0;
    /** The queue writes this when other timers move. It is private, so that a frozen handle cannot make them fail. */
    #place = UNQUEUED;
    #keepsAlive = true;

    /** Gives the handle behind a Proxy. A Proxy has no private fields, and wraps no value read by its descriptor. */
    private static unwrap(handle: Timeout): Timeout {
      if (#keepsAlive in handle) return handle;
      const link = Object.getOwnPropertyDescriptor(handle, LINK)?.value ?? handle[LINK];
      return link instanceof Extras ? (link.owner as Timeout) : link;
    }

    constructor(callback: Callback, ms: number, args: unknown[] | undefined, repeats: boolean) {
      super(TYPE);
      if (isFirst) unboxIds(this);
      isFirst = false;
      this._onTimeout = callback;
      this._idleTimeout = ms;
      const now = host.now();
      if (args?.length) this.extend().args = args;
      if (repeats) this.extend().series = { start: now, period: ms, index: 1 };
      dispatcher.start(this, now, ms);
    }

    get _place(): number {
      return this.#place;
    }

    set _place(place: number) {
      this.#place = place;
    }

    get _wait(): number {
      return this._idleTimeout;
    }

    get keepsAlive(): boolean {
      return this.#keepsAlive;
    }

    set keepsAlive(keep: boolean) {
      this.#keepsAlive = keep;
    }

    /** When its present wait began, in whole milliseconds. One that has ended counts as due now. */
    get _idleStart(): number {
      const start = (isLive(Timeout.unwrap(this)) ? this._deadline : host.now()) - this._idleTimeout;
      return Number.isFinite(start) ? Math.round(start) : 0;
    }

    /** A write moves nothing, but must not throw. */
    set _idleStart(_: number) {}

    /** An interval's period, or null. Setting it makes an interval of a timeout, from now. */
    get _repeat(): number | null {
      return Timeout.unwrap(this).extras?.series?.period ?? null;
    }

    set _repeat(period: number | null) {
      Timeout.unwrap(this).extend().series = period ? { start: 0, period, index: 0 } : undefined;
      if (!period || this._destroyed || this.isCleared()) return;
      this._idleTimeout = period;
      this.refresh();
    }

    /** Whether it has ended. */
    get _destroyed(): boolean {
      return !isLive(Timeout.unwrap(this));
    }

    set _destroyed(isDestroyed: boolean) {
      if (isDestroyed) Timeout.unwrap(this).end();
    }

    /** Makes it keep the process alive, as it does at first. */
    ref(): this {
      dispatcher.keepAlive(Timeout.unwrap(this), true);
      return this;
    }

    /** Lets the process end while it is pending. */
    unref(): this {
      dispatcher.keepAlive(Timeout.unwrap(this), false);
      return this;
    }

    /** Whether it keeps the process alive while it is pending. */
    hasRef(): boolean {
      return Timeout.unwrap(this).keepsAlive;
    }

    /** Starts the wait again from now. A timeout that has run runs again, in the context of this call. */
    refresh(): this {
      const self = Timeout.unwrap(this);
      if (self.isCleared()) return this;
      const now = host.now();
      if (self.extras?.series) Object.assign(self.extras.series, { start: now, index: 1 });
      if (isLive(self)) {
        dispatcher.restart(self, now, self._idleTimeout);
      } else {
        Object.assign(self.extend(), { context: new AsyncResource(TYPE), number: undefined });
        dispatcher.start(self, now, self._idleTimeout);
      }
      return this;
    }

    /** Clears it. */
    close(): this {
      const self = Timeout.unwrap(this);
      self._onTimeout = null;
      if (self.extras) self.extras.args = undefined;
      self._idleTimeout = -1;
      self.end();
      return this;
    }

    /** Clears it. */
    [Symbol.dispose](): void {
      this.close();
    }

    /** A number that the clear functions take in place of the handle. */
    [Symbol.toPrimitive](): number {
      const self = Timeout.unwrap(this);
      const extras = self.extend();
      if (extras.number === undefined) {
        // The number comes from a host timeout, so that none of the host's own timers can have it.
        const donor = setTimeout(doNothing, 1);
        extras.number = Number(donor);
        clearTimeout(donor);
        if (!self.isCleared()) byNumber.set(`${extras.number}`, self);
      }
      return extras.number;
    }

    enter(work: () => void): void {
      // Entering a resource leaves the caller's domain active, and the timers that `work` sets would join it.
      const { domain } = process;
      if (domain) process.domain = null;
      try {
        (this.extras?.context ?? this).runInAsyncScope(work);
      } finally {
        if (domain) process.domain = domain;
      }
    }

    run(now: number): void {
      const { delivery, extras } = this;
      try {
        if (this.isCleared()) return;
        if (extras?.series) this.repeat(now, extras.series);
        Reflect.apply(this._onTimeout as Callback, this, extras?.args ?? []);
      } finally {
        if (this.isCleared() || this.delivery === delivery) this.end();
      }
    }

    private get extras(): Extras | undefined {
      const link = this[LINK];
      return link === this ? undefined : (link as Extras);
    }

    private extend(): Extras {
      this[LINK] = this.extras ?? new Extras(this);
      return this[LINK];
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
      if (!isLive(this)) return;
      dispatcher.end(this);
      (this.extras?.context ?? this).emitDestroy();
    }
  };
}
