import { parseArgs } from "node:util";
import { days, formatDuration, parseDuration, type ThreadPriority } from "@tickwork/node";

/** What the command line asked for. */
export interface Flags {
  periodMs: number;
  durationMs: number;
  priority: ThreadPriority;
  /** How many spinning processes run meanwhile. */
  load: number;
  native: boolean;
  json: boolean;
  help: boolean;
}

/** A mistake on the command line. */
export class UsageError extends Error {}

export const HELP = `How good are timers on this machine?

Usage: npm start -- [flags]

Runs one period on setInterval, on Tickwork and on precise Tickwork, in turn.
Then does so in a busy program: on setInterval, on Tickwork and on an output.

  --period <time>     The period to ask for (default 1ms)
  --duration <time>   How long each of the six runs (default 2s)
  --priority <level>  normal (default), high or realtime, for all six.
                      With normal, the output keeps its own default, high
  --load <n>          Keep n other processes spinning meanwhile (default 0)
  --native            Fail without the addon. On macOS, only this loads it
  --json              Print the results as JSON, and nothing else, on stdout
  -h, --help          Print this

A time is 250us, 1.5s, "1m 30s" and the like, or a bare number of milliseconds.`;

/** Every run's error is kept, for exact percentiles. */
const MAX_PERIODS = 10_000_000;
/** setInterval turns anything past 2^31 ms into 1 ms. */
const MAX_MS = days(24);

const MAX_LOAD = 256;
const PRIORITIES: readonly ThreadPriority[] = ["normal", "high", "realtime"];

const OPTIONS = {
  period: { type: "string" },
  duration: { type: "string" },
  priority: { type: "string" },
  load: { type: "string" },
  native: { type: "boolean" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

/** Throws a UsageError for a mistake. */
export function readFlags(args: string[]): Flags {
  const flags: Flags = {
    periodMs: 1,
    durationMs: 2000,
    priority: "normal",
    load: 0,
    native: false,
    json: false,
    help: false,
  };
  // Not strict, because Node's own complaints run to several lines.
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional") throw new UsageError(`unexpected argument "${token.value}"; see --help`);
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (name === "period" || name === "duration") flags[`${name}Ms`] = readTime(rawName, value);
    else if (name === "priority") flags.priority = readPriority(value);
    else if (name === "load") flags.load = readLoad(value);
    else if (name !== "native" && name !== "json" && name !== "help")
      throw new UsageError(`unknown flag ${rawName}; see --help`);
    else if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    else flags[name] = true;
  }
  const period = `--period (${formatDuration(flags.periodMs)})`;
  const duration = `--duration (${formatDuration(flags.durationMs)})`;
  if (flags.durationMs < flags.periodMs) throw new UsageError(`${duration} must be at least ${period}`);
  if (flags.durationMs / flags.periodMs > MAX_PERIODS) {
    throw new UsageError(`${duration} must be at most ${MAX_PERIODS.toLocaleString("en")} times ${period}`);
  }
  return flags;
}

function readPriority(text = ""): ThreadPriority {
  const level = PRIORITIES.find((each) => each === text);
  if (!level) throw new UsageError(`--priority must be normal, high or realtime, got "${text}"`);
  return level;
}

function readLoad(text = ""): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_LOAD) return Number(text);
  throw new UsageError(`--load must be a whole number from 0 to ${MAX_LOAD}, got "${text}"`);
}

function readTime(flag: string, text: string | undefined): number {
  if (text === undefined || text.startsWith("--")) throw new UsageError(`${flag} needs a time, such as 10ms`);
  let ms: number;
  try {
    ms = parseDuration(text);
  } catch (error) {
    throw new UsageError(`${flag}: ${(error as Error).message}`);
  }
  if (ms < 0.001 || ms > MAX_MS) {
    throw new UsageError(`${flag} must be from 1µs to ${formatDuration(MAX_MS)}, got "${text}"`);
  }
  return ms;
}
