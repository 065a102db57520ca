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

/**
 * Returns a driver whose time is the context's plus `lookaheadMs`, and which sleeps on `base`.
 *
 *               playing              ahead
 *     too late     |    in time        |    not due yet
 *     -------------+----x------x-------+------x------>
 *
 * A late wake may find several deadlines between those two times, and all of them can still be heard on time. So the
 * clock shows each deadline in turn while its callbacks run, and a series does not count them as missed.
 */
export function createAudioDriver(
  audio: AudioContextLike,
  lookaheadMs: number,
  base: NamedDriver,
): NamedDriver {
  const lookahead = Math.round(lookaheadMs * 1000);
  const block = (BLOCK_SAMPLES * 1e6) / (audio.sampleRate || 48_000);
  /** The deadline of the wake that is under way. */
  let serving = -Infinity;
  let latest = -Infinity;

  function playing(): number {
    return Math.round(audio.currentTime * 1e6);
  }

  function micros(): number {
    const heard = playing();
    latest = Math.max(latest, Math.min(serving >= heard ? serving : Infinity, heard + lookahead));
    return latest;
  }

  function createAlarm(wake: () => void): Alarm {
    let at = 0;
    let keep = false;

    const inner = base.createAlarm((): void => {
      serving = Math.ceil(at);
      try {
        wake();
      } finally {
        serving = -Infinity;
      }
    });

    function clear(): void {
      audio.removeEventListener("statechange", arm);
      inner.clear();
    }

    function arm(): void {
      audio.removeEventListener("statechange", arm);
      const left = at - playing() - lookahead;
      if (left > 0 && audio.state !== "running") {
        inner.clear();
        audio.addEventListener("statechange", arm);
        return;
      }
      // A wait is never shorter than a block, or it would spin until `currentTime` next moves.
      const wait = left <= 0 ? 0 : left > LONG_WAIT_MICROS ? left / 2 : Math.max(left, block);
      inner.set(base.micros() + wait, keep);
    }

    function set(atMicros: number, keepAlive: boolean): void {
      at = atMicros;
      keep = keepAlive;
      arm();
    }

    return { ...inner, set, clear };
  }

  return { name: "audio", resolution: block / 1000, micros, createAlarm };
}
