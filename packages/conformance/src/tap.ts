import type { Totals } from "./types";

/** The result of one case. */
export interface TapResult {
  /** Its number in the run, from 1. */
  number: number;
  /** The name of its piece, and its own title. */
  name: string;
  /** How it ended. */
  outcome: keyof Totals;
  /** Why it failed or was skipped, and otherwise empty. */
  reason: string;
}

/** The results of a run. */
export interface TapSummary extends Totals {
  /** It is true only if the closing line came, no line was lost, some case passed and none failed. */
  ok: boolean;
  /** What is wrong with the stream itself: no closing line, lost lines, a bail-out. */
  problem: string | undefined;
  /** The first 50 cases that failed. */
  failures: TapResult[];
}

const MAX_LINE = 2000;
const MAX_FAILURES = 50;
/** A board's console puts prompts, backspaces and terminal escapes before a line. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it removes
const CONSOLE_NOISE = /^(?:\x1b\[[0-9;?]*[A-Za-z]|[\x00-\x20>\ufeff])+/;

/**
 * Reads one run's output as it arrives, in bounded memory. It ignores a console's prompts, and lines that are not
 * TAP.
 *
 * @example
 * ```ts
 * import { TapReader } from "@tickwork/conformance/tap";
 *
 * const reader = new TapReader(({ outcome, name }) => console.log(outcome, name));
 * reader.write("ok 1 - pause: keeps the ti");
 * reader.write("me left\r\n");
 * ```
 *
 * ```text output
 * passed pause: keeps the time left
 * ```
 */
export class TapReader {
  private readonly onResult: ((result: TapResult) => void) | undefined;
  private readonly totals: Totals = { passed: 0, failed: 0, skipped: 0 };
  private readonly failures: TapResult[] = [];
  private lastNumber = 0;
  private partial = "";
  private problem: string | undefined;
  private ended = false;

  constructor(onResult?: (result: TapResult) => void) {
    this.onResult = onResult;
  }

  /** Whether the closing line, or a bail-out, has come. Later lines are ignored. */
  get closed(): boolean {
    return this.ended;
  }

  /** Takes text cut anywhere. A line counts once its line feed has come. */
  write(chunk: string): void {
    let start = 0;
    for (let end = chunk.indexOf("\n"); end >= 0; end = chunk.indexOf("\n", start)) {
      const text = this.partial + chunk.slice(start, end);
      this.partial = "";
      start = end + 1;
      this.line(text);
    }
    this.partial += chunk.slice(start, start + MAX_LINE - this.partial.length);
  }

  /** Takes one whole line. */
  line(text: string): void {
    if (this.ended) return;
    const line = text.slice(0, MAX_LINE).replace(CONSOLE_NOISE, "").trimEnd();
    const result = /^(not )?ok (\d+)(?: -)?(?: (.*))?$/s.exec(line);
    const closing = /^# (\d+) passed, (\d+) failed, (\d+) skipped$/.exec(line);
    if (result) this.count(parseResult(!result[1], Number(result[2]), result[3] ?? ""));
    else if (closing) this.close(closing.slice(1).join("/"));
    else if (line.startsWith("Bail out!")) {
      this.problem ??= line;
      this.ended = true;
    }
  }

  /** Returns the results of the run so far. */
  summary(): TapSummary {
    const problem =
      this.problem ?? (this.ended ? undefined : `no closing line after case ${this.lastNumber}`);
    const ok = problem === undefined && this.totals.failed === 0;
    return { ...this.totals, ok, problem, failures: [...this.failures] };
  }

  private count(result: TapResult): void {
    if (result.number !== this.lastNumber + 1) {
      this.problem ??= `case ${result.number} came after case ${this.lastNumber}`;
    }
    this.lastNumber = result.number;
    this.totals[result.outcome]++;
    if (result.outcome === "failed" && this.failures.length < MAX_FAILURES) this.failures.push(result);
    this.onResult?.(result);
  }

  private close(claimed: string): void {
    const { passed, failed, skipped } = this.totals;
    const seen = `${passed}/${failed}/${skipped}`;
    if (claimed !== seen) this.problem ??= `the closing line counts ${claimed}, but the lines were ${seen}`;
    if (passed + failed === 0) this.problem ??= "no case ran";
    this.ended = true;
  }
}

function parseResult(isOk: boolean, number: number, text: string): TapResult {
  const mark = /(?:^| )# (skip\S*|failed:) ?/i.exec(text);
  const skipped = isOk && !!mark && mark[1] !== "failed:";
  return {
    number,
    name: mark ? text.slice(0, mark.index) : text,
    outcome: skipped ? "skipped" : isOk ? "passed" : "failed",
    reason: mark ? text.slice(mark.index + mark[0].length) : "",
  };
}
