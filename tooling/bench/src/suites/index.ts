import type { Suite } from "../suite";
import { memory, pauses, polls, requests, steady } from "./costs";
import { dropInChain, dropInCosts, dropInFrames } from "./drop-in";
import { calls, heartbeats } from "./everyday";
import { cancel, fire, lives, scaling } from "./one-shots";
import { OUTPUT } from "./output";
import { busy, crowd, garbage, series, waits } from "./precision";
import { runtimes } from "./runtimes";
import { tail } from "./tail";

/** The suites that docs/performance.md quotes. */
const PUBLISHED: Record<string, Suite> = { waits, crowd, heartbeats, calls, lives, scaling, memory };

export const SUITES: Record<string, Suite> = {
  ...PUBLISHED,
  ...(process.platform === "linux" && OUTPUT),
  series,
  busy,
  tail,
  runtimes,
  garbage,
  cancel,
  fire,
  requests,
  steady,
  pauses,
  polls,
  "drop-in-frames": dropInFrames,
  "drop-in-chain": dropInChain,
  "drop-in-costs": dropInCosts,
};

/** Words that stand for several suites. */
export const GROUPS: Map<string, string[]> = new Map([
  ["published", Object.keys(PUBLISHED)],
  ["output", Object.keys(OUTPUT)],
]);
