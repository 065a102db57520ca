import { builtin } from "./builtin";
import { currentSystem } from "./system";

/** The system's code for what went wrong, or undefined if nothing did. */
export type Failure = number | undefined;

/** One timer of the system's. It keeps its callback in memory until `destroy`, or until its JavaScript thread ends. */
export interface NativeTimer {
  /** Replaces its deadline. It may wake early or more than once, but never from inside this call. */
  arm(atMicros: number): Failure;
  /** Makes it keep the process alive. This makes no system call. */
  hold(): void;
  /** Undoes `hold`. */
  letGo(): void;
  /** Asks, from inside a wake, for another one as soon as microtasks have run. */
  again(): void;
  /** Frees what it can, until the next `arm`. */
  release(): void;
  /** Frees everything. None of its functions may be called again. */
  destroy(): void;
}

/** See native/thread-timer.c. */
export interface WaitingThread extends Pick<NativeTimer, "hold" | "letGo" | "destroy"> {
  /** Takes a wait and not a time, since the driver's clock need not have the system's origin. */
  arm(waitMicros: number): Failure;
}

/** See native/addon.c. */
export interface Addon {
  /** Tries whether the system will give a timer, which some sandboxes do not. */
  checkTimer(): Failure;
  /** Makes a timer that waits on a thread. Async hooks see it as `resource`. */
  createThreadTimer(countSuspend: boolean, onWake: () => void, resource: object): WaitingThread;
  /** Makes a timer on the event loop. Only Linux has it, and its libuv calls crash Bun. See native/loop-timer.c. */
  createLoopTimer?(countSuspend: boolean, onWake: () => void): NativeTimer;
  /** The system's clock. See `system_micros` in native/system.h. */
  micros(countSuspend: boolean): number;
  /** Takes a `Level` of native/system.h, for the calling thread. */
  setPriority(level: number): Failure;
}

/** Loads the addon when it is first wanted, and once. */
export interface AddonLoader {
  /** The addon, or the reason why it cannot be used. */
  load(): Addon | string;
  /** Whether `load` has been called. */
  wasAsked(): boolean;
  /** The addon's file, once it has been loaded. */
  path(): string | undefined;
  /** Whether the addon is there, but must wait for the start-up snapshot that is being built to be restored. */
  isDeferred?(): boolean;
}

/** Returns "Deno" or "Bun" on those runtimes, which imitate Node's API but not its event loop. */
export function imitatorName(): string | undefined {
  if (process.versions.deno) return "Deno";
  return process.versions.bun ? "Bun" : undefined;
}

/** Turns the system's error code into words. */
export function describeFailure(code: number): string {
  if (process.platform === "win32") return `Windows error ${code}`;
  // Older versions of Bun lack the map.
  return builtin("node:util").getSystemErrorMap?.().get(-code)?.[1] ?? `error ${code}`;
}

function loadAddon(find: () => string): Addon | string {
  if (process.versions.deno) return "this is Deno, which has an adapter of its own";
  if (!["linux", "win32", "darwin"].includes(process.platform)) {
    return `it needs Linux, Windows or macOS, and this is ${process.platform}`;
  }
  const module = { exports: {} as Addon };
  let path: string | undefined;
  try {
    path = find();
    // Unlike require, dlopen is not something that a bundler tries to follow. Windows needs the prefix on a long path.
    process.dlopen(module, builtin("node:path").toNamespacedPath(path));
  } catch (error) {
    const { message } = error as Error;
    return path ? `it did not load (${message})` : message;
  }
  // On other systems a timer is refused only for a while, for lack of descriptors. On Windows it means an old version.
  const failure = process.platform === "win32" && module.exports.checkTimer();
  if (failure) return `its timer needs Windows 10 version 1803 or later (${describeFailure(failure)})`;
  return module.exports;
}

/** Makes a loader, which loads nothing until it is asked. `find` gives the addon's path, or throws why not. */
export function createAddonLoader(find: () => string): AddonLoader {
  let result: Addon | string | undefined;
  let path: string | undefined;
  function findAndNote(): string {
    path = find();
    return path;
  }
  return {
    load(): Addon | string {
      result ??= loadAddon(findAndNote);
      return result;
    },
    path: (): string | undefined => path,
    wasAsked: (): boolean => result !== undefined,
  };
}

/** As `loader.load()`, but where the addon is used only on request, this is no such request. */
export function loadUnlessOptIn(loader: AddonLoader): Addon | string {
  return currentSystem().isAddonOptIn && !loader.wasAsked()
    ? "on macOS it is loaded only by createScheduler({ native: true })"
    : loader.load();
}
