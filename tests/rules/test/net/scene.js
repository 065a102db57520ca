// Plays one plan in one world, and records what a user would see. rules.js judges the record.
import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import * as first from "@tickwork/core";
import { CALLS } from "./calls.js";
import { HOLDERS } from "./choices.js";

const COPIES = { first, second: await import(`${import.meta.resolve("@tickwork/core")}?second`) };
const WALL_ORIGIN = 1e6;
const realSetImmediate = setImmediate;
const drain = () => new Promise(realSetImmediate);
const storage = new AsyncLocalStorage();

export async function play(makeWorld, plan) {
  const record = { plan, subjects: [], runs: [], stalls: [], thrown: [], heard: [], endedAt: Infinity };
  let step = 0;
  const hear = (where) => (error) => {
    for (const each of error?.errors ?? [error]) record.heard.push({ error: each, where, step });
  };
  const [byHost, byCaller] = [hear("the host"), hear("the caller")];
  const attempt = (action) => {
    try {
      return action();
    } catch (error) {
      byCaller(error);
    }
  };
  process.on("uncaughtException", byHost).on("unhandledRejection", byHost);

  const world = makeWorld(byHost);
  const { tolerance, keepContext } = plan;
  const own = world.create({ tolerance, keepContext, onError: plan.onError ? hear("onError") : undefined });
  const timers = HOLDERS[plan.scheduler](own);
  const controller = new AbortController();
  const options = { signal: plan.signal ? controller.signal : undefined, ref: plan.ref };
  const wall = { now: () => WALL_ORIGIN + world.now(), toSteady: (time) => time - WALL_ORIGIN };
  const scenery = [];
  const origin = world.now();

  function stall(ms, pass) {
    record.stalls.push({ from: world.now(), to: world.now() + ms, step });
    pass(ms);
  }

  function end() {
    if (record.endedAt < Infinity) return;
    record.endedAt = world.now();
    record.endStep = step;
    if (plan.ending === "cancelAll" || plan.ending === "close") attempt(() => timers[plan.ending]());
    else {
      if (plan.ending === "abort") controller.abort();
      for (const subject of record.subjects) {
        const isAborted = controller.signal.aborted && plan.signal && !subject.row.bare;
        if (!isAborted) subject.handle?.cancel?.();
        subject.goesOn = !isAborted && !subject.handle?.cancel;
      }
      for (const timer of scenery) timer.cancel();
    }
  }

  function fail(subject, fault) {
    let error = new Error(`${subject.call} failed`);
    if (fault === "use a closed scheduler") {
      const other = new first.Scheduler(new first.VirtualClock());
      other.close();
      try {
        other.sleep(1);
      } catch (refusal) {
        error = refusal;
      }
    }
    record.thrown.push({ error, subject, fault, step });
    subject.isOver = subject.call.startsWith("task");
    if (fault === "throw") throw error;
    return Promise.reject(error);
  }

  function start({ call, ms, fault }, index) {
    const row = CALLS[call];
    const subject = { call, row, ms, index, start: world.now(), runs: [] };
    function run(told) {
      const seen = { ...told, subject, at: world.now(), store: storage.getStore() };
      // A promise that was resolved before the end is heard of later in the same step.
      seen.isAfterEnd = record.endedAt < Infinity && (!row.via || step > record.endStep);
      record.runs.push(seen);
      if (subject.runs.push(seen) > 1 || row.via) return undefined;
      if (index === 0 && plan.endIn === "a run" && record.subjects.length === plan.calls.length) {
        end();
        return fail(subject, "reject");
      }
      return fault === "none" ? undefined : fail(subject, fault);
    }
    const stopped = (reason) => reason?.name === "AbortError" || byHost(reason);
    const given = {
      api: COPIES[plan.copy],
      timers,
      ms,
      run,
      options,
      wall,
      stopped,
      hold: HOLDERS[plan.handles],
    };
    subject.handle = attempt(() => storage.run(index, row.start, given));
    record.subjects.push(subject);
  }

  async function playUntil(ms) {
    while (world.now() < origin + ms) {
      const jump = world.jump && jumps.find(({ at }) => world.now() >= origin + at);
      if (jump) stall(jumps.splice(jumps.indexOf(jump), 1)[0].ms, world.jump);
      const goal = Math.floor(world.now() - origin + 1.5) + origin;
      // An error stops `advance` short.
      for (let isDone = false, tries = 0; !isDone && tries < 100; tries++) {
        try {
          await world.advance(Math.max(0, goal - world.now()));
          isDone = true;
        } catch (error) {
          byCaller(error);
        }
      }
      // node:test shows the time that a callback has taken only once its `tick` is over.
      for (const each of record.stalls) if (each.step === step) each.to = Math.max(each.to, world.now());
      await drain();
      step++;
      if (record.endedAt === Infinity) for (const { handle } of record.subjects) handle?.poll?.();
    }
  }

  const jumps = plan.stallIn === "the program" && world.jump ? [...plan.stalls] : [];
  try {
    for (let index = 0; index < plan.crowd; index++)
      scenery.push(timers.every(30 + index, () => {}, { ref: false, delay: 1 + index * 1.5 }));
    for (const { at, ms } of jumps.length ? [] : plan.stalls)
      scenery.push(timers.after(at, () => stall(ms, world.stall), { ref: false }));
    plan.calls.forEach(start);
    record.holds = world.holds?.();
    await playUntil(plan.endAt);
    end();
    await playUntil(world.now() - origin + 2);
    // What cannot be cancelled has to run out.
    for (let more = 0; more < 70 && timers.size > 0; more++) await playUntil(world.now() - origin + 1);
    await playUntil(world.now() - origin + 1);
    const listeners = getEventListeners(controller.signal, "abort").length;
    record.left = { timers: timers.size, listeners, wakes: world.pending?.() ?? 0 };
  } finally {
    attempt(() => own.close());
    world.end?.();
    await drain();
    process.off("uncaughtException", byHost).off("unhandledRejection", byHost);
  }
  return { ...record, world };
}
