import type { TimerData } from "./data";
import { finish } from "./finish";
import { Flag } from "./flag";
import { report } from "./lazy/errors";
import { finishLater } from "./lazy/promises";

export function run(timer: TimerData): void {
  let result: unknown;
  timer._flags |= Flag.Busy;
  timer.runs++;
  try {
    // biome-ignore lint/complexity/noCommaOperator: it keeps the timer from being the callback's `this`
    result = (0, timer._callback)(timer);
    if (result && (result as PromiseLike<unknown>).then && finishLater(timer, result)) return;
  } catch (error) {
    result = undefined;
    report(timer, error);
  }
  if (timer._flags & Flag.Unsettled) finish(timer, result);
  else timer._flags &= ~Flag.Busy;
}
