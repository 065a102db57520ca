// What each call is crossed with. A new option of the scheduler is a new row of `CHOICES`.
import { reactive } from "@vue/reactivity";

export const HOLDERS = {
  none: (object) => object,
  Proxy: (object) => new Proxy(object, {}),
  Vue: (object) => reactive({ object }).object,
};

const CHOICES = {
  tolerance: [undefined, undefined, 0, 5, 40],
  keepContext: [false, true],
  onError: [false, true],
  /** How many other series share the scheduler. */
  crowd: [0, 0, 12],
  signal: [false, true],
  ref: [true, false],
  /** What handles, and then the scheduler, are kept behind. */
  handles: ["none", ...Object.keys(HOLDERS)],
  scheduler: ["none", "none", ...Object.keys(HOLDERS)],
  /** Which copy of the package the helpers come from. */
  copy: ["first", "second"],
  stalls: [0, 1, 2],
  stallIn: ["a callback", "the program"],
  ending: ["cancel", "abort", "cancelAll", "close"],
  /** With "a run", the first call's first run ends everything, and then fails. */
  endIn: ["the program", "the program", "a run"],
};

/** What a callback does in its first run. */
const FAULTS = ["none", "throw", "reject", "use a closed scheduler"];
const DELAYS = [3, 4, 7, 10, 10, 12, 20];
const NEIGHBOURS = 4;

/** Gives a function that picks from a list, in an order that depends on the seed alone. */
function picker(seed) {
  let state = 0;
  for (const character of seed) state = Math.imul(state ^ character.charCodeAt(0), 0x9e3779b1) >>> 1;
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

/** A plan for one scene: the named call among a few others, and one of each choice. */
export function choose(seed, name, names) {
  const pick = picker(seed);
  const plan = Object.fromEntries(Object.entries(CHOICES).map(([key, values]) => [key, pick(values)]));
  // One that is alone, or among its like, goes wrong in other ways.
  const others = pick([[], [name], names, names]);
  const calls = [name, ...Array.from({ length: others.length && NEIGHBOURS }, () => pick(others))];
  return {
    ...plan,
    calls: calls.map((call) => ({ call, ms: pick(DELAYS), fault: pick(FAULTS) })),
    stalls: Array.from({ length: plan.stalls }, () => ({ at: pick([2, 9, 19, 31]), ms: pick([5, 13, 22]) })),
    endAt: pick([8, 75, 75, 75]),
  };
}
