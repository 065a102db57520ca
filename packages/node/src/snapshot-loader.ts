import { resolve } from "node:path";
import { type Addon, type AddonLoader, createAddonLoader } from "./addon";
import { findAddonBeside } from "./addon-path";
import { onRestore } from "./snapshot";

/** The file that this process was restored from. With no flag to name one, the snapshot is in the executable. */
function snapshotFile(): string {
  const quotable = process.env.NODE_OPTIONS?.match(/(?:"[^"]*"|\S)+/g) ?? [];
  const flags = [...process.execArgv, ...quotable.map((flag) => flag.replaceAll('"', ""))];
  const named = /(?:^|\0)--snapshot.blob[=\0]([^\0]+)/.exec(flags.join("\0"))?.[1];
  return resolve(named ?? process.execPath);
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
