// Runs test commands one after another, and sums up what they report.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";

/**
 * @typedef {{ name: string, command: string, args: string[], shell?: boolean }} Step
 * @typedef {{ passed: number, failed: number, skipped: number }} Counts
 */

const OUTCOMES = /** @type {const} */ (["passed", "failed", "skipped"]);
/** Vitest's line of totals, or the plain one that the project's own runners end with. */
const TOTALS = /^(?: +Tests +\d.*\(\d+\)|\d+ passed, \d+ failed, \d+ skipped)$/gm;

/**
 * What a command reported. One that failed or ran nothing counts a failure, even if it names none.
 * @param {string} output
 * @param {number | null} status
 * @returns {Counts}
 */
function readCounts(output, status) {
  const totals = stripVTControlCharacters(output).replaceAll("\r", "").match(TOTALS)?.join(" ") ?? "";
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const outcome of OUTCOMES) {
    for (const [, count] of totals.matchAll(new RegExp(`(\\d+) ${outcome}`, "g")))
      counts[outcome] += Number(count);
  }
  if (status !== 0 || !totals) counts.failed ||= 1;
  return counts;
}

/**
 * @param {Step} step
 * @param {import("node:child_process").SpawnOptions} options
 * @returns {Promise<Counts>}
 */
async function runStep({ name, command, args, shell }, options) {
  console.log(`\n=== ${name} ===`);
  const child = spawn(command, args, { ...options, shell, stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    output += text;
    process.stdout.write(text);
  });
  const [status] = await once(child, "close").catch((error) => {
    console.error(`Could not run ${command}: ${error.message}`);
    return [null];
  });
  return readCounts(output, status);
}

/** @param {Counts} counts */
function format(counts) {
  return OUTCOMES.map((outcome) => `${counts[outcome]} ${outcome}`).join(", ");
}

/**
 * Runs every step, whatever fails, and then prints the summary. They run one at a time, so that live timer
 * tests do not compete for the processor.
 * @param {Step[]} steps
 * @param {import("node:child_process").SpawnOptions} options
 * @returns {Promise<boolean>} Whether nothing failed.
 */
export async function runTests(steps, options) {
  const total = { passed: 0, failed: 0, skipped: 0 };
  const width = Math.max(...steps.map(({ name }) => name.length));
  const lines = [];
  for (const step of steps) {
    const start = performance.now();
    const counts = await runStep(step, options);
    const seconds = `${Math.round((performance.now() - start) / 1000)} s`.padStart(6);
    for (const outcome of OUTCOMES) total[outcome] += counts[outcome];
    lines.push(`${counts.failed ? "FAIL" : "ok  "} ${step.name.padEnd(width)} ${seconds}  ${format(counts)}`);
  }
  console.log(["\n=== Summary ===", ...lines, "", format(total)].join("\n"));
  return total.failed === 0;
}
