// Puts Tickwork's timers in place of the globals and of those in node:timers and node:timers/promises.
import { createRequire, syncBuiltinESMExports } from "node:module";
import process from "node:process";
import ownTimers from "node:timers";
import ownPromises from "node:timers/promises";
import timers from "./timers/index";
import { scheduler, setInterval, setTimeout } from "./timers/promises";

/** Set on the module, which every copy of this package shares, and which no wrapper or fake replaces. */
const REGISTERED = Symbol.for("tickwork.registered");

/** Each of these takes its functions from node:timers when it is loaded, and is to keep Node's own. */
const USERS_OF_TIMERS = ["child_process", "http", "net", "readline"];

function register(): void {
  const require = createRequire(process.execPath);
  for (const name of USERS_OF_TIMERS) require(`node:${name}`);
  // It is loaded on first use.
  void globalThis.AbortSignal;

  Object.defineProperty(ownTimers, REGISTERED, { value: true });
  Object.assign(globalThis, timers);
  Object.assign(ownTimers, timers);
  Object.assign(ownPromises, { setTimeout, setInterval });
  ownPromises.scheduler.wait = scheduler.wait;
  syncBuiltinESMExports();
}

if (!(REGISTERED in ownTimers)) register();
