import type { Alarm } from "../time/clock";
import type { AbortSignalLike } from "./abort-signal";
import { keptOn } from "./kept-on-signal";

/** A timer's tie to its signal. While the timer is live, it is in a ring with the others of that signal. */
export interface SignalLink {
  readonly _watch: SignalWatch;
  readonly _timer: { cancel(): void };
  _previous: Ring;
  _next: Ring;
}

type Ring = SignalLink | SignalWatch;
type Listen = NonNullable<Alarm["listen"]>;

/**
 * One listener that cancels all the timers of a signal. A listener for each timer would be slow, since a host searches
 * a signal's listeners whenever one is added.
 */
export class SignalWatch {
  readonly _signal: AbortSignalLike;
  _previous: Ring = this;
  _next: Ring = this;
  private readonly _listen: Listen;
  private _stopListening: (() => void) | undefined = undefined;

  constructor(signal: AbortSignalLike, listen: Listen | undefined) {
    this._signal = signal;
    this._listen = listen || listenerFor(signal);
  }

  _add(link: SignalLink): void {
    if (this._next === this) {
      this._stopListening = this._listen(this._signal, (): void => {
        while (this._next !== this) (this._next as SignalLink)._timer.cancel();
      });
    }
    link._previous = this._previous;
    link._next = this;
    this._previous._next = link;
    this._previous = link;
  }

  _delete(link: SignalLink): void {
    link._previous._next = link._next;
    link._next._previous = link._previous;
    link._previous = link._next = this;
    if (this._next === this) this._stopListening?.();
  }
}

export function linkTo(signal: AbortSignalLike, timer: SignalLink["_timer"], listen?: Listen): SignalLink {
  const watch = keptOn(signal, SignalWatch, (): SignalWatch => new SignalWatch(signal, listen));
  return { _watch: watch, _timer: timer, _previous: watch, _next: watch };
}

/**
 * An earlier listener can stop the event from reaching ours. So this also listens to a signal derived from that one.
 */
function listenerFor(signal: AbortSignalLike): Listen {
  const Signal = signal.constructor as { any?(signals: AbortSignalLike[]): AbortSignalLike } | undefined;
  const signals = Signal?.any ? [signal, Signal.any([signal])] : [signal];
  return (_: object, onAbort: () => void): (() => void) => {
    for (const each of signals) each.addEventListener("abort", onAbort);
    return (): void => {
      for (const each of signals) each.removeEventListener("abort", onAbort);
    };
  };
}
