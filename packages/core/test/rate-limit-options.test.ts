import { describe, expect, test, vi } from "vitest";
import { debounce, throttle } from "../src/index";
import { nothing, virtual } from "./support/virtual";

const both = [
  ["debounce", debounce],
  ["throttle", throttle],
];

/** Each letter is a call, and each character a millisecond. Gives the calls that came through. */
async function drive(limit, options, script, { move = "advanceAsync", takes = 0 } = {}) {
  const { clock, timers } = virtual();
  const log = [];
  const fn = (letter) => log.push(`${letter}@${clock.now()}`) && takes && timers.sleep(takes);
  const limited = limit(timers, 4, fn, options);
  for (const letter of script) {
    if (letter !== "_") limited(letter);
    await clock[move](1);
  }
  return log.join(" ");
}

test.for([
  [debounce, { leading: true, trailing: false }, "a@0 h@12"],
  [debounce, { leading: true, trailing: false, maxWait: 3 }, "a@0 d@3 g@6 h@12"],
  [debounce, { trailing: false }, ""],
  [throttle, { trailing: false }, "a@0 e@4 h@12"],
  [throttle, { leading: false }, "d@4 g@8 h@16"],
  [throttle, { leading: false, trailing: false }, ""],
])("%o with %o", async ([limit, options, expected]) => {
  expect(await drive(limit, options, "abcdefg_____h_____")).toBe(expected);
});

test.for([
  [throttle, undefined, "a@0 e@4 i@8"],
  [throttle, { leading: false }, "e@4 i@8"],
  [debounce, { maxWait: 5 }, "f@5 k@10"],
  [debounce, { leading: true, maxWait: 5 }, "a@0 f@5 k@10"],
])("%o with %o goes on in a loop that never yields", async ([limit, options, expected]) => {
  expect(await drive(limit, options, "abcdefghijk", { move: "jump" })).toBe(expected);
});

test.for([
  [debounce, undefined, "a@4 b@9 c@14"],
  [debounce, { overlap: false }, "a@4 c@16"],
  [throttle, undefined, "a@0 b@5 c@10"],
  [throttle, { overlap: false }, "a@0 c@12"],
])("%o with %o, and a promise that takes 12 ms", async ([limit, options, expected]) => {
  expect(await drive(limit, options, `a____b____c${"_".repeat(30)}`, { takes: 12 })).toBe(expected);
});

test("a leading debounce of no wait lets one call through in a turn, and then the last", () => {
  const { clock, timers } = virtual();
  const fn = vi.fn();
  const limited = debounce(timers, 0, fn, { leading: true });
  for (const call of "abc") limited(call);
  clock.advance(0);
  expect(fn.mock.calls.join()).toBe("a,c");
});

test.for([
  [throttle, 0, undefined, "a | c | d | f"],
  [throttle, -1, undefined, "a | c | d | f"],
  [throttle, 0.0001, undefined, "a | c | d | f"],
  [throttle, 0, { leading: false }, "| c | | f"],
  [throttle, 0, { trailing: false }, "a | | d |"],
  [debounce, 10, { maxWait: 0 }, "| c | | f"],
  [debounce, 10, { maxWait: 0, leading: true }, "a | c | | f"],
])("%o of %d ms with %o merges the calls of a turn", ([limit, ms, options, expected]) => {
  const { clock, timers } = virtual();
  const log = [];
  const limited = limit(timers, ms, (call) => log.push(call), options);
  for (const calls of ["abc", "", "def", ""]) {
    for (const call of calls) limited(call);
    if (!calls) clock.advance(0);
    log.push("|");
  }
  expect([log.slice(0, -1).join(" "), timers.size]).toEqual([expected, 0]);
});

describe.for(both)("%s", ([, limit]) => {
  function made(options, fn = nothing) {
    const errors = [];
    const world = virtual({ onError: (error) => errors.push(error) });
    const spy = vi.fn(fn);
    return {
      ...world,
      errors,
      calls: spy.mock.calls,
      limited: limit(world.timers, 10, spy, { leading: true, ...options }),
    };
  }

  test("holds no timer, and is not pending, unless a call waits", () => {
    const { clock, timers, limited } = made();
    const states = [limited, limited, () => clock.advance(10)].map((step) => {
      step();
      return [limited.pending(), timers.size].join();
    });
    expect(states).toEqual(["false,0", "true,1", "false,0"]);
  });

  test("gives onError the rejection of a leading call, a late one and a flushed one", async () => {
    const { clock, limited, errors } = made({}, (reason) => Promise.reject(reason));
    limited("leading");
    limited("late");
    await clock.advanceAsync(100);
    limited("leading");
    limited("flushed");
    limited.flush();
    await clock.advanceAsync(0);
    expect(errors).toEqual(["leading", "late", "leading", "flushed"]);
  });

  test.for([true, false])(
    "with overlap: %s, reports a rejection that follows its abort or close",
    async (overlap) => {
      for (const end of [(world) => world.stop.abort(), (world) => world.timers.close()]) {
        const stop = new AbortController();
        const world = made({ overlap, signal: stop.signal }, async () => {
          end({ ...world, stop });
          throw "fatal";
        });
        world.limited();
        await world.clock.advanceAsync(0);
        expect(world.errors).toEqual(["fatal"]);
      }
    },
  );

  test("throws a leading call's error to the caller, and goes on", () => {
    const { clock, limited, calls } = made({}, (text) => JSON.parse(text));
    expect(() => limited("{")).toThrow(SyntaxError);
    limited("1");
    clock.advance(10);
    expect(calls.join()).toBe("{,1");
  });

  test("is left as it was by a flush with nothing waiting", () => {
    const { limited, calls } = made();
    limited("a");
    limited.flush();
    limited("b");
    expect(calls.join()).toBe("a");
  });

  test("is cancelled for good by an abort", () => {
    const stop = new AbortController();
    const { clock, timers, limited, calls } = made({ signal: stop.signal });
    for (const call of "ab") limited(call);
    stop.abort();
    limited.flush();
    clock.advance(100);
    limited("c");
    expect([calls.join(), limited.pending(), timers.size]).toEqual(["a", false, 0]);
  });

  test("starts afresh after cancelAll, and refuses a call after close", () => {
    const { timers, limited, calls } = made();
    limited("a");
    timers.cancelAll();
    limited("b");
    timers.close();
    expect(() => limited("c")).toThrow("closed");
    expect(calls.join()).toBe("a,b");
  });

  test.for(["cancel", "cancelAll"])("drops a call that waits for a promise, on %s", async (how) => {
    const finishes = [];
    const { clock, timers, limited, calls } = made(
      { overlap: false },
      () => new Promise((end) => finishes.push(end)),
    );
    for (const call of "ab") limited(call);
    await clock.advanceAsync(50);
    limited.flush();
    const wasPending = limited.pending();
    (how === "cancel" ? limited : timers)[how]();
    finishes[0]();
    await clock.advanceAsync(50);
    expect([wasPending, calls.join(), timers.size]).toEqual([true, "a", 0]);
  });

  test("does not recurse when a slow function calls it", () => {
    const world = made({}, () => {
      world.clock.jump(50);
      world.limited();
    });
    world.limited();
    expect([world.calls.length, world.limited.pending()]).toEqual([1, true]);
  });
});
