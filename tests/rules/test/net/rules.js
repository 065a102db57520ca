// The rules that one scene can break. Each yields a sentence for every breach in a record from scene.js.
// The sixth rule, and memory, take a crowd: see crowd.js.

/** Rounding to microseconds, and the error of a float. */
const EXACT_MS = 0.002;

const blurOf = ({ world }) => world.blurMs || EXACT_MS;
const nameOf = ({ call, index, ms }) => `${call} (#${index}, ${ms} ms)`;
const firstDue = ({ start, row, ms }) => start + (row.atOnce ? 0 : ms);
const stalledIn = ({ stalls }, from, to) => stalls.some((stall) => stall.from <= to && stall.to >= from);

/** The most that a run may be late with no stall. The scene moves in whole milliseconds. */
function allowedLateness({ plan, world }) {
  return (plan.tolerance ?? 1) + 1 + (world.blurMs ?? 0) + EXACT_MS;
}

/** Each run of a subject, with the deadline that it serves and the first that had not been served. */
function servings(subject) {
  let next = firstDue(subject);
  return subject.runs.map((run) => {
    const serving = { ...run, next, due: run.due ?? next };
    next = serving.due + subject.ms;
    return serving;
  });
}

function* neverEarly(record) {
  for (const subject of record.subjects) {
    for (const { at, due, next } of servings(subject)) {
      const deadline = Math.max(due, next - (subject.row.repeats ? blurOf(record) : 0));
      if (at < deadline - EXACT_MS) yield `${nameOf(subject)} ran ${(deadline - at).toFixed(3)} ms early`;
    }
  }
}

function* once(record) {
  const blur = blurOf(record);
  const late = allowedLateness(record);
  const { lookaheadMs = 0 } = record.world;
  const isCovered = record.stalls.reduce((sum, { from, to }) => sum + to - from, late) <= lookaheadMs;
  for (const subject of record.subjects) {
    const { row, ms } = subject;
    const runs = servings(subject);
    const say = (text) => `${nameOf(subject)} ${text}`;
    if (!row.repeats && runs.length > 1) yield say(`ran ${runs.length} times`);

    for (const [index, { at, due, next, missed, isAfterEnd }] of runs.entries()) {
      // Making up for a stall takes a pass for each run, and a pass may take a step of the scene.
      const wasStalled = stalledIn(record, row.repeats === "burst" ? subject.start : next - ms - late, at);
      const mayLeaveGrid = (wasStalled && (!isCovered || row.byWall)) || row.fromFinish;
      if (isAfterEnd && !subject.goesOn) yield say("ran after it was ended");
      if (due < next - blur) yield say(`served ${next - due} ms before its next deadline`);
      if (due > next + blur && !mayLeaveGrid)
        yield say(`lost ${due - next} ms of deadlines, with no stall that excuses it`);
      if (at > due + late && !wasStalled) yield say(`ran ${at - due} ms late, with no stall`);
      if (row.repeats === "skip" && missed !== undefined && Math.abs(next + missed * ms - due) > blur)
        yield say(`counted ${missed} missed in ${due - next} ms`);
      if (row.repeats === "skip" && !row.via && at >= due + ms + lookaheadMs + blur)
        yield say("ran twice after a stall");
      if (row.repeats === "shift" && index > 1 && at - runs[index - 2].at < blur && at >= next + lookaheadMs)
        yield say("made up its runs after a stall");
    }

    const last = runs.at(-1);
    const owed = !last ? firstDue(subject) : row.repeats && !subject.isOver ? last.at + ms : Infinity;
    if (owed + late < record.endedAt && !stalledIn(record, record.endedAt - late, record.endedAt))
      yield say(`did not run by ${owed - subject.start} ms`);
  }
}

/** First runs only: a later one counts as scheduled anew. A promise takes its own number of jobs to be heard. */
function* inOrder({ runs, world }) {
  const latest = new Map();
  for (const { subject } of runs.filter((run) => run === run.subject.runs[0])) {
    const { row, call } = subject;
    if (row.via === "poll" || row.inCall || (row.byWall && world.lookaheadMs)) continue;
    const kind = row.via ? call : "callback";
    const before = latest.get(kind);
    const wait = (each) => (each.row.atOnce ? 0 : each.ms);
    if (before && (wait(before) - wait(subject) || before.index - subject.index) > 0)
      yield `${nameOf(before)} ran before ${nameOf(subject)}`;
    latest.set(kind, subject);
  }
}

function* noErrorIsLost({ plan, world, thrown, heard, endStep }) {
  for (const { error, subject, fault, step } of thrown) {
    const places = heard.filter((each) => each.error === error).map(({ where }) => where);
    let right = [world.takesErrors ? "the host" : "the caller"];
    if (plan.onError) right = ["onError"];
    // A closed scheduler has no pass left to throw it from.
    else if (plan.ending === "close" && step >= endStep - 1) right = ["the host", "the caller"];
    if (subject.row.inCall && fault === "throw" && !(subject.call === "fire" && plan.onError))
      right = ["the caller"];
    // To a timer that has been cancelled, another scheduler's end is part of the same shutdown.
    if (fault === "use a closed scheduler" && step >= endStep && !places.length) continue;
    const isAfterAnother = heard.some((each) => each.where === "the caller" && each.step === step);
    if (world.throwsOnce && isAfterAnother && !places.length) continue;
    if (places.length !== 1 || !right.includes(places[0]))
      yield `${nameOf(subject)}: "${fault}" reached ${places.join(" and ") || "nobody"}, not ${right[0]}`;
  }
  for (const { error, where } of heard)
    if (!thrown.some((each) => each.error === error)) yield `${where} got ${error?.stack ?? error}`;
}

function* nothingIsLeft({ plan, left, holds, subjects, thrown }) {
  for (const [what, count] of Object.entries(left)) if (count) yield `${count} ${what} left`;
  const waiting = subjects.filter(({ row }) => row.via !== "poll" && !row.inCall);
  const shouldHold = waiting.some(({ row }) => plan.ref || row.bare);
  // An error that waits to be thrown holds the process too.
  if (holds === !shouldHold && (shouldHold || !thrown.length))
    yield shouldHold ? "it does not hold the process" : "it holds the process, in spite of ref: false";
}

function* keepsToItsContext({ plan, world, runs }) {
  for (const { subject, store } of world.hasContext ? runs : []) {
    const right = plan.keepContext ? subject.index : undefined;
    if (!subject.row.via && !subject.row.inCall && store !== right)
      yield `${nameOf(subject)} ran in the context of ${store}`;
  }
}

export const RULES = {
  "never early": neverEarly,
  once,
  "in order": inOrder,
  "no error is lost": noErrorIsLost,
  "nothing is left": nothingIsLeft,
  context: keepsToItsContext,
};
