import { AsyncResource } from "node:async_hooks";

/** What async_hooks, and so a report of open handles, calls Tickwork's resources. */
export const RESOURCE_TYPE = "Tickwork";

/** The part of a timer that says whether it holds the process. */
export interface Handle {
  readonly state: string;
  hasRef(): boolean;
}

/** The async context in which a timer's callback runs. To async_hooks it stands for the timer. */
export class Origin extends AsyncResource {
  readonly #timer: Handle | undefined;

  constructor(timer: Handle | undefined, triggerAsyncId?: number) {
    super(RESOURCE_TYPE, triggerAsyncId);
    this.#timer = timer;
  }

  /** Tools that look for open handles ask this, as they do of Node's own timers. */
  hasRef(): boolean {
    return this.#timer?.state === "running" && this.#timer.hasRef();
  }
}

/** An origin, as a timer keeps it. Reactive state would wrap an object in a Proxy, but leaves a function alone. */
export type Captured = () => Origin;

export function captured(origin: Origin): Captured {
  return (): Origin => origin;
}
