import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

/** Where the addon for a target such as "linux-x64" is, within the package. */
export function addonFile(target: string = `${process.platform}-${process.arch}`): string {
  return join("prebuilds", target, "tickwork.node");
}

/**
 * The folder that this code runs from. It asks the engine, because a bundler may replace `import.meta.url` and
 * `__dirname` with a path on the machine that made the bundle.
 */
function ownFolder(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  // Reflect.set does not throw where Error is frozen. The stack is then the usual text.
  Reflect.set(Error, "stackTraceLimit", 1);
  Reflect.set(Error, "prepareStackTrace", (_: Error, [site]: NodeJS.CallSite[]) => site?.getFileName());
  const stack = new Error().stack ?? "";
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  Reflect.set(Error, "prepareStackTrace", prepareStackTrace);
  const file = /\n +at .*?\((.+):\d+:\d+\)/.exec(stack)?.[1] ?? stack;
  return dirname(file.startsWith("file:") ? fileURLToPath(file) : file);
}

/** The addon's path: in the package, or else beside a bundle. It throws, with the cause, if there is none. */
export function findAddon(): string {
  const folder = ownFolder();
  const inPackage = join(folder, "..", addonFile());
  const found = [inPackage, join(folder, addonFile())].find((path: string): boolean => existsSync(path));
  if (found) return found;
  if (/[\\/]node[\\/]dist$/.test(folder)) {
    throw new Error(`this copy of Tickwork was built without it, and has no ${inPackage}`);
  }
  throw new Error(
    `bundling left it behind: mark Tickwork as external, or copy its prebuilds folder into ${folder}`,
  );
}
