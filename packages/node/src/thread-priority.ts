import { refuse } from "@tickwork/core/host";
import { type Addon, type AddonLoader, describeFailure, type Failure, loadUnlessOptIn } from "./addon";
import { builtin } from "./builtin";

/** How soon the system runs a thread that wakes, when others want its core. See {@link setThreadPriority}. */
export type ThreadPriority = "normal" | "high" | "realtime";

/** These are in the order of `Level` in native/system.h. */
const LEVELS: readonly ThreadPriority[] = ["normal", "high", "realtime"];
const LEVEL_UNSUPPORTED = -1;
const EPERM = 1;
/** Links node:os, which every copy of this package on a thread shares, to one copy's setter, and that to the next. */
const NEXT_SETTER = Symbol.for("tickwork.prioritySetter");

type Setter = Addon["setPriority"];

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

/** Each copy's setter, in the order of first use. A shared array would keep in memory the Jest file that made it. */
function settersWith(own: Setter): [Setter, ...Setter[]] {
  const setters: Setter[] = [];
  let last: object = builtin("node:os");
  while (NEXT_SETTER in last) {
    last = last[NEXT_SETTER] as Setter;
    setters.push(last as Setter);
  }
  if (!setters.includes(own)) {
    Reflect.defineProperty(last, NEXT_SETTER, { value: own });
    setters.push(own);
  }
  return setters as [Setter, ...Setter[]];
}

/** Only the first copy to set a level knows what the thread had before, so every level goes through that copy. */
function setPriority(addon: Addon, level: number): Failure {
  const [first, ...others] = settersWith(addon.setPriority);
  const failure = first(level);
  // The others find the level set, and only have their addon threads follow it.
  if (!failure) for (const set of others) set(level);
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
