/**
 * Puts Tickwork's timers in place of the global ones, and of those in `node:timers` and `node:timers/promises`.
 * Load it first, as in `node --import @tickwork/node/register app.js`. It exports nothing.
 * @module
 */
import { builtin } from "./builtin";
import { promisesModule, timersModule } from "./fakes/real-timers";
import { rememberRealTimers, replaceRealTimers } from "./fakes/replace-real";
import { isBuildingSnapshot, onRestore } from "./snapshot";
import timers from "./timers/index";
import { scheduler, setInterval, setTimeout } from "./timers/promises";

/**
 * This is set on the node:timers module, which every copy of this package shares, and which nothing replaces. It holds
 * the global objects that have these timers, since Jest gives each test file its own. Older copies set it to `true`.
 */
const REGISTERED = Symbol.for("tickwork.registered");

/**
 * These modules copy the functions of node:timers as they load. They are loaded first, so that they keep Node's own.
 */
const USERS_OF_TIMERS = ["child_process", "http", "net", "readline"];

function isRegistered(): boolean {
  const globals: WeakSet<object> | true | undefined = Reflect.get(timersModule, REGISTERED);
  return globals === true || !!globals?.has(globalThis);
}

function replaceTimers(): void {
  if (isRegistered()) return;
  if (REGISTERED in timersModule) (timersModule[REGISTERED] as WeakSet<object>).add(globalThis);
  else replaceInModules();
  Object.assign(globalThis, timers);
}

function replaceInModules(): void {
  // On Deno, loading them would change a global.
  if (!process.versions.deno) for (const name of USERS_OF_TIMERS) builtin(`node:${name}`);
  rememberRealTimers();

  Object.defineProperty(timersModule, REGISTERED, { value: new WeakSet([globalThis]) });
  Object.assign(timersModule, timers);
  Object.assign(promisesModule, { setTimeout, setInterval });
  promisesModule.scheduler.wait = scheduler.wait;
}

function register(): void {
  if (!isRegistered()) replaceRealTimers(replaceTimers);
}

// A snapshot cannot hold node:http, which this loads.
if (isBuildingSnapshot()) onRestore(register);
else register();
