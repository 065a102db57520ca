import type { Suite } from "../suite";
import { memory, pauses, polls, requests, steady } from "./costs";
import { dropInChain, dropInCosts, dropInFrames } from "./drop-in";
import { calls, heartbeats } from "./everyday";
import { cancel, fire, lives, scaling } from "./one-shots";
import { busy, crowd, garbage, series, waits } from "./precision";
import { runtimes } from "./runtimes";
import { tail } from "./tail";

/** The suites that docs/performance.md quotes. */
export const PUBLISHED: Record<string, Suite> = { waits, crowd, heartbeats, calls, lives, scaling, memory };

export const SUITES: Record<string, Suite> = {
  ...PUBLISHED,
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
