import { writeFileSync } from "node:fs";
import { cpus, release, type } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { plotErrors } from "./plot";
import { runSuite } from "./run-suite";
import type { Row, Suite } from "./suite";
import { cancel, fire, memory, pauses, polls, requests, steady } from "./suites/costs";
import { busy, garbage, series, waits } from "./suites/precision";
import { runtimes } from "./suites/runtimes";
import { formatTable } from "./table";

const SUITES: Record<string, Suite> = {
  waits,
  series,
  busy,
  runtimes,
  garbage,
  cancel,
  fire,
  requests,
  steady,
  memory,
  pauses,
  polls,
};

const USAGE = `Usage: npm run bench -- [suite…] [--repeats 3] [--json file] [--plot file]

Suites: ${Object.keys(SUITES).join(", ")}. All of them take about half an hour.
Tables go to stdout. --json writes every figure to a file, and --plot an SVG of the 1 ms waits.`;

function readFlags(): { names: string[]; repeats: number; json?: string; plot?: string } {
  try {
    const text = { type: "string" } as const;
    const options = { repeats: text, json: text, plot: text, help: { type: "boolean" } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    const names = positionals.length ? positionals : Object.keys(SUITES);
    const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
    const repeats = Number(values.repeats ?? 3);
    if (unknown) throw new Error(`unknown suite "${unknown}": expected ${Object.keys(SUITES).join(", ")}`);
    if (!Number.isInteger(repeats) || repeats < 1)
      throw new Error(`--repeats must be a whole number from 1, got "${values.repeats}"`);
    if (values.plot && !names.includes("waits")) throw new Error("--plot needs the waits suite");
    return { ...values, names, repeats };
  } catch (error) {
    console.error(`bench: ${(error as Error).message}`);
    process.exit(2);
  }
}

/** npm runs scripts in the project's root, and says here where the user was. */
function save(path: string, content: string): void {
  writeFileSync(resolve(process.env.INIT_CWD ?? ".", path), content);
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

const { names, repeats, json, plot } = readFlags();
const machine = `Node ${process.versions.node}, ${type()} ${release()}, ${cpus().length} × ${cpus()[0]?.model}`;
const results: Record<string, Row[]> = {};
console.log(
  `${machine}. Medians of ${repeats}, with their range. A ratio is to the first contender of its case.\n`,
);
for (const name of names) {
  const suite = SUITES[name] as Suite;
  const rows = await runSuite(suite, repeats, showProgress);
  results[name] = rows;
  showProgress("");
  console.log(formatTable(suite, rows));
  // Saved as it goes, so that an interrupted run keeps what it measured.
  if (json) save(json, `${JSON.stringify({ machine, repeats, results }, undefined, 2)}\n`);
  if (plot && suite === waits)
    save(
      plot,
      plotErrors(
        "A chain of 1 ms waits",
        rows.filter((row) => row.case === "1 ms"),
      ),
    );
}
