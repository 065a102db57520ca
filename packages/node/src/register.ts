// Puts Tickwork's timers in place of the globals and of those in node:timers and node:timers/promises.

import { syncBuiltinESMExports } from "node:module";
import { isFake } from "@tickwork/core/host";
import { builtin } from "./builtin";
import { promisesModule, realTimers, timersModule } from "./real-timers";
import { beneathFakes, GLOBALS } from "./timers/beneath-fakes";
import timers from "./timers/index";
import { scheduler, setInterval, setTimeout } from "./timers/promises";
import { realPromises } from "./timers/real-promises";

/**
 * Set on the module, which every copy of this package shares, and which no wrapper or fake replaces. It holds the
 * global objects that have these timers, since Jest gives each test file its own. Older copies set it to `true`.
 */
const REGISTERED = Symbol.for("tickwork.registered");

/** Each of these takes its functions from node:timers when it is loaded, and is to keep Node's own. */
const USERS_OF_TIMERS = ["child_process", "http", "net", "readline"];

/** Nothing announces that fakes have gone, so this is how often it looks. */
const WATCH_MS = 10;

function isRegistered(): boolean {
  const globals: WeakSet<object> | true | undefined = Reflect.get(timersModule, REGISTERED);
  return globals === true || !!globals?.has(globalThis);
}

function areFaked(): boolean {
  return GLOBALS.some((name) => isFake(globalThis[name]));
}

function replaceTimers(): void {
  if (isRegistered() || areFaked()) return;
  if (REGISTERED in timersModule) (timersModule[REGISTERED] as WeakSet<object>).add(globalThis);
  else replaceInModules();
  Object.assign(globalThis, timers);
}

function replaceInModules(): void {
  // On Deno, loading them would add to a global.
  if (!process.versions.deno) for (const name of USERS_OF_TIMERS) builtin(`node:${name}`);
  // After an import under mocks, this is the last chance to see Node's own.
  realTimers();
  realPromises("setTimeout");
  realPromises("setInterval");

  Object.defineProperty(timersModule, REGISTERED, { value: new WeakSet([globalThis]) });
  Object.assign(timersModule, timers);
  Object.assign(promisesModule, { setTimeout, setInterval });
  promisesModule.scheduler.wait = scheduler.wait;
}

function register(): void {
  beneathFakes(replaceTimers);
  // Under fakes, this would bind the program's named imports to them for good.
  if (areFaked()) realTimers().setTimeout(register, WATCH_MS).unref();
  else syncBuiltinESMExports();
}

if (!isRegistered()) register();
