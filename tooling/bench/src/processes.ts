import { execFile, execFileSync, spawn } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildSync } from "esbuild";

const home = join(import.meta.dirname, "..");
const cache = join(home, ".cache");
const built = new Set<string>();

function buildOnce(name: string, build: (outfile: string) => void): string {
  const outfile = join(cache, name);
  if (!built.has(name)) build(outfile);
  built.add(name);
  return outfile;
}

async function readJson<Result>(command: string, args: string[]): Promise<Result> {
  const { stdout } = await promisify(execFile)(command, args, { maxBuffer: Infinity });
  return JSON.parse(stdout);
}

/** The arguments that make Node run a worker. It is compiled first, so that no loader is in its process. */
export function workerArguments(name: string, job: object): string[] {
  const file = buildOnce(`${name}.mjs`, (outfile) => {
    const entryPoints = [join(home, "src/workers", `${name}.ts`)];
    buildSync({ entryPoints, outfile, bundle: true, format: "esm", packages: "external" });
  });
  return [file, JSON.stringify(job)];
}

export function runWorker<Job extends object, Result = Record<string, number>>(
  name: string,
  job: Job,
  flags: string[] = [],
): Promise<Result> {
  return readJson(process.execPath, [...flags, ...workerArguments(name, job)]);
}

/** Compiles `<name>.c`, which needs Linux and a C compiler, and gives the program's path. */
export function compileC(name: string): string {
  return buildOnce(name, (outfile) => {
    mkdirSync(cache, { recursive: true });
    execFileSync("cc", ["-O2", "-o", outfile, join(home, `${name}.c`)]);
  });
}

export function runC<Result>(name: string, args: string[]): Promise<Result> {
  return readJson(compileC(name), args);
}

export async function withOneCoreBusy<Result>(measure: () => Promise<Result>): Promise<Result> {
  // It watches its parent, so that it does not outlive an interrupted run.
  const spinner = spawn(
    process.execPath,
    ["-e", `while (process.ppid === ${process.pid}) for (let i = 0; i < 1e8; i++);`],
    { stdio: "ignore" },
  );
  try {
    return await measure();
  } finally {
    spinner.kill();
  }
}
