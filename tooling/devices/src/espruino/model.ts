import { setImmediate as hostTurn } from "node:timers/promises";
import { createContext, runInContext, runInNewContext } from "node:vm";
import { MISSING_GLOBALS, MISSING_METHODS, MISSING_STATICS } from "./missing";
import { ModelTimers } from "./model-timers";
import type { StoredModule } from "./stored";

const REMOVE_BUILT_INS = `
  ${Object.entries(MISSING_STATICS)
    .flatMap(([owner, names]) => names.map((name) => `delete ${owner}.${name};`))
    .join("")}
  ${Object.entries(MISSING_METHODS)
    .flatMap(([owner, names]) => names.map((name) => `delete ${owner}.prototype.${name};`))
    .join("")}
  for (const { prototype } of [Error, TypeError, SyntaxError, ReferenceError]) {
    prototype.type = prototype.name;
    delete prototype.name;
  }
  ${MISSING_GLOBALS.map((name) => `delete globalThis.${name};`).join("")}
  globalThis.global = globalThis;
`;

/**
 * Like `runOnEspruino`, but on a model: this engine without the built-ins that Espruino lacks, and with its
 * timers in virtual time. It has none of Espruino's language faults, which `findBanned` looks for instead.
 * With `interruptAfterMs`, a callback that takes so long is cut short as by Ctrl-C, with no `catch` or `finally`.
 */
export async function runOnEspruinoModel(
  program: string,
  modules: readonly StoredModule[],
  interruptAfterMs?: number,
): Promise<string[]> {
  const lines: string[] = [];
  const timers = new ModelTimers();
  const loaded = new Map<string, { exports: unknown }>();
  let running = true;

  const addCached = (name: string, source: string | (() => void)): void => {
    const code = typeof source === "string" ? source : `(${source})()`;
    const module = { exports: {} };
    runInContext(`(function (exports, module) {${code}\n})`, context, name)(module.exports, module);
    loaded.set(name, module);
  };
  const read = (name: string): string | undefined => modules.find((module) => module.name === name)?.code;
  const require = (name: string): unknown => {
    if (!loaded.has(name)) {
      const code = read(name);
      if (code === undefined) throw new Error(`Module ${name} not found`);
      addCached(name, code);
    }
    return loaded.get(name)?.exports;
  };
  loaded.set("Storage", { exports: { read } });
  const print = (...values: unknown[]): void => void lines.push(values.join(" "));
  const quit = (): void => {
    running = false;
  };
  const context = createContext({
    ...timers.globals(),
    ...{ require, print, quit, Modules: { addCached }, console: { log: print } },
  });

  const call = (callback: () => void): void =>
    interruptAfterMs
      ? runInNewContext("callback()", { callback }, { timeout: interruptAfterMs })
      : callback();

  runInContext(REMOVE_BUILT_INS, context);
  runInContext(program, context, "program.js");
  // The turn lets the program's promises settle.
  for (await hostTurn(); running && timers.pending; await hostTurn()) {
    try {
      timers.runNext(call);
    } catch (error) {
      print("Uncaught", error);
    }
  }
  return lines;
}
