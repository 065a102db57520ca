import { type Timer, timers } from "@tickwork/node";

export type Contender = "Node" | "Tickwork";
export type Delays = "mixed" | "shared";

export interface Timeouts<Handle = unknown> {
  set(ms: number, fn: () => void): Handle;
  every(ms: number, fn: () => void): Handle;
  restart(handle: Handle): void;
  cancel(handle: Handle): void;
}

const node: Timeouts<NodeJS.Timeout> = {
  set: (ms, fn) => setTimeout(fn, ms),
  every: (ms, fn) => setInterval(fn, ms),
  restart: (handle) => void handle.refresh(),
  cancel: (handle) => clearTimeout(handle),
};

const tickwork: Timeouts<Timer> = {
  set: (ms, fn) => timers.after(ms, fn),
  every: (ms, fn) => timers.every(ms, fn),
  restart: (handle) => void handle.restart(),
  cancel: (handle) => handle.cancel(),
};

export const contenders: Record<Contender, Timeouts> = { Node: node, Tickwork: tickwork };

/** Seeded, so that every contender gets the same work. */
function createRandom(): (below: number) => number {
  let state = 1;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

/** Whole milliseconds, which is what Node's timers take: from 1 to `longest`, or all the same. */
export function makeDelays(count: number, kind: Delays, longest: number): Int32Array {
  const random = createRandom();
  return Int32Array.from({ length: count }, () => (kind === "mixed" ? 1 + random(longest) : longest));
}

/** Two different random orders of the numbers below `count`. */
export function makeOrders(count: number): [Int32Array, Int32Array] {
  const random = createRandom();
  const shuffled = (): Int32Array => {
    const order = new Int32Array(count);
    for (let index = 0; index < count; index++) {
      const other = random(index + 1);
      order[index] = order[other] as number;
      order[other] = index;
    }
    return order;
  };
  return [shuffled(), shuffled()];
}

/** Holds the thread without using the processor. */
export function block(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

export function doNothing(): void {}
