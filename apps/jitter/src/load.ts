import { fork } from "node:child_process";
import { once } from "node:events";

/** Does `work` while `count` other processes spin. */
export async function underLoad<Result>(count: number, work: () => Promise<Result>): Promise<Result> {
  const spinners = Array.from({ length: count }, () => fork(new URL("./spinner.js", import.meta.url)));
  try {
    await Promise.all(spinners.map((spinner) => once(spinner, "message")));
    return await work();
  } finally {
    for (const spinner of spinners) spinner.kill();
  }
}
