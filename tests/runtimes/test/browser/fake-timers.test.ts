import { createScheduler } from "@tickwork/browser";
import { expect, onTestFinished, test, vi } from "vitest";
import { fakeTimersScript } from "../fake-timers-script";
import { useChromium } from "./page";

const { open } = useChromium();
const prelude = fakeTimersScript();

test.each([{}, { native: false }, { precise: true }, { countSuspend: true }, { worker: true }])(
  "a page follows sinon's fakes, and then returns to real time, with %o",
  async (options) => {
    const page = await open({ prelude });
    const result = await page.evaluate(async (options) => {
      const timers = tickwork.createScheduler(options);
      await timers.sleep(1);
      const fakes = FakeTimers.install();
      const start = timers.now();
      const seen = [];
      timers.every(2, () => seen.push(Math.round(timers.now() - start)), { count: 3 });
      const pending = timers.sleep(3_600_005).then(() => seen.push("pending"));
      await delay(30);
      const beforeTick = seen.length;
      fakes.tick(3_600_000);
      fakes.uninstall();
      await pending;
      return { beforeTick, seen, hours: Math.round((timers.now() - start) / 3_600_000) };
    }, options);
    expect(result).toEqual({ beforeTick: 0, seen: [2, 4, 6, "pending"], hours: 1 });
  },
);

test("frames follow the fakes' frames, and then the real ones", async () => {
  const page = await open({ prelude });
  const result = await page.evaluate(async () => {
    const fakes = FakeTimers.install();
    const loop = new tickwork.FixedStep(tickwork.clock, 8);
    const nothing = () => {};
    const timer = tickwork.runFrames(loop, nothing, nothing);
    fakes.tick(1600);
    const faked = [timer.runs, loop.steps];
    fakes.uninstall();
    while (timer.runs < 103) await delay(10);
    return faked;
  });
  expect(result).toEqual([100, 200]);
});

test("a component's test under Vitest, on Node, follows vi.useFakeTimers()", async () => {
  const timers = createScheduler();
  const fn = vi.fn();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  timers.after(1000, fn);
  vi.advanceTimersByTime(999);
  expect(fn).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(fn).toHaveBeenCalledOnce();
  vi.useRealTimers();
  await timers.sleep(1);
});
