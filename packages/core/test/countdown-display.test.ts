import { expect, test } from "vitest";
import { Countdown, formatClock } from "../src/index";
import { virtual } from "./support/virtual";

test("rounded up, each number shows once however late the runs are, and zero means ended", () => {
  const { clock, timers } = virtual();
  const countdown = new Countdown(clock, 5000, { paused: true });
  const shown = [];
  const show = () =>
    shown.push(`${formatClock(countdown.remaining(), { round: "up" })} ${countdown.expired()}`);
  clock.advance(300);
  show();
  countdown.resume();
  timers.every(1000, show);
  for (const late of [0, 0.7, 0, 3, 0.001]) {
    clock.jump(1300 + (shown.length - 1) * 1000 + late - clock.now());
    clock.advance(0);
  }
  expect(shown).toEqual([5, 4, 3, 2, 1, 0].map((second) => `00:00:0${second} ${!second}`));
});

test.for([
  [0, {}, "00:00:00"],
  [0.0001, {}, "00:00:01"],
  [1000, {}, "00:00:01"],
  [1000.001, {}, "00:00:02"],
  [(0.1 + 0.2) * 10_000, {}, "00:00:03"],
  [59_001, {}, "00:01:00"],
  [86_399_901, { decimals: 1 }, "1d 00:00:00.0"],
  [1201, { decimals: 2 }, "00:00:01.21"],
  [1.001, { decimals: 6 }, "00:00:00.001001"],
  [-999, {}, "00:00:00"],
  [-1500, {}, "-00:00:01"],
])("%f ms with %j, rounded up, is %s", ([ms, options, text]) => {
  expect(formatClock(ms, { ...options, round: "up" })).toBe(text);
});

test("formatClock drops digits by default, and takes a number for the decimals", () => {
  const texts = [undefined, {}, { round: "down" }, 1, { decimals: 1 }].map((options) =>
    formatClock(1999, options),
  );
  expect(texts).toEqual(["00:00:01", "00:00:01", "00:00:01", "00:00:01.9", "00:00:01.9"]);
});

test.for([
  [{ round: "nearest" }, 'round must be down or up, got "nearest"'],
  [{ decimals: 7 }, "decimals must be at most 6, got 7"],
  ["up", 'decimals must be a number, got "up"'],
  [null, "decimals must be a number, got null"],
])("formatClock refuses %j", ([options, message]) => {
  expect(() => formatClock(5, options)).toThrow(message);
});
