// Work may go on after its promise has settled, as the body of a `fetch` does. So the caller's abort must still reach
// the work's signal then. But one signal may be passed to a million calls, and must not keep them all in memory.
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
 * Passes the caller's abort on to each controller whose signal is still in use. Node keeps this object in memory
 * while it is listening, so it refers to controllers only weakly. Nor does it refer to the caller's signal, whose
 * other listeners may lead to them.
 */
class Followers {
  private readonly _controllers = new Set<WeakRef<Controller>>();
  /** A work's signal keeps its controller alive, and the caller's signal, which may be a timeout that nothing holds. */
  private readonly _keptBy = new WeakMap<object, [Controller, AbortSignalLike]>();
  private readonly _registry = new FinalizationRegistry((gone: WeakRef<Controller>): void => {
    this._controllers.delete(gone);
    if (this._controllers.size === 0) this._relay.removeEventListener("abort", this._onAbort);
  });
  /** This signal aborts with the caller's. Listening to it leaves no listener on the caller's own. */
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
