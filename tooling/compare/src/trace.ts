import { setMaxListeners } from "node:events";
import { setImmediate } from "node:timers/promises";
import type { Core } from "./load-core";

type Callback = (...args: unknown[]) => unknown;

interface Timer {
  state: string;
  runs: number;
  missed: number;
  due: number;
  remaining(): number;
}

/** After this many runs, callbacks do nothing, so that a program which feeds itself still ends. */
const MOST_RUNS = 60;
const AsyncFunction = (async (): Promise<void> => {}).constructor as FunctionConstructor;
const VARIABLES = `"use strict";
  let timers, scaled, a, b, limited, watch, wall, wallOffset = 0;
  const now = () => clock.now() + wallOffset;`;

function show(value: unknown): string {
  if (value instanceof AggregateError) return `AggregateError [${value.errors.map(show).join(", ")}]`;
  if (value instanceof Error || typeof value !== "object" || !value) return String(value);
  if (!("remaining" in value)) return JSON.stringify(value);
  const { state, runs, missed, due } = value as Timer;
  return `(${state}, runs ${runs}, missed ${missed}, due ${due})`;
}

/** The functions that a program calls to have something recorded. */
function recorders(log: Callback): Record<string, unknown> {
  let runs = 0;
  return {
    log,
    onError: (error: unknown): unknown => log("onError gets", error),
    look: (timer?: Timer): unknown => timer && log("timer", timer, "remaining", timer.remaining()),
    fn:
      (label: number, body?: Callback): Callback =>
      (...args: unknown[]): unknown => {
        if (++runs > MOST_RUNS) return undefined;
        log(label, "runs with", ...args);
        return body?.();
      },
    settle: (label: number, promise: Promise<unknown>): unknown =>
      promise.then(
        (value: unknown): unknown => log(label, "resolves with", value),
        (error: unknown): unknown => log(label, "rejects with", error),
      ),
    hear(label: number, signal: AbortSignal): AbortSignal {
      signal.addEventListener("abort", (): unknown => log(label, "aborts with", signal.reason));
      return signal;
    },
  };
}

/** Runs `body` for each value, from the time that `start` resolves. */
async function loop(values: AsyncIterable<unknown>, body: Callback, start?: Promise<void>): Promise<void> {
  if (start) await start;
  for await (const value of values) await body(value);
}

/** Adds enough idle timers for a scheduler to share its wakes. */
function addCrowd(timers: { after(ms: number, fn: Callback): unknown }): void {
  for (let count = 0; count < 11; count++) timers.after(1e6, (): void => {});
}

/**
 * Runs a program on a core, and returns what its user would see, with the virtual time of each event. Two of these
 * must not overlap, because unhandled rejections are reported to the whole process.
 */
export async function trace(core: Core, program: string): Promise<string[]> {
  const lines: string[] = [];
  const VirtualClock = core.VirtualClock as new (startMs: number, options: object) => { now(): number };
  const clock = new VirtualClock(0, { maxZeroDelays: 1000 });
  const log = (...values: unknown[]): unknown =>
    lines.push(`at ${clock.now()}: ${values.map(show).join(" ")}`);
  const onUnhandled = (error: unknown): unknown => lines.push(`unhandled rejection: ${show(error)}`);
  const stop = new AbortController();
  // An older core adds a listener for each timer, and Node would warn of a leak.
  setMaxListeners(Infinity, stop.signal);
  const scope = { ...core, ...recorders(log), clock, stop, signal: stop.signal, loop, addCrowd };
  const statements = program
    .split("\n")
    .map((line, index) => `try { ${line} } catch (error) { log("line ${index + 1} throws", error) }`);

  process.on("unhandledRejection", onUnhandled);
  try {
    await new AsyncFunction(...Object.keys(scope), VARIABLES + statements.join("\n"))(
      ...Object.values(scope),
    );
    // Node reports unhandled rejections only once the microtasks have run out.
    await setImmediate();
  } finally {
    process.off("unhandledRejection", onUnhandled);
  }
  return lines;
}
