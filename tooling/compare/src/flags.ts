import { parseArgs } from "node:util";
import { CALLS, FEATURES, ORDER_ONLY } from "./features";

const PROGRAMS = "3000";

export const USAGE = `Usage: npm run compare -- <commit> [--seed 1] [--programs ${PROGRAMS}] [--only a,b] [--without a,b]

--only keeps the calls that it names, with all their options and methods.
--without leaves out features. "throttle+zero" leaves out only the programs that use both.
The exit status is 1 if any program differs, and 2 if the comparison could not start.`;

export interface Flags {
  commit: string;
  seed: number;
  programs: number;
  only: string[];
  without: string[][];
}

function checkInteger(flag: string, text: string, least: number): number {
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${flag} must be a whole number from ${least} to 999999999, not "${text}"`);
}

function checkNames(flag: string, names: string[], known: readonly string[]): string[] {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  throw new Error(`--${flag} does not take "${unknown}": expected one of ${known.join(", ")}`);
}

export function readFlags(args: string[]): Flags {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      seed: { type: "string", default: "1" },
      programs: { type: "string", default: PROGRAMS },
      only: { type: "string", multiple: true, default: [...CALLS] },
      without: { type: "string", multiple: true, default: [] },
    },
  });
  const [commit] = positionals;
  if (!commit || positionals.length > 1) throw new Error("Name one commit to compare the checkout with");
  const split = (lists: string[]): string[] => lists.flatMap((list) => list.split(","));
  return {
    commit,
    seed: checkInteger("seed", values.seed, 0),
    programs: checkInteger("programs", values.programs, 1),
    only: checkNames("only", split(values.only), CALLS),
    without: split(values.without).map((names) =>
      checkNames("without", names.split("+"), [...FEATURES, ORDER_ONLY]),
    ),
  };
}
