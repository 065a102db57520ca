// Work may outlive its result, as a response's body does, so the caller's abort must still reach the work's signal.
// The caller's signal may outlive a million such calls, so it must not keep theirs in memory.
import type { AbortSignalLike } from "../scheduler/abort-signal";
import { keptOn } from "../scheduler/kept-on-signal";
import type { Controller, HostAbortSignal } from "./abort-controller";

declare const AbortSignal:
  | { new (): AbortSignalLike; prototype: AbortSignalLike; any(signals: AbortSignalLike[]): HostAbortSignal }
  | undefined;

/** A signal that aborts with the controller, and also with `caller` where the host has `AbortSignal.any`. */
export function followAbort(controller: Controller, caller: unknown): HostAbortSignal {
  const { signal } = controller;
  if (
    typeof AbortSignal !== "function" ||
    !(caller instanceof AbortSignal) ||
    typeof AbortSignal.any !== "function"
  )
    return signal;
  const isNode = Symbol.for("nodejs.util.inspect.custom") in AbortSignal.prototype;
  if (!isNode) return AbortSignal.any([signal, caller]);
  // Node 20's `any` leaves a record in the caller's signal at each call, and never frees one that has a listener.
  keptOn(caller, Followers, (): Followers => new Followers(caller, AbortSignal.any([caller])))._add(
    controller,
  );
  return signal;
}

/** Aborts controllers with `caller`, for as long as something else refers to their signals. */
class Followers {
  private readonly _controllers = new Set<WeakRef<Controller>>();
  private readonly _bySignal = new WeakMap<object, Controller>();
  private readonly _registry = new FinalizationRegistry((gone: WeakRef<Controller>): void => {
    this._controllers.delete(gone);
    if (this._controllers.size === 0) this._relay.removeEventListener("abort", this._onAbort);
  });
  /** It aborts with the caller's signal, which so gets no listener. */
  private readonly _relay: AbortSignalLike;
  private readonly _onAbort: () => void;

  constructor(caller: AbortSignalLike, relay: AbortSignalLike) {
    this._relay = relay;
    this._onAbort = (): void => {
      for (const controller of this._controllers) controller.deref()?.abort(caller.reason);
    };
  }

  _add(controller: Controller): void {
    const reference = new WeakRef(controller);
    if (this._controllers.size === 0) this._relay.addEventListener("abort", this._onAbort);
    this._controllers.add(reference);
    this._bySignal.set(controller.signal, controller);
    this._registry.register(controller, reference);
  }
}
