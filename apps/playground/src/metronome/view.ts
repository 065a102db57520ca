import { timers } from "@tickwork/browser";
import { blockPage } from "../block-page";
import { byId, onPress, setEnabled } from "../dom";
import type { ShowView } from "../view";
import { type Click, startSetInterval, startTickwork } from "./beats";
import { createPlot } from "./plot";
import { soundClick } from "./sound";

/** One press blocks the page several times, since a single block could fall between two beats. */
const BLOCK_MS = 150;
const BLOCKS = 12;

export function createMetronomeView(): ShowView {
  const plot = createPlot();
  const play = byId("play");
  const block = byId("jam");
  const tempo = byId<HTMLInputElement>("tempo");
  const useTickwork = byId<HTMLInputElement>("use-tickwork");
  const period = (): number => 60_000 / tempo.valueAsNumber;
  /** Made by a press, as browsers ask, and closed on stopping. */
  let audio: AudioContext | undefined;
  let beat: { stop: AbortController; setPeriod(period: number): void } | undefined;

  function restartBeat(): void {
    beat?.stop.abort();
    beat = undefined;
    const context = audio;
    if (context?.state !== "running") return;
    const stop = new AbortController();
    const onClick = (click: Click): void => {
      soundClick(context, click.at);
      plot.add(useTickwork.checked ? "Tickwork" : "setInterval", click);
    };
    const start = useTickwork.checked ? startTickwork : startSetInterval;
    beat = { stop, setPeriod: start(context, period(), onClick, stop.signal) };
  }

  function setPlaying(isPlaying: boolean): void {
    void audio?.close();
    audio = isPlaying ? new AudioContext() : undefined;
    audio?.addEventListener("statechange", () => beat || restartBeat());
    if (isPlaying) plot.clear();
    play.textContent = isPlaying ? "Stop" : "Start";
    setEnabled(block, isPlaying);
    restartBeat();
  }

  async function jam(): Promise<void> {
    const context = audio as AudioContext;
    setEnabled(block, false);
    for (let done = 0; done < BLOCKS; done++) {
      await timers.sleep(30 + Math.random() * 70);
      if (audio !== context) return;
      const from = context.currentTime * 1000;
      blockPage(BLOCK_MS);
      plot.shade(from, from + BLOCK_MS);
    }
    setEnabled(block, true);
  }

  function showTempo(): void {
    byId("bpm").textContent = `${tempo.value} bpm`;
    beat?.setPeriod(period());
  }

  onPress(play, () => setPlaying(!audio));
  onPress(block, jam);
  tempo.addEventListener("input", showTempo);
  byId("beat-timer").addEventListener("change", restartBeat);

  return (signal) => {
    showTempo();
    signal.addEventListener("abort", () => setPlaying(false));
  };
}
