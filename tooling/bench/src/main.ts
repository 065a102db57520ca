import { writeFileSync } from "node:fs";
import { cpus, release, type } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { plotErrors } from "./plot";
import { runSuite } from "./run-suite";
import type { Row, Suite } from "./suite";
import { GROUPS, SUITES } from "./suites";
import { formatTable } from "./table";

const USAGE = `Usage: npm run bench -- [suite…] [--case text] [--repeats 3] [--json file] [--plot file]

Suites: ${Object.keys(SUITES).join(", ")}. All of them take over half an hour.
"published" stands for those that the docs quote, which take about 8 minutes: ${GROUPS.get("published")?.join(", ")}.
"output" stands for those with that prefix, which need Linux and take about 8 minutes.
--case runs only the cases whose names contain the text.
Tables go to stdout. --json writes every figure to a file, and --plot an SVG of the 1 ms waits.`;

interface Flags {
  suites: Map<string, Suite>;
  repeats: number;
  json?: string;
  plot?: string;
}

function chooseSuites(words: string[], caseText = ""): Map<string, Suite> {
  const names = words.flatMap((word) => GROUPS.get(word) ?? word);
  const chosen = new Map<string, Suite>();
  for (const name of names.length ? names : Object.keys(SUITES)) {
    if (!Object.hasOwn(SUITES, name))
      throw new Error(
        `unknown suite "${name}": expected ${[...GROUPS.keys(), ...Object.keys(SUITES)].join(", ")}`,
      );
    const suite = SUITES[name] as Suite;
    const cases = suite.cases.filter((each) => each.name.includes(caseText));
    if (cases.length) chosen.set(name, { ...suite, cases });
  }
  if (!chosen.size) throw new Error(`no case of those suites has "${caseText}" in its name`);
  return chosen;
}

function readFlags(): Flags {
  try {
    const text = { type: "string" } as const;
    const options = { case: text, repeats: text, json: text, plot: text, help: { type: "boolean" } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    const suites = chooseSuites(positionals, values.case);
    const repeats = Number(values.repeats ?? 3);
    if (!Number.isInteger(repeats) || repeats < 1)
      throw new Error(`--repeats must be a whole number from 1, got "${values.repeats}"`);
    if (values.plot && !suites.has("waits")) throw new Error("--plot needs the waits suite");
    return { ...values, suites, repeats };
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

const { suites, repeats, json, plot } = readFlags();
const machine = `Node ${process.versions.node}, ${type()} ${release()}, ${cpus().length} × ${cpus()[0]?.model}`;
const results: Record<string, Row[]> = {};
console.log(
  `${machine}. Medians of ${repeats}, with their range. A ratio is to the first contender of its case.\n`,
);
for (const [name, suite] of suites) {
  const rows = await runSuite(suite, repeats, showProgress);
  results[name] = rows;
  showProgress("");
  console.log(formatTable(suite, rows));
  // Saved as it goes, so that an interrupted run keeps what it measured.
  if (json) save(json, `${JSON.stringify({ machine, repeats, results }, undefined, 2)}\n`);
  if (plot && name === "waits")
    save(
      plot,
      plotErrors(
        "A chain of 1 ms waits",
        rows.filter((row) => row.case === "1 ms"),
      ),
    );
}
