import { checkCount, checkFlags, checkFunction, checkNumber, checkOptions } from "@tickwork/core/host";
import { checkPriority, type ThreadPriority } from "../thread-priority";

/** The options of {@link openUdp}, {@link openFile} and {@link openModule}. */
export interface OutputOptions {
  /**
   * The priority of the output's thread, as for `setThreadPriority`. By default it is `"high"` where that can be had. If
   * a level that you ask for is refused, the open rejects.
   */
  priority?: ThreadPriority | undefined;
  /** Has the output's thread wake early and spin until each message's time, as in `createScheduler`. */
  precise?: boolean | undefined;
  /** A message that is more milliseconds late than this is counted as dropped, and not sent. By default all are sent. */
  dropAfter?: number | undefined;
  /** How many bytes of data may be queued, 64 MiB by default. A `send` past that throws, and what is queued stays. */
  maxQueuedBytes?: number | undefined;
  /**
   * Gets the error of each failed write, and later messages still go. It is also told if the output's thread dies, which
   * closes the output. Without it, or if it throws, the error is uncaught.
   */
  onError?: ((error: unknown) => void) | undefined;
}

/** The options, checked and with their defaults. */
export interface Settings {
  priority: ThreadPriority;
  /** Whether that priority was asked for, and is not the default. */
  needsPriority: boolean;
  precise: boolean;
  dropAfterMs: number;
  maxQueuedBytes: number;
  onError: OutputOptions["onError"];
}

const MAX_QUEUED_BYTES = 64 * 1024 * 1024;

export function toSettings(options: OutputOptions | undefined): Settings {
  const checked = checkFlags(checkOptions(options), ["precise"]);
  const {
    priority,
    precise = false,
    dropAfter = Infinity,
    maxQueuedBytes = MAX_QUEUED_BYTES,
    onError,
  } = checked;
  return {
    priority: priority === undefined ? "high" : checkPriority("priority", priority),
    needsPriority: priority !== undefined,
    precise,
    dropAfterMs: checkNumber("dropAfter", dropAfter, 0),
    maxQueuedBytes: checkCount("maxQueuedBytes", maxQueuedBytes, 1),
    onError: onError === undefined ? onError : checkFunction("onError", onError),
  };
}
