import { expect, test } from "vitest";

/** `frame` is the number of the animation frame that is running, and 0 outside one. */
const TRACK_FRAMES = `
  const real = requestAnimationFrame;
  Object.assign(globalThis, { frame: 0, requests: 0 });
  requestAnimationFrame = (callback) => {
    const number = ++requests;
    return real((time) => { frame = number; try { callback(time); } finally { frame = 0; } });
  };`;

export function framesSuite(evaluate) {
  test("callbacks run inside frames, at most once in each, and never early", async () => {
    const runs = await evaluate({ prelude: TRACK_FRAMES }, async () => {
      const timers = tickwork.createScheduler({ frames: true });
      const runs = [];
      const note = (timer) => runs.push({ frame, early: timers.now() < timer.due });
      const series = timers.every(1, note, { count: 5 });
      while (series.state === "running") await delay(10);
      await new Promise((resolve) => timers.after(100, (timer) => resolve(note(timer))));
      return runs;
    });
    expect(runs.filter(({ frame, early }) => !frame || early)).toEqual([]);
    expect(new Set(runs.map(({ frame }) => frame)).size).toBe(6);
  });

  test("a distant or cancelled timer asks for no frames", async () => {
    const counts = await evaluate({ prelude: TRACK_FRAMES }, async () => {
      const timers = tickwork.createScheduler({ frames: true });
      const distant = timers.after(600_000, () => {});
      await delay(100);
      const whileDistant = requests;
      distant.restart(0).cancel();
      await delay(100);
      return [whileDistant, requests, distant.runs];
    });
    expect(counts).toEqual([0, 1, 0]);
  });

  test("runFrames steps, then draws, once a frame, until it is paused or aborted", async () => {
    const result = await evaluate({ prelude: TRACK_FRAMES }, async () => {
      const { FixedStep, VirtualClock, runFrames } = tickwork;
      const clock = new VirtualClock();
      const abort = new AbortController();
      const log = [];
      const render = (alpha) => {
        log.push(`frame ${frame} at ${alpha}`);
        clock.advance(25);
        if (frame === 3) timer.pause();
      };
      const update = (stepMs) => log.push(stepMs) === 9 && abort.abort();
      const timer = runFrames(new FixedStep(clock, 10), update, render, { signal: abort.signal });
      while (timer.state === "running") await delay(10);
      await delay(100);
      const whilePaused = log.length;
      timer.resume();
      while (timer.state === "running") await delay(10);
      return { log, whilePaused, state: timer.state };
    });
    expect(result).toEqual({
      log: ["frame 1 at 0", 10, 10, "frame 2 at 0.5", 10, 10, 10, "frame 3 at 0", 10],
      whilePaused: 8,
      state: "cancelled",
    });
  });

  test("a throw ends runFrames and reaches onError, and bad arguments are named", async () => {
    const messages = await evaluate({}, async () => {
      const { FixedStep, clock, runFrames } = tickwork;
      const loop = new FixedStep(clock, 10);
      const nothing = () => {};
      const messages = [];
      const onError = (error) => messages.push(error.message);
      for (const args of [[clock, nothing, nothing], [loop], [loop, nothing]]) {
        try {
          runFrames(...args);
        } catch (error) {
          onError(error);
        }
      }
      const render = () => {
        throw new Error("cannot draw");
      };
      const timer = runFrames(loop, nothing, render, { onError });
      while (timer.state === "running") await delay(10);
      return messages;
    });
    expect(messages).toEqual([
      "loop must be a FixedStep, got an object",
      "update must be a function, got undefined",
      "render must be a function, got undefined",
      "cannot draw",
    ]);
  });
}
