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

/** Returns a driver whose time is the context's, and which sleeps on `base`. */
export function createAudioDriver(audio: AudioContextLike, base: NamedDriver): NamedDriver {
  const block = (BLOCK_SAMPLES * 1e6) / (audio.sampleRate || 48_000);

  function micros(): number {
    return Math.round(audio.currentTime * 1e6);
  }

  function createAlarm(wake: () => void): Alarm {
    const inner = base.createAlarm(wake);
    let at = 0;
    let keep = false;

    function clear(): void {
      audio.removeEventListener("statechange", arm);
      inner.clear();
    }

    function arm(): void {
      audio.removeEventListener("statechange", arm);
      const left = at - micros();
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
