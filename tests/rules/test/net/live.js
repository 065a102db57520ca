// The checks that need a real host. This file runs on every runtime, so it imports nothing of theirs.
import { CALLS, FRAME_LOOPS, STAND_INS } from "./calls.js";

const DELAYS = [0.3, 1.3, 1.72, 2.14];
const HUNG_MS = 60_000;
const CROWD = 400;
/** Far more turns than a crowd needs, and far fewer than one each. */
const MOST_TURNS = CROWD / 4;
/** A deadline is rounded to the microsecond. */
const ROUNDING_MS = 0.002;

const hostNow = () => performance.now();
const isPage = typeof document === "object";

function stall(ms) {
  for (const end = hostNow() + ms; hostNow() < end; );
}

/** Calls `work` in each turn of the event loop, until that returns false. */
function eachTurn(work) {
  const channel = isPage && new MessageChannel();
  const ask = () => (channel ? channel.port2.postMessage(0) : setImmediate(turn));
  const turn = () => work() !== false && ask();
  if (channel) channel.port1.onmessage = turn;
  ask();
}

/** Starts a row's call. Gives a promise of the host's time at its first run, after which it is cancelled. */
function firstRun(row, given) {
  return new Promise((resolve, stopped) => {
    let hasRun = false;
    function run() {
      hasRun = true;
      resolve(hostNow());
    }
    const wall = { now: hostNow, toSteady: () => 0 };
    const handle = row.start({ ...given, run, stopped, wall, hold: (object) => object });
    if (handle?.poll) eachTurn(() => void handle.poll() ?? !hasRun);
    else given.handles.push(handle);
  });
}

function cancelAll(handles) {
  for (const handle of handles.splice(0)) handle?.cancel?.();
}

async function* neverEarly(row, given, blurMs) {
  if (row.atOnce) return;
  for (const ms of DELAYS) {
    // The wake of a timer that has been put off finds nothing to run, and must leave the clock as it was.
    const decoy = given.timers?.after(ms - 0.1, () => {}).restart(1e6);
    const start = hostNow();
    const earlyMs = start + ms - (await firstRun(row, { ...given, ms }));
    cancelAll(given.handles);
    decoy?.cancel();
    if (earlyMs > blurMs) yield `never early: a wait of ${ms} ms ended ${earlyMs.toFixed(3)} ms early`;
  }
}

async function* nobodyWaitsForACrowd(row, given) {
  if (row.via === "poll") return;
  const runs = Array.from({ length: CROWD }, () => firstRun(row, { ...given, ms: row.repeats ? 25 : 2 }));
  stall(row.repeats ? 26 : 3);
  let turns = 0;
  let isOver = false;
  // Each turn takes longer than the last, so that a late wake on a busy machine counts for few.
  eachTurn(() => !isOver && ++turns <= MOST_TURNS && (stall(turns / 5) ?? true));
  await Promise.all(runs);
  isOver = true;
  cancelAll(given.handles);
  if (turns > MOST_TURNS) yield `nobody waits for a crowd: ${CROWD} took over ${MOST_TURNS} turns`;
}

/** The stall comes from a callback of the host's and from one of ours, which are in different parts of a turn. */
async function* whatWasDueFirstWins({ api, timers }) {
  const hostSleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const races = {
    "a host's timer": [() => hostSleep(1), "won"],
    "an earlier sleep": [() => timers.sleep(1), "won"],
    "a later sleep": [() => timers.sleep(13), "TimeoutError"],
  };
  // Firefox can run frames ahead of its own overdue timeouts, as docs/browser.md says.
  if (timers.clock.name === "requestAnimationFrame" && navigator.userAgent.includes("Firefox/"))
    delete races["a host's timer"];
  for (const begin of [hostSleep, timers.sleep]) {
    for (const [name, [work, right]] of Object.entries(races)) {
      await begin(1);
      const start = hostNow();
      const limits = Array.from({ length: 3 }, () => api.withTimeout(timers, 12, work));
      // On a busy machine the work may have been started too late to be due first.
      const isFair = hostNow() - start < 8;
      stall(16);
      const outcomes = await Promise.all(
        limits.map((limit) =>
          limit.then(
            () => "won",
            (error) => error.name,
          ),
        ),
      );
      if (isFair && outcomes.some((outcome) => outcome !== right))
        yield `in order: against ${name}, ${outcomes}`;
    }
  }
  timers.cancelAll();
}

/** Checks every call on a scheduler with these options, or with none the stand-ins that `api` has. */
export async function checkLive(api, options) {
  const timers = options && api.createScheduler(options);
  const given = { api, timers, options: {}, handles: [] };
  const blurMs = ROUNDING_MS + (options?.audio ? timers.clock.resolution : 0);
  const table = timers ? { ...CALLS, ...(options.frames && FRAME_LOOPS) } : STAND_INS;
  const rows = Object.entries(table).filter(([, { needs }]) => !needs || api[needs]);
  const breaches = [];

  /** A call that never runs is named, where it would otherwise only hang the test. */
  function collect(name, check) {
    return new Promise((resolve, reject) => {
      const limit = setTimeout(() => reject(new Error(`${name} never ran`)), HUNG_MS);
      const follow = async () => {
        for await (const breach of check) breaches.push(`${name}: ${breach}`);
      };
      follow()
        .then(resolve, reject)
        .finally(() => clearTimeout(limit));
    });
  }

  for (const [name, row] of rows) {
    for (const check of [neverEarly, nobodyWaitsForACrowd]) await collect(name, check(row, given, blurMs));
  }
  if (timers) await collect("withTimeout", whatWasDueFirstWins(given));
  timers?.close();
  return { calls: rows.length, breaches };
}
