import { refuse } from "@tickwork/core/host";
import { type Addon, type AddonLoader, describeFailure, type Failure, loadUnlessOptIn } from "./addon";
import { builtin } from "./builtin";

/** How soon the system runs a thread that wakes, when others want its core. See {@link setThreadPriority}. */
export type ThreadPriority = "normal" | "high" | "realtime";

/** These are in the order of `Level` in native/system.h. */
const LEVELS: readonly ThreadPriority[] = ["normal", "high", "realtime"];
const LEVEL_UNSUPPORTED = -1;
const EPERM = 1;
/** This is set on node:os, which every copy of this package on a thread shares. It is one copy's `setPriority`. */
const FIRST_SETTER = Symbol.for("tickwork.prioritySetter");

/** Why the system refused, and what would change that. */
function explain(level: ThreadPriority, code: number): string {
  if (process.platform === "darwin") return `macOS refused the thread's policy (Mach error ${code})`;
  if (code === LEVEL_UNSUPPORTED) return 'it needs Linux 6.12 or later; on this kernel, use "realtime"';
  const refusal = `the system refused (${describeFailure(code)})`;
  if (process.platform === "win32") {
    return level === "realtime" ? `${refusal}; it needs the Multimedia Class Scheduler service` : refusal;
  }
  if (level !== "realtime" || code !== EPERM) return `${refusal}; a sandbox must allow sched_setattr`;
  return (
    `${refusal}; it needs root, CAP_SYS_NICE or an rtprio limit of 1 (ulimit -r, systemd's LimitRTPRIO, ` +
    "Docker's --ulimit rtprio=1), and a control group that has real-time budget"
  );
}

/** Refuses anything but a level. */
export function checkPriority(name: string, level: ThreadPriority): ThreadPriority {
  if (LEVELS.includes(level)) return level;
  const Kind = typeof level === "string" ? RangeError : TypeError;
  return refuse(Kind, name, '"normal", "high" or "realtime"', level);
}

/** Only the first copy to set a level knows what the thread had before, so every level goes through that copy. */
function setPriority({ setPriority: own }: Addon, level: number): Failure {
  const shared = builtin("node:os");
  if (!(FIRST_SETTER in shared)) Reflect.defineProperty(shared, FIRST_SETTER, { value: own });
  const first: Addon["setPriority"] = Reflect.get(shared, FIRST_SETTER) ?? own;
  const failure = first(level);
  // This finds the level set, and only has this copy's addon thread follow it.
  if (!failure && own !== first) own(level);
  return failure;
}

/** Sets the calling thread's priority through the addon, or throws. */
export function applyPriority(loader: AddonLoader, level: ThreadPriority): void {
  checkPriority("level", level);
  const addon = loadUnlessOptIn(loader);
  let reason: string | undefined;
  if (typeof addon !== "string") {
    const failure = setPriority(addon, LEVELS.indexOf(level));
    if (failure) reason = explain(level, failure);
  } else if (level !== "normal") {
    reason = `it needs the addon, but ${addon}`;
  }
  if (reason) throw new Error(`the thread's priority cannot be "${level}": ${reason}`);
}
