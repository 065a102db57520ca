// The audio driver in fake time, on a model of an AudioContext. browser/audio.test.ts records a real one.
import { createScheduler, Scheduler } from "@tickwork/browser";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { createAudioDriver } from "../../../packages/browser/src/audio-driver";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Its time moves `blocks` of 128 samples at once, at `rate` times the page's. */
function modelContext({ state = "running", blocks = 1, rate = 1 } = {}) {
  const listeners = new Set();
  let played = 0;
  let since = performance.now();
  const playedNow = () => played + (audio.state === "running" ? (performance.now() - since) * rate : 0);
  const audio = {
    state,
    sampleRate: 48_000,
    listeners,
    reads: 0,
    get currentTime() {
      audio.reads++;
      return (Math.floor((playedNow() * 48) / (128 * blocks)) * 128 * blocks) / 48_000;
    },
    addEventListener: (_type, listener) => listeners.add(listener),
    removeEventListener: (_type, listener) => listeners.delete(listener),
    become(next) {
      played = playedNow();
      since = performance.now();
      audio.state = next;
      for (const listener of [...listeners]) listener();
    },
    /** Sound goes on while the page does not. */
    stall(ms) {
      played += ms;
    },
  };
  return audio;
}

function setUp(model, options) {
  const audio = modelContext(model);
  const music = createScheduler({ audio, ...options });
  onTestFinished(() => music.close());
  const notes = [];
  const play = ({ due }) => void notes.push({ due, lead: due - audio.currentTime * 1000 });
  return { audio, music, notes, play, dues: () => notes.map(({ due }) => due) };
}

test("its clock is the context's time plus the look-ahead", () => {
  const { audio, music } = setUp({}, { lookahead: 40 });
  vi.advanceTimersByTime(800);
  expect([music.now(), music.clock.name, music.clock.resolution]).toEqual([
    840,
    "audio",
    expect.closeTo(2.667),
  ]);
  expect(createScheduler({ audio }).now()).toBe(900);
});

test.for([1, 8, 30])(
  "with %i blocks at once, no note is missed, early or late, and nothing spins",
  (blocks) => {
    const { audio, music, notes, play, dues } = setUp({ blocks });
    music.every(12.5, play, { count: 200 });
    vi.advanceTimersByTime(3000);
    expect(dues()).toEqual(Array.from({ length: 200 }, (_, index) => 112.5 + index * 12.5));
    expect(notes.filter(({ lead }) => lead > 100.001 || lead <= 0)).toEqual([]);
    expect(audio.reads).toBeLessThan(6000);
  },
);

test("a stall within the look-ahead loses no note of a quick series, and moves none of a task", () => {
  const { audio, music, notes, play, dues } = setUp();
  music.every(20, play, { count: 5 });
  const tune = [];
  const waits = [15, 0, 15, 30];
  music.task(({ due }) => tune.push(due) && waits.shift(), { delay: 25 });
  vi.advanceTimersByTime(22);
  audio.stall(60);
  vi.advanceTimersByTime(200);
  expect(dues()).toEqual([120, 140, 160, 180, 200]);
  expect(tune).toEqual([125, 140, 140, 155, 185]);
  expect(notes.filter(({ lead }) => lead <= 0)).toEqual([]);
});

/** A driver that takes fake time for real, since under fakes a wait is not measured again. `late` has each run's error. */
function setUpAsIfReal(tick = 1) {
  const audio = modelContext();
  const micros = () => performance.now() * 1000;
  const createAlarm = (wake) => {
    const pending = [];
    const clear = () => clearTimeout(pending.pop());
    const delayTo = (at) => Math.ceil((at - micros()) / 1000 / tick) * tick;
    const set = (at) => clear() ?? pending.push(setTimeout(wake, delayTo(at)));
    return { set, clear };
  };
  const music = new Scheduler(createAudioDriver(audio, { micros, createAlarm }));
  const late = [];
  return { audio, music, late, play: ({ due }) => void late.push(music.now() - due) };
}

test("a slow callback delays no later note where currentTime stands still during a task, as in Firefox", () => {
  const { audio, music, late, play } = setUpAsIfReal();
  const slowly = (timer) => {
    play(timer);
    setTimeout(() => audio.stall(80), 0);
  };
  music.every(100, slowly, { count: 5 });
  vi.advanceTimersByTime(1000);
  expect(late.map((ms) => ms < 10)).toEqual(Array(5).fill(true));
});

// Firefox catches up with the next task, and WebKit some milliseconds later.
test.for([0, 4, 18])(
  "nor does a wake that comes %i ms before currentTime has caught up with a stall",
  (ms) => {
    const { audio, music, late, play } = setUpAsIfReal();
    music.after(100, play);
    vi.advanceTimersByTime(40);
    audio.stall(-60);
    setTimeout(() => audio.stall(60), 60 + ms);
    vi.advanceTimersByTime(1000);
    expect(late[0]).toBeLessThan(ms + 10);
  },
);

test.for([1, 1000])(
  "a wait is measured again only at its start, on timeouts that take %i ms steps",
  (tick) => {
    const { audio, music, play } = setUpAsIfReal(tick);
    music.after(60_000, play);
    vi.advanceTimersByTime(3000);
    const { reads } = audio;
    vi.advanceTimersByTime(25_000);
    expect(audio.reads).toBe(reads);
  },
);

test("fake timers see only the next beat", () => {
  const { music, notes, play } = setUp();
  music.every(200, play);
  for (const beats of [1, 2, 3]) {
    expect(vi.getTimerCount()).toBe(1);
    vi.advanceTimersToNextTimer();
    expect(notes).toHaveLength(beats);
  }
});

test("a longer stall gives one run for the beats that it covered, and the phase is kept", () => {
  const { audio, music, play, dues } = setUp();
  music.every(250, play);
  vi.advanceTimersByTime(499);
  audio.stall(1100);
  vi.advanceTimersByTime(500);
  expect(dues()).toEqual([350, 1600, 1850, 2100]);
});

test("the clock never goes back, even if it was read between a stall and the wake", () => {
  const { audio, music } = setUp();
  const readings = [];
  music.after(10, () => readings.push(music.now()));
  audio.stall(64);
  readings.push(music.now());
  vi.advanceTimersByTime(20);
  expect(readings).toEqual([164, 164]);
});

test("setPeriod and pause keep to the context's time", () => {
  const { music, play, dues } = setUp();
  const beat = music.every(200, play);
  vi.advanceTimersByTime(240);
  beat.setPeriod(400);
  vi.advanceTimersByTime(400);
  beat.pause();
  vi.advanceTimersByTime(800);
  beat.resume();
  vi.advanceTimersByTime(400);
  expect(dues()).toEqual([300, 700, 1900]);
});

test.for(["suspended", "interrupted"])("it stands still, with no wakes, while the context is %s", (state) => {
  const { audio, music, play, dues } = setUp({ state });
  music.every(250, play, { immediate: true });
  for (const expected of [[100], [100, 350]]) {
    vi.advanceTimersByTime(1000);
    const [reads, now] = [audio.reads + 1, music.now()];
    vi.advanceTimersByTime(60_000);
    expect([audio.reads, music.now(), dues()]).toEqual([reads, now, expected]);
    audio.become("running");
    vi.advanceTimersByTime(300);
    audio.become(state);
  }
  expect(dues()).toEqual([100, 350, 600]);
});

test("a closed context runs nothing more, and a scheduler that is empty or closed holds nothing", () => {
  const { audio, music, play, dues } = setUp();
  const beat = music.every(250, play);
  vi.advanceTimersByTime(300);
  audio.become("closed");
  vi.advanceTimersByTime(1000);
  expect([dues(), vi.getTimerCount(), audio.listeners.size]).toEqual([[350], 0, 1]);
  beat.cancel();
  expect(audio.listeners.size).toBe(0);
  music.after(5, play);
  music.close();
  expect([vi.getTimerCount(), audio.listeners.size]).toEqual([0, 0]);
});

test.for([0.999, 1.001])("a note an hour off is in time on a sound card that runs at %f", (rate) => {
  const { music, notes, play } = setUp({ rate });
  music.after(3_600_000, play);
  vi.advanceTimersByTime(3_700_000);
  expect(notes).toHaveLength(1);
  expect(notes[0].lead).toBeGreaterThan(90);
});

test.for([
  [{ audio: null }, "audio must be an AudioContext, got null"],
  [{ audio: { currentTime: 0 } }, "audio must be an AudioContext, got an object"],
  [{ lookahead: -1 }, "lookahead must be at least 0, got -1"],
  [{ lookahead: Infinity }, "lookahead must be finite, got Infinity"],
  [{ frames: true }, "frames must be off when audio is given, got true"],
  [{ countSuspend: true }, "countSuspend must be off when audio is given, got true"],
])("%o is refused", ([options, message]) => {
  expect(() => setUp({}, options)).toThrow(message);
});
