import { dirname } from "node:path";
import { type MangleOptions, shortenPrivateNames } from "../../../build/src/private-names";
import { coreSource } from "../paths";
import { LAYOUT, SCHEDULER_ENTRY } from "./layout";

/** What the core's `debounce` and `throttle` read of a scheduler. */
const SHARED = ["_engine", "_onError", "_isClosed", "_stops"];

/** How a module's `_privateNames` are shortened. The board's scheduler has its own, which miss all of the core's. */
export function privateNames(module: string): MangleOptions {
  const core = shortenPrivateNames(coreSource);
  if (!LAYOUT[module]?.includes(SCHEDULER_ENTRY)) return core;
  const own = Object.entries(shortenPrivateNames(dirname(SCHEDULER_ENTRY)).mangleCache).map(
    ([name, short]) => [
      name,
      SHARED.includes(name) ? (core.mangleCache[name] ?? false) : String(short).replace("_", "$"),
    ],
  );
  return { ...core, mangleCache: Object.fromEntries(own) };
}
