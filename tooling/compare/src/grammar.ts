// A program is JavaScript, with one statement on each line, so what is printed is what ran. `trace.ts` has the
// names that it can use. Each "#" becomes a number of its own, which ties a line of the trace to the program.
import type fc from "fast-check";
import { type Code, js, maybe, oneOf, options, pick, type Rule, repeat } from "./code";

/** Generates programs that use none of the given features. */
export function programs(leftOut: ReadonlySet<string>): fc.Arbitrary<Code> {
  /** Marks a rule's code as using a feature. */
  const use = (feature: string, rule: Rule): Rule =>
    leftOut.has(feature) ? undefined : rule?.map(({ text, uses }) => ({ text, uses: [feature, ...uses] }));
  /** Keeps a rule only if one of these calls can give it something to act on. */
  const given = (calls: string[], rule: Rule): Rule =>
    calls.every((call) => leftOut.has(call)) ? undefined : rule;

  // The times are few, so that deadlines often meet, and some are close enough for a crowd to share a wake.
  const period = oneOf(pick(10, 3, 5), pick(20, 20.5, 10.25), pick(10), use("thirds", pick("10 / 3")));
  const ms = oneOf(period, period, period, use("zero", pick(0)));
  const span = pick(25, 0, 1, 5, 10, 40);
  const flag = pick("true", "false");
  const timer = pick("a", "b");

  const timerMethod = oneOf(
    use("state", js`look(${timer})`),
    ...["cancel", "pause", "resume", "fire"].map((name) => use(name, js`${timer}?.${pick(name)}()`)),
    use("restart", js`${timer}?.restart(${maybe(ms, 50)})`),
    use("setPeriod", js`${timer}?.setPeriod(${period})`),
    use("setCount", js`${timer}?.setCount(${pick(2, 0, 1)})`),
  );
  const call = js`limited?.(#)`;
  const limiterMethod = oneOf(
    use("flush", js`limited?.flush()`),
    use("cancel", js`limited?.cancel()`),
    use("pending", js`log("pending", limited?.pending())`),
  );
  const edge = js`watch?.update(${flag}${maybe(js`, timers.now() - ${period}`)})`;
  const wallStep = use("wallStep", js`wallOffset += ${pick(25, -25, 4, -4, -10, 1000)}`);
  const wallDue = use("wallDue", js`log("due", wall?.due)`);
  const method = oneOf(
    given(["after", "at", "every", "task"], timerMethod),
    given(["debounce", "throttle"], oneOf(call, js`${call}; ${call}; ${call}`, limiterMethod)),
    given(["watchSignal"], oneOf(edge, edge, edge, use("cancel", js`watch?.cancel()`))),
    given(["atDate", "everyAligned"], oneOf(wallStep, wallStep, wallDue, use("cancel", js`wall?.cancel()`))),
  );
  const jump = use("jump", js`clock.jump(${span})`);
  const control = oneOf(
    use("size", js`log("size", timers.size)`),
    use("abort", js`stop.abort(new Error("stop"))`),
    use("tick", js`log("tick", timers.tick())`),
    oneOf(use("cancelAll", js`timers.cancelAll()`), use("close", js`timers.close()`)),
    use("ScaledClock", js`scaled?.${pick("setRate(0.5)", "setRate(3)", "pause()", "resume()")}`),
  );

  const signal = use("signal", js`signal`);
  const helperSignal = use("helperSignal", signal);
  const sleep = js`timers.sleep(${ms}${options(signal)})`;
  const fail = use("throw", js`throw new Error("#"); `);
  const work = oneOf(
    js`timers.sleep(${ms})`,
    pick("new Promise(() => {})", "Promise.resolve(#)"),
    use("workSignal", js`(signal) => timers.sleep(${ms}, { signal: hear(#, signal) })`),
    use("otherScheduler", js`new Scheduler(clock).sleep(${ms})`),
    use("async", js`async () => { await ${sleep}; ${maybe(js`await ${sleep}; `)}${maybe(fail)}}`),
    js`() => { ${fail}}`,
    js`withTimeout(timers, ${ms}, timers.sleep(${ms}))`,
  );
  const limit = use("withTimeout", js`withTimeout(timers, ${ms}, ${work}${options(helperSignal)})`);

  const nested = oneOf(use("after", js`timers.after(${ms}, fn(#))`), js`settle(#, ${limit})`);
  const actions = repeat(js`${oneOf(method, method, jump, control, nested)}; `, 2);
  const wait = js`await ${oneOf(pick("null"), sleep, sleep, limit)}; log("# goes on"); `;
  const opening = oneOf(js`() => { `, use("async", js`async () => { ${maybe(wait, 80)}`));
  const callback = (end: Rule): Rule => js`fn(#, ${opening}${actions}${maybe(fail)}${end}})`;
  const fn = oneOf(js`fn(#)`, callback(js``), callback(js``));

  const series = options(
    signal,
    use("count", js`count: ${pick(2, 0, 1, 5)}`),
    oneOf(use("immediate", js`immediate: true`), use("delay", js`delay: ${ms}`)),
    use("missed", js`missed: ${pick('"burst"', '"delay"')}`),
  );
  const task = options(signal, js`delay: ${ms}`, use("from", js`from: "finish"`));
  const lateLoop = maybe(use("lateLoop", js`, timers.sleep(${span})`));
  const limiter = [helperSignal, use("trailing", js`trailing: false`), use("overlap", js`overlap: false`)];
  const debounce = options(use("leading", js`leading: true`), use("maxWait", js`maxWait: ${ms}`), ...limiter);
  const throttle = options(use("throttleLeading", js`leading: false`), ...limiter);
  const watched = oneOf(
    js`new ${pick("OnDelay", "OffDelay", "Pulse")}(timers.clock, ${ms})`,
    js`new OnOffDelay(timers.clock, ${ms}, ${ms})`,
    js`new Cycle(timers.clock, ${period}, ${period})`,
  );
  const wall = js`now${maybe(js`, checkEvery: ${period}`, 50)}${maybe(js`, ${signal}`)}`;
  const offset = maybe(js`, offset: ${period}`);
  const start = oneOf(
    use("after", js`${timer} = timers.after(${ms}, ${fn}${options(signal)})`),
    use("at", js`${timer} = timers.at(${span}, ${fn}${options(signal)})`),
    use("every", js`${timer} = timers.every(${period}, ${fn}${series})`),
    use("task", js`${timer} = timers.task(${callback(maybe(js`return ${ms}; `, 90))}${task})`),
    use("sleep", js`settle(#, ${sleep})`),
    use("ticks", js`settle(#, loop(ticks(timers, ${period}${series}), ${fn}${lateLoop}))`),
    js`settle(#, ${limit})`,
    use("debounce", js`limited = debounce(timers, ${ms}, ${fn}${debounce})`),
    use("throttle", js`limited = throttle(timers, ${ms}, ${fn}${throttle})`),
    use("watchSignal", js`watch = watchSignal(timers, ${watched}, ${fn})`),
    use("atDate", js`wall = atDate(timers, ${span}, ${fn}, { ${wall} })`),
    use("everyAligned", js`wall = everyAligned(timers, ${period}, ${fn}, { ${wall}${offset} })`),
  );

  const driver = oneOf(
    js`clock`,
    js`clock`,
    use("ScaledClock", js`scaled = new ScaledClock(clock, ${pick(1, 2, 0.3)})`),
  );
  const settings = options(
    use("onError", js`onError`),
    use("tolerance", js`tolerance: ${pick(5, 0, 1, 20)}`),
  );
  const scheduler = js`timers = new Scheduler(${driver}${settings})`;
  const crowded = use("crowd", js`clock.sharesWakes = true; ${scheduler}; addCrowd(timers)`);
  const time = oneOf(
    use("advanceAsync", js`await clock.advanceAsync(${span})`),
    use("advance", js`clock.advance(${span})`),
    jump,
  );
  const first = maybe(js`${start}\n`, 70);
  const rest = repeat(js`${oneOf(method, method, method, time, time, control, start)}\n`, 12);
  const setUp = oneOf(scheduler, scheduler, scheduler, crowded);
  const program = js`${setUp}\n${first}${first}${first}${rest}await clock.advanceAsync(50)`;

  return (program as fc.Arbitrary<Code>).map(({ text, uses }): Code => {
    let label = 0;
    return { text: text.replaceAll("#", () => String(++label)), uses: [...new Set(uses)].sort() };
  });
}
