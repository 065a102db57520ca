import * as timers from "@tickwork/deno/timers";

Object.assign(globalThis, timers);
