import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { appendFile, mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { basename, delimiter, join, resolve } from "node:path";
import { cache, root } from "../paths";
import { inTemporaryFolder, runProgram } from "../run-program";
import { MODDABLE_PACKAGE } from "./bundle";
import host from "./linux-host/manifest.json";

export interface Sdk {
  version: string;
  /** The environment that its tools need. */
  env: NodeJS.ProcessEnv;
  /** Where the apps linked with it go. */
  output: string;
}

/** The names of an app's modules. */
interface Plan {
  modules: string[];
  preloaded: string[];
}

/** The slots that an ESP32 app has, which the Linux host is held to. */
export const ESP32_SLOTS: number = host.creation.heap.initial;
const HOST_MANIFEST = join(root, "tooling/devices/src/xs/linux-host/manifest.json");

/** Why a test is skipped when `findSdk` finds nothing. */
export const NO_SDK = "MODDABLE names no SDK for Linux";

/** The Moddable SDK that `MODDABLE` names, if it is set and this is Linux. */
export function findSdk(): Sdk | undefined {
  if (!process.env.MODDABLE || process.platform !== "linux") return undefined;
  const folder = resolve(process.env.MODDABLE);
  const tools = join(folder, "build/bin/lin/release");
  if (!existsSync(join(tools, "mcconfig"))) {
    throw new Error(`MODDABLE is "${process.env.MODDABLE}", which has no ${join(tools, "mcconfig")}`);
  }
  const version = readFileSync(join(folder, "tools/VERSION"), "utf8").trim();
  return {
    version,
    env: { ...process.env, MODDABLE: folder, PATH: tools + delimiter + process.env.PATH },
    output: join(cache, `sdk-${version}-${createHash("sha256").update(folder).digest("hex").slice(0, 8)}`),
  };
}

/**
 * Links an app with `mcconfig`, preload included, and runs it on the SDK's Linux Timer within an ESP32's heap.
 * It ends when it calls `quit()`, or when the promise from its default export settles. Returns what it traced.
 */
export async function runOnSdk({ env, output }: Sdk, name: string, appManifest: string): Promise<string[]> {
  const folder = join(output, "apps", name);
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, "manifest.json"), JSON.stringify({ include: [appManifest, HOST_MANIFEST] }));
  // Only the engine's objects are kept: make goes by dates, and a restored build has old ones.
  const objects = join(output, "tmp/lin/release", name);
  await rm(objects, { recursive: true, force: true });
  // Not `-m`, which starts a compiler for every file at once.
  await runProgram("mcconfig", ["-p", "x-cli-lin", "-t", "build", "-o", output], { cwd: folder, env });
  // A device's linker strips the built-ins that the app does not name, which this platform leaves out.
  await appendFile(join(objects, "makefile"), "\nCREATION += $(STRIPS)\n");
  const log = await runProgram(
    "make",
    [`-j${availableParallelism()}`, "-f", join(objects, "makefile"), "build"],
    { env },
  );
  const warnings = log.match(/warning: @tickwork\/(core|conformance).*/g);
  if (warnings) throw new Error(`the linker found what it cannot keep in ROM:\n${warnings.join("\n")}`);
  return (await runProgram(join(output, "bin/lin/release", name), [])).split("\n").filter(Boolean);
}

/** The same for an app that includes Tickwork and is given as the source of each module, "main" among them. */
export function runSourceOnSdk(
  sdk: Sdk,
  name: string,
  sources: Record<string, string>,
  preload: string[] = [],
): Promise<string[]> {
  return inTemporaryFolder(async (folder) => {
    const modules: Record<string, string> = {};
    for (const [index, [module, source]] of Object.entries(sources).entries()) {
      modules[module] = `./module${index}`;
      await writeFile(join(folder, `module${index}.js`), source);
    }
    const include = ["$(MODDABLE)/examples/manifest_base.json", join(MODDABLE_PACKAGE, "manifest.json")];
    await writeFile(join(folder, "manifest.json"), JSON.stringify({ include, modules, preload }));
    return runOnSdk(sdk, name, join(folder, "manifest.json"));
  });
}

/** The same for the package in `folder`, from the manifest that `mcpack` makes of it for an ESP32. */
export function runPackageOnSdk(sdk: Sdk, name: string, folder: string): Promise<Plan & { lines: string[] }> {
  // mcpack writes that manifest inside the SDK, whatever the output folder.
  const packed = join(sdk.env.MODDABLE as string, "build/tmp", name);
  return inTemporaryFolder(async (output) => {
    const args = ["mcconfig", ...planning("esp32/nodemcu", output)];
    await runProgram("mcpack", args, { cwd: folder, env: sdk.env });
    return { ...(await readPlan(output)), lines: await runOnSdk(sdk, name, join(packed, "manifest.json")) };
  }).finally(() => rm(packed, { recursive: true, force: true }));
}

/** What `mcconfig` would link for a device from the app in `folder`. Compiling that takes the device's own tools. */
export function planFor(sdk: Sdk, platform: string, folder: string): Promise<Plan> {
  return inTemporaryFolder(async (output) => {
    await runProgram("mcconfig", planning(platform, output), { cwd: folder, env: sdk.env });
    return readPlan(output);
  });
}

function planning(platform: string, output: string): string[] {
  return ["-p", platform, "-t", "build", "-o", output];
}

async function readPlan(output: string): Promise<Plan> {
  const file = (await readdir(output, { recursive: true })).find((path) => basename(path) === "makefile");
  const makefile = await readFile(join(output, file ?? "makefile"), "utf8");
  const names = (pattern: RegExp): string[] =>
    [...makefile.matchAll(pattern)].map((match) => match[1] as string);
  return { modules: names(/^\$\(MODULES_DIR\)\/(\S+)\.xsb:/gm), preloaded: names(/-p (\S+)\.xsb/g) };
}
