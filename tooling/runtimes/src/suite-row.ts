import { type Row, rowForError } from "./host";
import type { Place } from "./program";
import type { SuiteJob } from "./programs/suite";
import { rowFromLines } from "./tap-row";

export interface SuiteRun extends SuiteJob {
  runtime: string;
  /** The driver that this row is meant to test. Any other fails the row. */
  driver?: string | undefined;
  /** Called here, so that a missing runtime becomes this row's result. */
  place(): Place;
}

export async function suiteRow({ runtime, driver: expected, place, ...job }: SuiteRun): Promise<Row> {
  try {
    const { version, lines, problems } = await place()({ name: "suite", job });
    const driver = /^# driver (.*)$/m.exec(lines.join("\n"))?.[1] ?? "-";
    if (expected && driver !== expected) problems.push(`expected the ${expected} driver, got ${driver}`);
    return rowFromLines({ runtime, version, driver }, lines, problems);
  } catch (error) {
    return rowForError(runtime, error);
  }
}

/** The same for a row on timerfd, which other systems do not have. */
export async function timerfdRow(run: Omit<SuiteRun, "driver">): Promise<Row> {
  if (process.platform === "linux") return suiteRow({ ...run, driver: "timerfd" });
  return { runtime: run.runtime, notRun: "timerfd needs Linux", optional: true };
}
