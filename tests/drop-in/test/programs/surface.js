// Prints what the host's documented timer API does, a line for each thing. It does not depend on timing.
import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import process from "node:process";
import timers from "node:timers";
import promises, { setInterval as every, scheduler, setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

const never = () => console.log("a cleared timer ran");
const describe = (error) => [error.name, error.code, error.message, error.cause, error instanceof Error];
const pending = () => process.getActiveResourcesInfo().filter((name) => name === "Timeout").length;
const warnings = [];
process.removeAllListeners("warning").on("warning", ({ name, message }) => warnings.push(name, message));

async function show(name, work) {
  const result = await (async () => work())().catch(describe);
  console.log(name, JSON.stringify(result));
}

for (const start of [setTimeout, setInterval]) {
  for (const callback of [undefined, null, "code", 1, {}])
    await show("bad callback", () => start(callback, 1));
  for (const delay of [1n, Symbol("delay")]) await show("bad delay", () => start(never, delay));
  for (const delay of [
    undefined,
    null,
    0,
    -0,
    -5,
    Number.NaN,
    "3",
    "x",
    [],
    [7],
    {},
    true,
    { valueOf: () => 9 },
  ]) {
    await show("delay", () => {
      const handle = start(never, delay);
      const seen = [handle._idleTimeout, handle._repeat];
      clearTimeout(handle);
      return seen;
    });
  }
}
await show("warnings", () => sleep(1, warnings));

await show("names", () => [setTimeout, setInterval, clearTimeout, clearInterval].map(({ name }) => name));
await show("the module's are the globals", () => [
  timers.setTimeout === setTimeout,
  timers.promises === promises,
]);
await show("clearing what is no timer", () =>
  [undefined, null, 0, 1e9, "x", {}, never].map((value) => clearTimeout(value)),
);
await show("the handle", () => {
  const handle = setTimeout(never, 1000);
  const seen = [handle.constructor.name, handle.hasRef(), handle.unref().hasRef(), handle.ref().hasRef()];
  seen.push(Number.isInteger(+handle), `${handle}` === `${+handle}`, handle._destroyed);
  seen.push(handle.refresh() === handle, handle.close() === handle, handle._destroyed, handle.hasRef());
  return [...seen, handle.refresh()._destroyed];
});
await show("pending timers", () => {
  const handles = [setTimeout(never, 5), setInterval(never, 50), setTimeout(never, 5000)];
  const counts = [pending()];
  for (const change of ["unref", "ref", "close"]) counts.push(handles[0][change]() && pending());
  for (const handle of handles) clearTimeout(handle);
  return [...counts, pending()];
});
await show("refresh after a run takes the caller's store", async () => {
  const storage = new AsyncLocalStorage();
  const stores = [];
  const handle = storage.run("set", setTimeout, () => stores.push(storage.getStore()), 1);
  storage.run("while pending", () => handle.refresh());
  await sleep(1);
  storage.run("after the run", () => handle.refresh());
  return sleep(1, stores);
});
await show("an interval's runs overlap", () => {
  let running = 0;
  return new Promise((resolve) => {
    setInterval(function () {
      if (++running === 3) resolve(this.close() && running);
      return new Promise(() => {});
    }, 1);
  });
});

await show("promisify", () => promisify(setTimeout) === sleep && promisify(setTimeout)(1, "value"));
await show("scheduler", async () => [await scheduler.wait(1), await scheduler.yield()]);
await show("scheduler's this", () => scheduler.wait.call({}, 1));
const first = (...args) => every(...args).next();
for (const wait of [sleep, first]) {
  await show("bad delay", () => wait(Symbol.iterator));
  for (const options of [null, 1, [], { signal: null }, { signal: {} }, { ref: 0 }])
    await show("bad options", () => wait(1, "value", options));
  await show("aborted", () => wait(1, "value", { signal: AbortSignal.abort("why") }));
  await show("an abort that a listener stops", () => {
    const controller = new AbortController();
    controller.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
    const waiting = wait(1e6, "value", { signal: controller.signal });
    controller.abort("why");
    return waiting;
  });
}
await show("no listener is left", async () => {
  const { signal } = new AbortController();
  const seen = [await sleep(1, "value", { signal })];
  for await (const value of every(1, "tick", { signal })) if (seen.push(value) > 3) break;
  return [seen, getEventListeners(signal, "abort").length, pending()];
});

setTimeout(never, 1e6).unref();
setInterval(() => {}, 1).unref();
void sleep(1e6, undefined, { ref: false });
void first(1e6, undefined, { ref: false });
console.log("the process ends");
