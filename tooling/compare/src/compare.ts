import fc from "fast-check";
import type { Code } from "./code";
import { CALLS, ORDER_ONLY } from "./features";
import { programs } from "./grammar";
import type { Core } from "./load-core";
import { trace } from "./trace";

export interface Search {
  seed: number;
  programs: number;
  /** The calls that programs may start with. There is at least one. */
  calls: string[];
  /** A difference is ignored if it has all the features of one of these lists. */
  without: string[][];
}

export interface Difference {
  program: string;
  features: readonly string[];
  before: string[];
  after: string[];
}

async function differ(old: Core, current: Core, program: Code): Promise<Difference | undefined> {
  const before = await trace(old, program.text);
  const after = await trace(current, program.text);
  if (before.join("\n") === after.join("\n")) return undefined;
  const isOrderOnly = [...before].sort().join() === [...after].sort().join();
  return {
    program: program.text,
    features: isOrderOnly ? [...program.uses, ORDER_ONLY] : program.uses,
    before,
    after,
  };
}

/** Runs random programs on two cores, and returns each one that differs, shrunk. */
export async function compare(old: Core, current: Core, search: Search): Promise<Difference[]> {
  const { seed, calls, without } = search;
  const banned = without.flatMap((features) => (features.length === 1 ? features : []));
  // Each program has only a few kinds of call, so that they meet often and a common difference hides no rare one.
  const mixes = fc.subarray(calls, { minLength: 1, maxLength: Math.min(3, calls.length) });
  const plans = fc.sample(fc.tuple(fc.integer(), mixes), { seed, numRuns: search.programs, unbiased: true });
  const grammars = new Map<string, fc.Arbitrary<Code>>();
  const differences: Difference[] = [];

  for (const [programSeed, mix] of plans) {
    const leftOut = new Set([...banned, ...CALLS.filter((call) => !mix.includes(call))]);
    const grammar = grammars.get(mix.join()) ?? programs(leftOut);
    grammars.set(mix.join(), grammar);
    let smallest: Difference | undefined;
    const agrees = async (program: Code): Promise<boolean> => {
      const difference = await differ(old, current, program);
      const has = (feature: string): boolean | undefined => difference?.features.includes(feature);
      if (!difference || without.some((features) => features.every(has))) return true;
      // Shrinking must not trade a change of outcome for a mere change of order.
      if (has(ORDER_ONLY) && smallest && !smallest.features.includes(ORDER_ONLY)) return true;
      smallest = difference;
      return false;
    };
    const property = fc.asyncProperty(grammar, agrees);
    const result = await fc.check(property, { seed: programSeed, numRuns: 1, unbiased: true });
    if (smallest) differences.push(smallest);
    else if (result.failed) throw result.errorInstance;
  }
  return differences;
}
