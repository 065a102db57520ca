import { formatSkips } from "../../test-run/src/skips.mjs";
import { type Host, type HostContext, type Row, rowForError } from "./host";
import { type Selection, selectHosts } from "./select-hosts";
import { type Counts, formatCounts, formatTable, rowTitle } from "./table";

export interface RunOptions {
  /** In CI, a runtime that is not optional must be there. */
  ci: boolean;
  print(line: string): void;
}

/** Runs the hosts that `args` select, one at a time, prints the results and returns the exit code. */
export async function runHosts(all: Host[], args: string[], { ci, print }: RunOptions): Promise<number> {
  let selection: Selection;
  try {
    selection = selectHosts(all, args);
  } catch (error) {
    print((error as Error).message);
    return 2;
  }
  const { hosts, context } = selection;
  const rows: Row[] = [];
  for (const host of hosts) {
    for await (const row of rowsOf(host, context)) {
      rows.push(row);
      if ("notRun" in row) continue;
      print(`${row.failed ? "FAIL" : "ok  "} ${rowTitle(row)} on ${row.driver}`);
      for (const failure of row.failures ?? []) print(failure.replace(/^/gm, "       "));
    }
  }

  const mustRun = ci || context.named;
  const total = sum(rows, mustRun);
  for (const line of formatSkips(rows.flatMap((row) => skipsOf(row, mustRun)))) print(line);
  print(`\n${formatTable(rows)}\n`);
  if (!total.passed && !total.failed) {
    print("No case ran.");
    total.failed = 1;
  }
  print(formatCounts(total));
  return total.failed ? 1 : 0;
}

async function* rowsOf(host: Host, context: HostContext): AsyncIterable<Row> {
  try {
    yield* host.run(context);
  } catch (error) {
    yield rowForError(host.runtime, error);
  }
}

function skipsOf(row: Row, mustRun: boolean): string[] {
  if (!("notRun" in row))
    return (row.skips ?? []).map((reason) => `the suite on ${rowTitle(row)}: ${reason}`);
  return mustRun && !row.optional ? [] : [`the suite on ${row.runtime}: ${row.notRun}`];
}

/** A row that did not run counts as one case: failed if it had to run, and otherwise skipped. */
function sum(rows: Row[], mustRun: boolean): Counts {
  const total = { passed: 0, failed: 0, skipped: 0 };
  for (const row of rows) {
    if ("notRun" in row) total[mustRun && !row.optional ? "failed" : "skipped"]++;
    else for (const key of ["passed", "failed", "skipped"] as const) total[key] += row[key];
  }
  return total;
}
