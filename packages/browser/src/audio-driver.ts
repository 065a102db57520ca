import type { Alarm, NamedDriver } from "@tickwork/core";

/** The part of an `AudioContext` that the audio driver uses. */
export interface AudioContextLike {
  readonly currentTime: number;
  readonly sampleRate: number;
  readonly state: string;
  addEventListener(type: "statechange", listener: () => void): void;
  removeEventListener(type: "statechange", listener: () => void): void;
}

/** `currentTime` moves by this many samples at once, or by several such blocks. */
const BLOCK_SAMPLES = 128;
/** A sound card's clock drifts from the page's, so a longer wait than this is taken in halves. */
const LONG_WAIT_MICROS = 1_000_000;
/** An error of up to this in a wait is not worth correcting. */
const SLACK_MICROS = 5000;
/**
 * `currentTime` lags after a long task: in Firefox until the next task, and in WebKit for some milliseconds. So each
 * wait is measured again after each of these gaps.
 */
const RECHECK_GAPS_MICROS = [0, 5000, 15_000];

/** Returns a driver whose time is the context's, and which sleeps on `base`. */
export function createAudioDriver(audio: AudioContextLike, base: NamedDriver): NamedDriver {
  const block = (BLOCK_SAMPLES * 1e6) / (audio.sampleRate || 48_000);

  function micros(): number {
    return Math.round(audio.currentTime * 1e6);
  }

  /** A wait is never shorter than a block, or it would spin until `currentTime` next moves. */
  function waitFor(left: number): number {
    return left <= 0 ? 0 : left > LONG_WAIT_MICROS ? left / 2 : Math.max(left, block);
  }

  function createAlarm(wake: () => void): Alarm {
    const inner = base.createAlarm(wake);
    const recheck = base.createAlarm(onRecheck);
    let at = 0;
    let keep = false;
    /** These two are on the clock of `base`. */
    let wakeAt = 0;
    let recheckAt = 0;
    let recheckIndex = 0;

    function clear(): void {
      audio.removeEventListener("statechange", arm);
      inner.clear();
      recheck.clear();
    }

    function close(): void {
      inner.close?.();
      recheck.close?.();
    }

    function arm(): void {
      audio.removeEventListener("statechange", arm);
      const left = at - micros();
      if (left > 0 && audio.state !== "running") {
        clear();
        audio.addEventListener("statechange", arm);
        return;
      }
      wakeAt = base.micros() + waitFor(left);
      inner.set(wakeAt, keep);
      askForRecheck(0);
    }

    function askForRecheck(index: number): void {
      recheckIndex = index;
      recheckAt = base.micros() + (RECHECK_GAPS_MICROS[index] ?? Infinity);
      // A test's fake timers would count the recheck as a timer.
      if (recheckAt < wakeAt - SLACK_MICROS && !inner.isSimulated?.()) recheck.set(recheckAt, false);
      else recheck.clear();
    }

    /** This only shortens the wait. A wake from its task could overtake the page's overdue timeouts. */
    function onRecheck(): void {
      const now = base.micros();
      const sooner = now + waitFor(at - micros());
      if (sooner < wakeAt - SLACK_MICROS) {
        wakeAt = sooner;
        inner.set(wakeAt, keep);
      }
      // After a long task, `currentTime` may lag again. Only the first gap shows one: a hidden tab stretches the rest.
      const followsLongTask = recheckIndex === 0 && now - recheckAt > SLACK_MICROS;
      askForRecheck(followsLongTask ? 0 : recheckIndex + 1);
    }

    function set(atMicros: number, keepAlive: boolean): void {
      at = atMicros;
      keep = keepAlive;
      arm();
    }

    return { ...inner, set, clear, close };
  }

  return { name: "audio", resolution: block / 1000, micros, createAlarm };
}
