import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";

/** A program that is meant to run until it is stopped. */
export interface Child {
  stdout: Readable;
  /** Gives the outcome of `work`, or rejects if the program ends first. */
  during<T>(work: Promise<T>): Promise<T>;
  stop(): Promise<void>;
}

export function startChild(command: string, args: string[], env: NodeJS.ProcessEnv = {}): Child {
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "ignore"],
  });
  child.stdout.resume();
  const kill = (): void => void child.kill();
  process.once("exit", kill);
  const ending = once(child, "exit").then(([code, signal]) => signal ?? `exit code ${code}`, String);
  return {
    stdout: child.stdout,
    during: <T>(work: Promise<T>): Promise<T> =>
      Promise.race([
        work,
        ending.then((how) => Promise.reject(new Error(`${command} ended early, with ${how}`))),
      ]),
    async stop(): Promise<void> {
      process.off("exit", kill);
      kill();
      await ending;
      child.stdout.destroy();
    },
  };
}
