import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { builtin } from "./builtin";
import { moduleBesideNext } from "./next-server";

/** Where the addon for a target such as "linux-x64" is, given the package's or a bundle's folder. */
export function addonIn(folder: string, target: string = `${process.platform}-${process.arch}`): string {
  return join(folder, "prebuilds", target, "tickwork.node");
}

/**
 * The name of the script that this code is in. It asks the engine, because a bundler may replace `import.meta.url`
 * and `__dirname` with a path on the machine that made the bundle.
 */
function scriptName(): string {
  const isWritable = (key: string): boolean => !!Object.getOwnPropertyDescriptor(Error, key)?.writable;
  // Another context's Error is used if this one is frozen. That is not the default, since it takes a millisecond.
  const OwnError: ErrorConstructor = ["prepareStackTrace", "stackTraceLimit"].every(isWritable)
    ? Error
    : builtin("node:vm").runInNewContext("Error");
  const { prepareStackTrace, stackTraceLimit } = OwnError;
  OwnError.stackTraceLimit = 1;
  OwnError.prepareStackTrace = (_: Error, [site]: NodeJS.CallSite[]) => site?.getFileName();
  const name = `${new OwnError().stack}`;
  Object.assign(OwnError, { prepareStackTrace, stackTraceLimit });
  return name.startsWith("file:") ? fileURLToPath(name) : name;
}

/** Code from `-e` or standard input may be named like a file in the working folder, such as `/app/[eval1]`. */
function isFile(name: string): boolean {
  return isAbsolute(name) && !name.endsWith("]") && existsSync(name);
}

/** Only the folder's own path and files are looked at, since a stranger may be able to write in the folder above. */
function isTickworksDist(folder: string): boolean {
  const isInstalled = /[\\/](@tickwork|tickwork[\\/]dist)[\\/]node[\\/]dist$/.test(folder);
  return isInstalled || existsSync(join(folder, "timers", "promises.cjs"));
}

/** A single executable's script has a made-up name, or the one that it had on the machine that built it. */
function isSingleExecutable(script: string): boolean {
  if (process.versions.bun) return /^(\/\$bunfs|B:[\\/]~BUN)[\\/]/.test(script);
  return (builtin("node:sea") as { isSea?(): boolean } | undefined)?.isSea?.() === true;
}

/** The addon's path in the package that has this module in its `dist`. */
function addonOfPackage(module: string): string {
  return addonIn(dirname(dirname(module)));
}

/** The addon's path beside the file that a program was bundled into. It throws, with the cause, if there is none. */
export function findAddonBeside(file: string): string {
  const folder = dirname(resolve(file));
  const path = addonIn(folder);
  if (existsSync(path)) return path;
  throw new Error(
    `bundling left it behind: mark Tickwork as external, or copy its prebuilds folder into ${folder}`,
  );
}

/**
 * The addon's path: in the package, or else beside a bundle or an executable. It throws, with the cause, if there
 * is none. It looks nowhere else, because whoever can write where it looks can run code in this process.
 */
export function findAddon(): string {
  const script = scriptName();
  if (isFile(script) && isTickworksDist(dirname(script))) {
    const path = addonOfPackage(script);
    if (existsSync(path)) return path;
    throw new Error(`this copy of Tickwork was built without it, and has no ${path}`);
  }
  const installed = moduleBesideNext();
  if (installed && isTickworksDist(dirname(installed)) && existsSync(addonOfPackage(installed)))
    return addonOfPackage(installed);
  if (isSingleExecutable(script)) return findAddonBeside(process.execPath);
  if (isFile(script)) return findAddonBeside(script);
  throw new Error("this code has no file of its own to find it by: mark Tickwork as external");
}
