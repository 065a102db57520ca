// Work may outlive its result, as a response's body does, so the caller's abort must still reach the work's signal.
// The caller's signal may outlive a million such calls, so it must keep none that has no use for an abort.
import type { AbortSignalLike } from "../scheduler/abort-signal";
import { keptOn } from "../scheduler/kept-on-signal";
import type { Controller, HostAbortSignal } from "./abort-controller";

declare const AbortSignal:
  | { new (): AbortSignalLike; prototype: AbortSignalLike; any(signals: AbortSignalLike[]): HostAbortSignal }
  | undefined;

/** A signal that aborts with the controller, and also with `caller` where the host has `AbortSignal.any`. */
export function followAbort(controller: Controller, caller: unknown): HostAbortSignal {
  const { signal } = controller;
  if (typeof AbortSignal !== "function" || typeof AbortSignal.any !== "function") return signal;
  if (!(caller instanceof AbortSignal)) return signal;
  const isNode = Symbol.for("nodejs.util.inspect.custom") in AbortSignal.prototype;
  if (!isNode) return AbortSignal.any([signal, caller]);
  // Node 20's `any` leaves a record in the caller's signal at each call, and never frees one that has a listener.
  keptOn(caller, Followers, (): Followers => new Followers(AbortSignal.any([caller])))._add(
    controller,
    caller,
  );
  return signal;
}

/**
 * Aborts controllers for as long as something else refers to their signals. Node keeps this in memory until the last
 * of those has gone, so it must not keep any of them, nor the caller's signal, whose listeners may lead to them.
 */
class Followers {
  private readonly _controllers = new Set<WeakRef<Controller>>();
  /** What each signal keeps alive. The caller's signal may be a timeout that nothing else refers to. */
  private readonly _keptBy = new WeakMap<object, [Controller, AbortSignalLike]>();
  private readonly _registry = new FinalizationRegistry((gone: WeakRef<Controller>): void => {
    this._controllers.delete(gone);
    if (this._controllers.size === 0) this._relay.removeEventListener("abort", this._onAbort);
  });
  /** It aborts with the caller's signal, which so gets no listener. */
  private readonly _relay: AbortSignalLike;

  constructor(relay: AbortSignalLike) {
    this._relay = relay;
  }

  _add(controller: Controller, caller: AbortSignalLike): void {
    const reference = new WeakRef(controller);
    if (this._controllers.size === 0) this._relay.addEventListener("abort", this._onAbort);
    this._controllers.add(reference);
    this._keptBy.set(controller.signal, [controller, caller]);
    this._registry.register(controller, reference);
  }

  private readonly _onAbort = (): void => {
    for (const controller of this._controllers) controller.deref()?.abort(this._relay.reason);
  };
}
