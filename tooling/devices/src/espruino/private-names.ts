import { dirname } from "node:path";
import { type MangleOptions, shortenPrivateNames } from "../../../build/src/private-names";
import { coreSource } from "../paths";
import { LAYOUT, SCHEDULER_ENTRY } from "./layout";

/** What the core's helpers read of a scheduler. */
const SHARED = ["_engine", "_onError", "_isClosed", "_stops", "_callback"];

/** How a module's `_privateNames` are shortened. The board's scheduler has its own, which miss all of the core's. */
export function privateNames(module: string): MangleOptions {
  const core = shortenPrivateNames(coreSource);
  const own = Object.entries(shortenPrivateNames(dirname(SCHEDULER_ENTRY)).mangleCache).map(
    ([name, short]) => [
      name,
      SHARED.includes(name) ? (core.mangleCache[name] ?? false) : String(short).replace("_", "$"),
    ],
  );
  const isScheduler = LAYOUT[module]?.includes(SCHEDULER_ENTRY);
  // A helper's module has both kinds of names, if a file of the board's has replaced one of the core's in it.
  return { ...core, mangleCache: { ...Object.fromEntries(own), ...(isScheduler ? {} : core.mangleCache) } };
}
