import { resolve } from "node:path";
import { type Addon, type AddonLoader, createAddonLoader } from "./addon";
import { findAddonBeside } from "./addon-path";
import { onRestore } from "./snapshot";

/** Splits NODE_OPTIONS as Node does: at spaces outside double quotes, in which a backslash escapes. */
function splitOptions(options = ""): string[] {
  const unquote = (quoted: string): string => quoted.slice(1, -1).replace(/\\(.)/g, "$1");
  const flags = options.match(/(?:"(?:\\.|[^"\\])*"|[^ ])+/g) ?? [];
  return flags.map((flag: string): string => flag.replace(/"(?:\\.|[^"\\])*"/g, unquote));
}

/** The file that this process was restored from: the last that a flag names, or else the executable. */
function snapshotFile(): string {
  const flags = [...splitOptions(process.env.NODE_OPTIONS), ...process.execArgv];
  const named = [...flags.join("\0").matchAll(/(?:^|\0)--snapshot.blob[=\0]([^\0]+)/g)];
  return resolve(named.at(-1)?.[1] ?? process.execPath);
}

function hasAddonBeside(script: string): boolean {
  try {
    return !!findAddonBeside(script);
  } catch {
    return false;
  }
}

/** A loader for while a snapshot is being built. In a restored process, it loads the addon from beside the snapshot. */
export function createSnapshotLoader(): AddonLoader {
  let restored: AddonLoader | undefined;
  onRestore((): void => {
    const file = snapshotFile();
    restored = createAddonLoader((): string => findAddonBeside(file));
  });
  return {
    load: (): Addon | string => restored?.load() ?? "a start-up snapshot is being built",
    wasAsked: (): boolean => !!restored?.wasAsked(),
    path: (): string | undefined => restored?.path(),
    isDeferred: (): boolean => !restored && hasAddonBeside(process.argv[1] ?? process.execPath),
  };
}
