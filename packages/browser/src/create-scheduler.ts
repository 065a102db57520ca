import { type NamedDriver, Scheduler, type SchedulerOptions } from "@tickwork/core";
import { checkFlags, checkOptions, refuse, withBoundMethods, withLookahead } from "@tickwork/core/host";
import { type AudioContextLike, createAudioDriver } from "./audio-driver";
import { followingFakes, withTimerMirror } from "./fakes";
import { createFrameDriver } from "./frame-driver";
import type { PageOptions } from "./page-driver";
import { pageDriverFor } from "./shared-drivers";
import { checkWorker, createWorkerDriver, needsWorker } from "./worker-driver";
import type { WorkerLike } from "./worker-link";

/** The options of {@link createScheduler}. */
export interface CreateSchedulerOptions extends SchedulerOptions, PageOptions {
  /**
   * Keeps timers running in a hidden tab. `true` starts the shipped worker file; a Worker of your own must
   * import "@tickwork/browser/worker". If it cannot start, `onError` is told, and timers go on without it.
   * A server ignores `true`, and so does a worker that cannot start another.
   */
  worker?: boolean | WorkerLike | undefined;
  /**
   * Runs callbacks only in animation frames. A hidden tab has none in Chromium, and up to one a second in Firefox.
   * Where there are none, as on a server, timeouts stand in for up to 60 a second. It excludes `worker` and `precise`.
   */
  frames?: boolean | undefined;
  /**
   * Keeps this AudioContext's time, plus `lookahead`. A callback comes that long before its sound is due, and calls
   * `source.start(timer.due / 1000)`. Time stands still unless the context is running. It excludes `frames` and
   * `countSuspend`.
   */
  audio?: AudioContextLike | undefined;
  /**
   * Puts the clock this many milliseconds ahead, so each callback comes that long before `timer.due`, in time for
   * `midiOutput.send(bytes, timer.due)`. A shorter stall misses no run. It is 100 with `audio`, and otherwise 0 by
   * default. It excludes `countSuspend`.
   */
  lookahead?: number | undefined;
}

const AUDIO_LOOKAHEAD_MS = 100;

/**
 * Makes a scheduler of your own. It holds nothing while it has no timer, so it can be dropped without `close()`.
 *
 * @example
 * ```ts browser
 * import { createScheduler } from "@tickwork/browser";
 *
 * const steady = createScheduler({ worker: true, onError: console.warn });
 * steady.every(100, () => console.log("This goes on in a hidden tab"));
 * ```
 */
export function createScheduler(options?: CreateSchedulerOptions): Scheduler<NamedDriver> {
  const checked = checkSchedulerOptions(options);
  const { worker, frames, audio, countSuspend, lookahead = audio ? AUDIO_LOOKAHEAD_MS : 0 } = checked;
  let driver =
    worker && needsWorker(worker)
      ? withTimerMirror(followingFakes(createWorkerDriver(worker, checked, report)))
      : pageDriverFor(checked);
  if (frames) driver = createFrameDriver(driver);
  if (audio) driver = createAudioDriver(audio, driver);
  driver = withLookahead(driver, { lookahead, countSuspend });
  const scheduler = withBoundMethods(new Scheduler(driver, checked));

  /** Throws the error from a timer, so that it goes where any other does: to `onError`, or else to the host. */
  function report(error: Error): void {
    const fail = (): never => {
      throw error;
    };
    scheduler.after(0, fail).fire();
  }

  return scheduler;
}

function checkSchedulerOptions(options: CreateSchedulerOptions | undefined): CreateSchedulerOptions {
  const checked = checkFlags(checkOptions(options), ["precise", "countSuspend", "native", "frames"]);
  const { worker = false, frames, precise, audio, countSuspend } = checked;
  checkWorker(worker);
  if (frames && worker) refuse(RangeError, "worker", "off when frames is true", worker);
  if (frames && precise) refuse(RangeError, "precise", "off when frames is true", precise);
  if (audio !== undefined && !isAudioContext(audio)) refuse(TypeError, "audio", "an AudioContext", audio);
  if (audio && frames) refuse(RangeError, "frames", "off when audio is given", frames);
  if (audio && countSuspend) refuse(RangeError, "countSuspend", "off when audio is given", countSuspend);
  return checked;
}

/** An `<audio>` element has a `currentTime` too, but no `state`. */
function isAudioContext(audio: AudioContextLike): boolean {
  return typeof audio?.currentTime === "number" && typeof audio.state === "string";
}
