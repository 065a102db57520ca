// The six rules, for each row of outputs.js. Each check yields a sentence for every breach.
import { getEventListeners } from "node:events";
import { readdirSync } from "node:fs";
import { timers } from "@tickwork/node";
import { FEEDS, KINDS } from "./outputs.js";

const PATIENCE_MS = 20_000;
const CROWD = 20_000;
const numbers = (length) => Array.from({ length }, (_, n) => `${n}`);

async function until(isMet) {
  for (const end = timers.now() + PATIENCE_MS; !isMet() && timers.now() < end; ) await timers.sleep(2);
  return isMet();
}

/** Runs `use` on a new output, closes that, and gives what was heard and counted. */
async function record(open, options, use) {
  const [heard, errors] = [[], []];
  const hear = (text) => heard.push({ text, at: timers.now() });
  const opened = await open({ ...options, onError: (error) => errors.push(error) }, hear);
  await use({ ...opened, heard });
  await opened.output.close();
  await opened.end();
  return { heard, errors, stats: opened.output.stats() };
}

function* onceAndInOrder({ heard, errors, stats }, texts) {
  const got = heard.map(({ text }) => text);
  if (`${got.toSorted()}` !== `${texts.toSorted()}`) yield `once: heard ${got.length} of ${texts.length}`;
  else if (`${got}` !== `${texts}`) yield `in order: heard ${got}`;
  if (stats.sent !== texts.length || stats.queued || stats.failed || stats.dropped || errors.length)
    yield `once: counted ${JSON.stringify(stats)}, with errors [${errors}]`;
}

/** The receiver is on this thread, which is idle, so an arrival is seen within a fraction of a period. */
async function* keepsTime(open, options, feed) {
  const { signal } = new AbortController();
  const plan = { texts: numbers(40), periodMs: 1.37, signal };
  const result = await record(open, options, async ({ output, heard }) => {
    plan.start = timers.now() + 20;
    await feed(output, plan);
    await until(() => heard.length >= plan.texts.length);
  });
  for (const { text, at } of result.heard) {
    const earlyMs = plan.start + text * plan.periodMs - at;
    if (earlyMs > 0) yield `never early: message ${text} came ${earlyMs.toFixed(3)} ms early`;
  }
  yield* onceAndInOrder(result, plan.texts);
  if (getEventListeners(signal, "abort").length) yield "nothing is left: the signal has a listener";
}

async function* equalTimesKeepTheirOrder(open, options) {
  const texts = numbers(100);
  const result = await record(open, options, async ({ output, heard }) => {
    FEEDS.send(output, { texts, start: timers.now() + 10, periodMs: 0 });
    await until(() => heard.length >= texts.length);
  });
  yield* onceAndInOrder(result, texts);
}

/** Whichever side wins each race, a message is either heard and counted, or neither. */
async function* clearRacesWithTheThread(open, options) {
  const { heard, stats } = await record(open, options, async ({ output, heard }) => {
    for (let round = 0; round < 30; round++) {
      const texts = numbers(10).map((n) => `${round}.${n}`);
      FEEDS.send(output, { texts, start: timers.now() + 0.5, periodMs: 0.2 });
      await timers.sleep(1.5);
      output.clear();
    }
    await until(() => output.stats().queued === 0 && heard.length >= output.stats().sent);
  });
  const distinct = new Set(heard.map(({ text }) => text)).size;
  if (distinct !== heard.length || stats.sent !== distinct || stats.queued !== 0)
    yield `once: heard ${heard.length}, ${distinct} distinct, and counted ${JSON.stringify(stats)}`;
}

async function* noErrorIsLost(open, options) {
  const { errors, stats } = await record(open, options, ({ fail }) => fail());
  if (errors.length !== 1 || stats.failed !== 1 || !errors[0].message)
    yield `no error is lost: a failed write gave [${errors}], and ${JSON.stringify(stats)}`;
}

async function* nothingIsLeft(open, options) {
  const count = () => ["task", "fd"].map((folder) => readdirSync(`/proc/self/${folder}`).length);
  const useOne = () => record(open, options, ({ output }) => output.pace(["1\n", "2\n"], 1));
  // A runtime may start threads of its own the first time.
  await useOne();
  const before = count();
  for (let again = 0; again < 3; again++) await useOne();
  // A runtime's pool of threads may grow by one or two, but each output would leave one.
  if (!(await until(() => count().every((now, index) => now < before[index] + 3))))
    yield `nothing is left: threads and descriptors went from ${before} to ${count()}`;
}

/** A cost that grew with the square of the crowd would be a hundred times as much for ten times as many. */
async function* nobodyWaitsForACrowd(open, options) {
  async function processorTimeFor(size) {
    let micros;
    await record(open, options, async ({ output }) => {
      const before = process.cpuUsage();
      const at = timers.now() + 1;
      for (let n = 0; n < size; n++) output.send("\n", at + 1e6 - n);
      output.clear();
      for (let n = 0; n < size; n++) output.send("\n", at);
      await until(() => output.stats().sent === size);
      const { user, system } = process.cpuUsage(before);
      micros = user + system;
    });
    return micros;
  }
  const ratio = (await processorTimeFor(CROWD)) / (await processorTimeFor(CROWD / 10));
  if (ratio > 40) yield `nobody waits for a crowd: ten times as many cost ${ratio.toFixed(0)} times as much`;
}

const CHECKS = {
  ...Object.fromEntries(
    Object.entries(FEEDS).map(([name, feed]) => [name, (open, options) => keepsTime(open, options, feed)]),
  ),
  equalTimesKeepTheirOrder,
  clearRacesWithTheThread,
  noErrorIsLost,
  nothingIsLeft,
  nobodyWaitsForACrowd,
};

/** Checks one kind of output, opened with these options. */
export async function checkOutput(kind, options) {
  const breaches = [];
  for (const [name, check] of Object.entries(CHECKS))
    for await (const breach of check(KINDS[kind], options)) breaches.push(`${name}: ${breach}`);
  return { checks: Object.keys(CHECKS).length, breaches };
}
