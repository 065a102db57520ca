import type { ParseArgsConfig } from "node:util";

/** A way to run the suite on one runtime. Each file in hosts/ has one, or a list, as its default export. */
export interface Host {
  /** The word after `npm run conformance --`. Several hosts may share one. */
  runtime: string;
  /** Whether `npm test` leaves it to `npm run test:all`. */
  wide?: boolean;
  /** The flags that it takes. Any other is refused. */
  options?: ParseArgsConfig["options"];
  /** One of `options`. The host runs only when that flag is given, and then alone. */
  selectedBy?: string;
  /** Yields each row as it is done. A throw becomes a failed row. */
  run(context: HostContext): AsyncIterable<Row>;
}

export interface HostContext {
  flags: Record<string, string | boolean | (string | boolean)[] | undefined>;
  /** Whether the user asked for this runtime by name, rather than for all. */
  named: boolean;
}

export type Row = RanRow | NotRunRow;

export interface RanRow {
  runtime: string;
  version: string;
  driver: string;
  passed: number;
  failed: number;
  skipped: number;
  /** What failed and why, printed above the table. */
  failures?: string[];
  /** The reason for each skipped case. */
  skips?: string[];
  /** Set when the runtime, or its timer, is a model of the real one. */
  model?: boolean;
}

export interface NotRunRow {
  runtime: string;
  /** The reason. */
  notRun: string;
  /** Unless this is set, the row is a failure in CI and when the runtime was asked for by name. */
  optional?: boolean;
}

/** Something is not installed. The runner reports a host that throws this as not run. */
export class MissingRuntimeError extends Error {
  override readonly name = "MissingRuntimeError";
}

/** In CI, a missing runtime is a failure and not a skip. */
export function isCI(): boolean {
  return !["", "0", "false"].includes(process.env.CI ?? "");
}

/** The row for a run that threw. */
export function rowForError(runtime: string, error: unknown): Row {
  if (error instanceof MissingRuntimeError) return { runtime, notRun: error.message };
  const failures = [error instanceof Error ? error.message : String(error)];
  return { runtime, version: "-", driver: "-", passed: 0, failed: 1, skipped: 0, failures };
}
