// Runs seeded random programs on the global timers, and prints a line of JSON for each: what happened, in order.
//
// A program must print the same however busy the machine is, so it is of one of two kinds.
//   on time   Every delay means 1 ms, so timers run in the order in which they were set.
//   overdue   The thread is held after each timer is set, so the next timers phase runs all that there are. That
//             fixes their order against immediates and I/O too, and allows intervals and mixed delays.
import { AsyncLocalStorage } from "node:async_hooks";
import { create as createDomain } from "node:domain";
import process from "node:process";
import { setImmediate } from "node:timers";

const { seeds, without } = JSON.parse(process.argv[2]);
const ONE_MS = [0, 1, "1", null, undefined, true];
const ROUNDS = 5;
const ALWAYS = ["timeout", "timeout", "tick", "job", "clear", "refresh", "unref", "store", "reject"];
const WHEN_OVERDUE = ["interval", "immediate", "message", "domain"];

const storage = new AsyncLocalStorage();
const cell = new Int32Array(new SharedArrayBuffer(4));
let log = () => {};
process.on("uncaughtException", (error) => log(`uncaught ${error.message}`));
process.on("unhandledRejection", (error) => log(`unhandled ${error.message}`));

function hold(ms) {
  const end = performance.now() + ms;
  while (performance.now() < end) Atomics.wait(cell, 0, 0, end - performance.now());
}

function generate(seed, isOverdue) {
  let state = seed * 7919 + 1;
  const below = (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  const allowed = [...ALWAYS, ...(isOverdue ? WHEN_OVERDUE : [])].filter((kind) => !without.includes(kind));
  let steps = 0;

  /** `around` is the kind of the callback that a store's or a domain's step runs inside. */
  function step(kind, depth, kinds, around) {
    const id = ++steps;
    const callback = kind === "store" || kind === "domain" ? around : kind;
    // The jobs that a throwing tick leaves behind wait for any callback at all, which may be a driver's.
    const throws = callback !== "tick" && (isOverdue || kind === "timeout") && below(5) === 0;
    let inner = kinds;
    const exclude = (...others) => {
      inner = inner.filter((other) => !others.includes(other));
    };
    // On the host, a thrower's jobs come after the next timer only if that one is due already.
    if (throws && !isOverdue) exclude("tick", "job", "reject", "store");
    // The host picks the next timer before it runs jobs, and runs that one early if a job has refreshed it.
    if (kind === "tick" || kind === "job") exclude("refresh");
    // The host leaves a domain active for good if a promise job throws inside it.
    if (kind === "job") exclude("domain");
    // An interval that does not drift is due before a timer that its callback sets. The host's is due after.
    if (kind === "interval") exclude("timeout", "interval", "refresh");
    const length = depth < 3 ? below(4) : 0;
    const body = Array.from({ length }, () => step(inner[below(inner.length)], depth + 1, inner, callback));
    return {
      id,
      kind,
      body,
      throws: throws && !(isOverdue && without.includes("overdue throw")),
      pick: below(1000),
    };
  }
  return Array.from({ length: 3 + below(4) }, () => step("timeout", 0, allowed));
}

async function runProgram(seed) {
  const isOverdue = seed % 2 === 0 && !without.includes("overdue");
  const lines = [];
  const handles = [];
  const mixed = new Set();
  const numbers = new Map();
  const { port1, port2 } = new MessageChannel();
  const messages = [];
  port1.onmessage = () => messages.shift()();
  let isOver = false;
  log = (line) => isOver || lines.push(`${line} store=${storage.getStore()} domain=${process.domain?.id}`);
  const settle = () => isOverdue && hold(2.1);

  function enter({ id, kind, body, throws }, detail = "") {
    if (isOver) return;
    log(`${kind} ${id}${detail}`);
    for (const step of body) ACTIONS[step.kind](step, handles[step.pick % handles.length]);
    if (throws) throw new Error(id);
  }

  function set(start, step, delay = ONE_MS[step.pick % ONE_MS.length]) {
    const args = [step.id, "b"].slice(0, step.pick % 3);
    function callback(...got) {
      // An interval's next run is then overdue too.
      if (start === setInterval) settle();
      enter(step, ` args=${got} this=${this === handle} ref=${handle.hasRef()}`);
    }
    const handle = start(callback, delay, ...args);
    handles.push(handle);
    numbers.set(handle, +handle);
  }

  const CLEARS = [
    (handle) => clearTimeout(handle),
    (handle) => clearInterval(handle),
    (handle) => handle.close(),
    (handle) => handle[Symbol.dispose](),
    (handle) => clearTimeout(numbers.get(handle)),
    (handle) => clearInterval(`${numbers.get(handle)}`),
  ];
  const ACTIONS = {
    timeout: (step) => settle(set(setTimeout, step)),
    interval: (step) => settle(set(setInterval, step)),
    tick: (step) => process.nextTick(enter, step),
    job: (step) => void Promise.resolve().then(() => enter(step)),
    immediate: (step) => setImmediate(enter, step),
    message: (step) => port2.postMessage(messages.push(() => enter(step))),
    reject: ({ id }) => void Promise.reject(new Error(id)),
    store: (step) => storage.run(step.id, enter, step),
    domain(step) {
      const domain = Object.assign(createDomain(), { id: step.id });
      domain.on("error", (error) => log(`domain ${step.id} got ${error.message}`)).run(enter, step);
    },
    clear: ({ pick }, handle) => CLEARS[pick % CLEARS.length](handle),
    refresh: (_, handle) => mixed.has(handle) || settle(handle.refresh()),
    unref: ({ pick }, handle) => (pick % 3 ? handle.unref() : handle.ref()),
  };

  /** Delays 3 ms apart have one order only if they are all set at about one time. */
  function setMixed(steps) {
    for (;;) {
      const start = performance.now();
      for (const step of steps) set(setTimeout, step, 1 + 3 * (step.pick % 4));
      for (const handle of handles) mixed.add(handle);
      if (performance.now() - start < 1) return hold(12);
      for (const handle of handles.splice(0)) clearTimeout(handle);
    }
  }

  /** The host waits at least a millisecond between two timers phases, unless this takes longer. */
  function holdEachTurn() {
    settle();
    if (!isOver) setImmediate(holdEachTurn);
  }

  const steps = generate(seed, isOverdue);
  if (isOverdue) holdEachTurn(setMixed(steps));
  else for (const step of steps) ACTIONS.timeout(step);
  await new Promise((resolve) => {
    const round = (left) => {
      isOver = left === 0;
      if (isOver) resolve();
      else settle(setTimeout(round, 1, left - 1));
    };
    round(ROUNDS);
  });
  for (const handle of handles) clearTimeout(handle);
  port1.close();
  await new Promise(setImmediate);
  return lines;
}

for (const seed of seeds) {
  console.log(JSON.stringify({ seed, lines: await runProgram(seed) }));
}
