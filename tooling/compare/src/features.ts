function words(text: string): readonly string[] {
  return text.trim().split(/\s+/);
}

/** The calls that start something. `--only` chooses among these. */
export const CALLS = words(`
  after at every task sleep ticks withTimeout debounce throttle watchSignal atDate everyAligned`);

/** Every name that the grammar gives to a part of a program. */
export const FEATURES = words(`
  ${CALLS.join(" ")}
  onError tolerance crowd ScaledClock otherScheduler
  zero thirds signal helperSignal count immediate delay missed from leading throttleLeading trailing overlap maxWait
  cancel pause resume restart setPeriod setCount fire flush tick cancelAll close abort
  advance advanceAsync jump wallStep wallDue throw async lateLoop workSignal size state pending`);

/** It counts as a feature of a difference in which the same events happen at the same times, in another order. */
export const ORDER_ONLY = "orderOnly";
