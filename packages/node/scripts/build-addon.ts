// Builds the addon for this machine. It never fails the build: without the addon, timers run on setTimeout.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { install, prebuildPath, sourceDir } from "./addon-files";

const target = prebuildPath();

function isUpToDate(): boolean {
  const built = statSync(target, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = readdirSync(sourceDir).filter((file) => /\.(c|h|gyp)$/.test(file));
  return sources.every((file) => statSync(join(sourceDir, file)).mtimeMs < built);
}

function build(): void {
  // Most installs of Node bring their headers, which saves node-gyp a download.
  const nodeDir = join(process.execPath, "../..");
  const headers = existsSync(join(nodeDir, "include/node/node_api.h")) ? [`--nodedir=${nodeDir}`] : [];
  const nodeGyp = createRequire(import.meta.url).resolve("node-gyp/bin/node-gyp.js");
  const result = spawnSync(process.execPath, [nodeGyp, "rebuild", "--loglevel=error", ...headers], {
    cwd: sourceDir,
    encoding: "utf8",
  });
  if (result.status === 0) {
    install(join(sourceDir, "build/Release", basename(target)), target);
  } else {
    rmSync(target, { force: true });
    console.warn(`${result.stderr}\nThe addon was not built, so Tickwork will run on setTimeout.`);
  }
}

if (["linux", "win32", "darwin"].includes(process.platform) && !isUpToDate()) build();
