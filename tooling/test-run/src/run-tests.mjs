// Runs test commands one after another, and sums up what they report.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { formatSkips, readSkips } from "./skips.mjs";

/**
 * @typedef {{ name: string, command: string, args: string[], cwd?: string, shell?: boolean }} Step
 * @typedef {{ passed: number, failed: number, skipped: number }} Counts
 * @typedef {Counts & { skips: string[] }} Report `skips` has the reason for each skipped test.
 */

const OUTCOMES = /** @type {const} */ (["passed", "failed", "skipped"]);
/** Vitest's line of totals, or the plain one that the project's own runners end with. */
const TOTALS = /^(?: +Tests +\d.*\(\d+\)|\d+ passed, \d+ failed, \d+ skipped)$/gm;
const NO_REASON = "NO REASON GIVEN, which fails the run: use skip(condition, reason) from the test's context";

/**
 * What a command reported. One that failed, ran nothing or left a skip unexplained counts a failure, even if it
 * names none.
 * @param {string} output
 * @param {number | null} status
 * @returns {Report}
 */
function readReport(output, status) {
  const text = stripVTControlCharacters(output).replaceAll("\r", "");
  const totals = text.match(TOTALS)?.join(" ") ?? "";
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const outcome of OUTCOMES) {
    for (const [, count] of totals.matchAll(new RegExp(`(\\d+) ${outcome}`, "g")))
      counts[outcome] += Number(count);
  }
  const skips = readSkips(text);
  while (skips.length < counts.skipped) skips.push(NO_REASON);
  if (status !== 0 || !totals || skips.includes(NO_REASON)) counts.failed ||= 1;
  return { ...counts, skips };
}

/**
 * @param {Step} step
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Promise<Report>}
 */
async function runStep({ name, command, args, cwd, shell }, env) {
  console.log(`\n=== ${name} ===`);
  const child = spawn(command, args, { cwd, env, shell, stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    output += text;
    process.stdout.write(text);
  });
  const [status] = await once(child, "close").catch((error) => {
    console.error(`Could not run ${command}: ${error.message}`);
    return [null];
  });
  return readReport(output, status);
}

/** @param {Counts} counts */
function format(counts) {
  return OUTCOMES.map((outcome) => `${counts[outcome]} ${outcome}`).join(", ");
}

/**
 * Runs every step, whatever fails, and then prints the summary. They run one at a time, so that live timer
 * tests do not compete for the processor.
 * @param {Step[]} steps
 * @param {{ env?: NodeJS.ProcessEnv, note?: string }} options `note` is printed first, and again above the totals.
 * @returns {Promise<boolean>} Whether nothing failed.
 */
export async function runTests(steps, { env, note }) {
  if (note) console.log(note);
  const total = { passed: 0, failed: 0, skipped: 0 };
  const width = Math.max(...steps.map(({ name }) => name.length));
  const lines = [];
  const skips = [];
  for (const step of steps) {
    const start = performance.now();
    const report = await runStep(step, env);
    const seconds = `${Math.round((performance.now() - start) / 1000)} s`.padStart(6);
    for (const outcome of OUTCOMES) total[outcome] += report[outcome];
    skips.push(...report.skips);
    lines.push(`${report.failed ? "FAIL" : "ok  "} ${step.name.padEnd(width)} ${seconds}  ${format(report)}`);
  }
  const paragraphs = [lines.join("\n"), formatSkips(skips).join("\n"), note, format(total)];
  console.log(`\n=== Summary ===\n${paragraphs.filter(Boolean).join("\n\n")}`);
  return total.failed === 0;
}
