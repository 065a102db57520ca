import { setThreadPriority, type ThreadPriority } from "@tickwork/node";
import type { PrecisionJob } from "./precision";

/** The precision worker's job, on a thread of this priority. */
export interface RaisedJob extends PrecisionJob {
  priority: ThreadPriority;
}

const { priority }: RaisedJob = JSON.parse(process.argv[2] ?? "{}");
setThreadPriority(priority);
await import("./precision");
