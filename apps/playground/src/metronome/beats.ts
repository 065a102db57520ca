import { createScheduler } from "@tickwork/browser";

export interface Click {
  /** When it sounds, in milliseconds of the context's time. */
  at: number;
  /** How long after its place on the beat that is. */
  error: number;
}

/** Starts a beat that lasts until `signal` aborts, and gives a function that changes its period. */
export type StartBeat = (
  audio: AudioContext,
  period: number,
  play: (click: Click) => void,
  signal: AbortSignal,
) => (period: number) => void;

/** The look-ahead must outlast the longest that the page is busy. */
const LOOKAHEAD_MS = 200;

/** Each click is handed over before its time, with the time at which to sound. */
export const startTickwork: StartBeat = (audio, period, play, signal) => {
  const music = createScheduler({ audio, lookahead: LOOKAHEAD_MS });
  const beat = music.every(
    period,
    ({ due }) => {
      const at = Math.max(due, audio.currentTime * 1000);
      play({ at, error: at - due });
    },
    { signal, immediate: true },
  );
  return (next) => beat.setPeriod(next);
};

/** Each click sounds when its callback comes. */
export const startSetInterval: StartBeat = (audio, firstPeriod, play, signal) => {
  let interval: ReturnType<typeof setInterval> | undefined;

  function start(period: number): void {
    const origin = audio.currentTime * 1000;
    let beats = 0;
    clearInterval(interval);
    interval = setInterval(() => {
      const at = audio.currentTime * 1000;
      // It does not say what it dropped in a stall, so its place is the latest beat that has come.
      beats = Math.max(beats + 1, Math.floor((at - origin) / period));
      play({ at, error: at - origin - beats * period });
    }, period);
  }

  signal.addEventListener("abort", () => clearInterval(interval));
  start(firstPeriod);
  return start;
};
