import { describeOn, RUNTIMES } from "./runtimes";
import { testScenes } from "./scenes";

const head = `
  import { getEventListeners } from "node:events";
  process.on("warning", (warning) => see(warning.name));
  const many = (signal) => Array.from({ length: 30 }, () => tickwork.createScheduler().after(9999, see, { signal }));`;

describeOn(RUNTIMES, (runtime) =>
  testScenes(runtime, { head }, [
    [
      "a listener that stops the abort event does not save a timer",
      `const stop = new AbortController();
       stop.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
       const timer = timers.after(50, () => see("ran"), { signal: stop.signal });
       stop.abort();
       see(timer.state)`,
      "cancelled",
    ],
    [
      "a later listener finds the timer cancelled",
      `const stop = new AbortController();
       const timer = timers.after(50, () => see("ran"), { signal: stop.signal });
       stop.signal.addEventListener("abort", () => see(timer.state));
       stop.abort()`,
      "cancelled",
    ],
    [
      "many schedulers on one signal bring no warning, and an abort reaches those that are left",
      `const stop = new AbortController();
       const all = many(stop.signal);
       all[0].cancel();
       stop.abort();
       see(all.every((timer) => timer.state === "cancelled"))`,
      "true",
    ],
    [
      "the last timer to end takes the listener with it, and the next brings one",
      `const stop = new AbortController();
       for (const timer of many(stop.signal)) timer.cancel();
       see(getEventListeners(stop.signal, "abort").length);
       const timer = timers.after(50, () => see("ran"), { signal: stop.signal });
       stop.abort();
       see(timer.state)`,
      "0 cancelled",
    ],
  ]),
);
