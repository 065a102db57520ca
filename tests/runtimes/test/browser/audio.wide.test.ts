import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ALL_ENGINES, CRASHED, useEngine } from "./page";

/** Reports the frame at which each click begins, and its height: clicks that start together add up. */
const RECORDER = `
  registerProcessor("recorder", class extends AudioWorkletProcessor {
    frame = -128;
    click = undefined;
    process([[samples = new Float32Array(128)]]) {
      // Chromium leaves currentFrame behind for a block while the page is changing the graph.
      this.frame = Math.max(currentFrame, this.frame + 128);
      samples.forEach((sample, index) => {
        if (sample > 0.5) {
          this.click ??= { frame: this.frame + index - Math.min(1, (sample - 1) * 4), height: 0 };
          this.click.height = Math.max(this.click.height, sample);
        } else if (this.click) {
          this.port.postMessage(this.click);
          this.click = undefined;
        }
      });
      return true;
    }
  });`;

const files = {
  "/recorder.js": RECORDER,
  "/recording.js": readFileSync(new URL("audio-recording.js", import.meta.url), "utf8"),
};

/** How many samples each fair beat's click was from its place, and the clicks that came in a burst. */
async function listen(evaluate, settings) {
  const script = `() => import("/recording.js").then(({ record }) => record(${JSON.stringify(settings)}))`;
  const { fair, clicks, hasChanged, sampleRate } = await evaluate({ files }, script);
  const errors = fair.map((place) => Math.min(...clicks.map(({ frame }) => Math.abs(frame - place))));
  const isCrowded = ({ frame }, index) => index && frame - clicks[index - 1].frame < sampleRate / 100;
  const bursts = clicks.filter((click, index) => click.height > 1.5 || isCrowded(click, index));
  return { errors, bursts, hasChanged };
}

// WebKitGTK 2.50 sometimes crashes as a context that has an AudioWorklet stops, with or without a scheduler.
describe.each(ALL_ENGINES)("in %s", { retry: { count: 1, condition: CRASHED } }, (engine) => {
  const evaluate = useEngine(engine);

  test.for([{}, { worker: true }])(
    "with %o, clicks are within a sample through blocks, a new tempo and a stall, with no burst",
    async (scheduler) => {
      const { errors, bursts, hasChanged } = await listen(evaluate, {
        scheduler,
        fairBeats: scheduler.worker ? 3 : 8,
      });
      console.log(
        `${errors.length} clicks, the worst ${Math.max(...errors).toFixed(2)} samples from its place`,
      );
      expect(errors.filter((error) => error > 1)).toEqual([]);
      expect({ bursts, hasChanged }).toEqual({ bursts: [], hasChanged: true });
    },
  );

  test("the recording shows the late clicks of no look-ahead, and the burst of making up every beat", async () => {
    const { errors, bursts } = await listen(evaluate, {
      scheduler: { lookahead: 0 },
      series: { missed: "burst" },
      fairBeats: 3,
    });
    expect(Math.max(...errors)).toBeGreaterThan(1);
    expect(bursts).not.toEqual([]);
  });

  test("it waits for a real context to start, stands still while that is suspended, and outlives it", async () => {
    const result = await evaluate({}, async () => {
      const audio = new AudioContext();
      await audio.suspend();
      const music = tickwork.createScheduler({ audio });
      const dues = [];
      const beat = music.every(50, ({ due }) => dues.push(due), { missed: "burst" });
      const start = beat.due;
      const standsStill = async () => {
        // What was due before it stopped still runs.
        do await delay(100);
        while (!beat.remaining());
        const before = [music.now(), beat.runs].join();
        await delay(200);
        return before === [music.now(), beat.runs].join();
      };
      const still = [];
      for (const stop of ["suspend", "close"]) {
        still.push(await standsStill());
        await audio.resume();
        await music.sleep(200);
        await audio[stop]();
      }
      still.push(await standsStill());
      return { still, beats: dues.slice(0, 7).map((due) => Math.round(due - start)) };
    });
    expect(result).toEqual({ still: [true, true, true], beats: [0, 50, 100, 150, 200, 250, 300] });
  });
});
