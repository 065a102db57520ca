// Runs in a page: a chain of Tickwork's waits beside a chain of the page's own, for each kind of both.
import * as dropIn from "/lib/drop-in.js";
import { createScheduler } from "/lib/standalone.js";

const LINKS = 50;
const LIMIT_MS = 15_000;
/** A clamped timeout takes 4 ms, less the step of Chromium's clock. */
const CLAMPED_MS = 3.8;

function message(callback) {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(0);
}

function after(ms, options) {
  const timers = createScheduler(options);
  return (next) => timers.after(ms, next);
}

const audio = Object.assign(new EventTarget(), { state: "running", sampleRate: 192_000 });
Object.defineProperty(audio, "currentTime", { get: () => performance.now() / 1000 });

/** WebKit has none, nor has Firefox before version 142. */
const hasPostTask = "scheduler" in globalThis;

const OURS = {
  default: after(2),
  native: after(2, { native: hasPostTask }),
  precise: after(2, { precise: true }),
  zero: after(0),
  worker: after(2, { worker: true }),
  audio: after(2, { audio }),
  "drop-in": (next) => dropIn.setTimeout(next, 2),
};

const THEIRS = {
  timeouts: (next) => message(() => setTimeout(next, 1)),
  messages: message,
  ...(hasPostTask && {
    tasks: (next) => scheduler.postTask(next),
    "delayed tasks": (next) => scheduler.postTask(next, { delay: 5 }),
  }),
};

/** Runs the chains until each has had its links, and gives how long each link took. */
function race(...waits) {
  const start = performance.now();
  const took = waits.map(() => []);
  return new Promise((resolve) => {
    const limit = setTimeout(() => resolve(took), LIMIT_MS);
    waits.forEach((wait, index) => {
      let last = start;
      const next = () => {
        const now = performance.now();
        took[index].push(now - last);
        last = now;
        if (now - start < LIMIT_MS && took.some(({ length }) => length < LINKS)) return wait(next);
        clearTimeout(limit);
        resolve(took);
      };
      wait(next);
    });
  });
}

/** Says what first went wrong beside the named neighbours. One quick link is enough, so a busy machine passes. */
export async function findFault(neighbours = Object.keys(THEIRS)) {
  for (const neighbour of neighbours) {
    for (const [name, wait] of Object.entries(OURS)) {
      const [theirs, ours] = await race(THEIRS[neighbour], wait);
      if (ours.length < LINKS) return `${neighbour} stopped ${name}`;
      if (theirs.length < LINKS) return `${name} stopped ${neighbour}`;
      if (ours.slice(20).every((ms) => ms > CLAMPED_MS)) return `${name} was clamped beside ${neighbour}`;
    }
  }
  return "none";
}
