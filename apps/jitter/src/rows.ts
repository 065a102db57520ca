import { clock, createScheduler } from "@tickwork/node";
import { type Contender, onScheduler, onSetInterval } from "./contenders";
import type { Flags } from "./flags";
import { onOutput } from "./on-output";

const builtIn = (): Contender => onSetInterval(() => clock.micros() / 1000);
const tickwork = ({ native }: Flags, precise = false): Contender =>
  onScheduler(createScheduler({ native: native || undefined, precise }));

/** A row of the report. */
export interface Row {
  /** Whether the measuring process's own thread is kept a third busy. */
  isBusy: boolean;
  create(flags: Flags): Contender | Promise<Contender>;
}

export const ROWS: Record<string, Row> = {
  setInterval: { isBusy: false, create: builtIn },
  Tickwork: { isBusy: false, create: tickwork },
  "Tickwork precise": { isBusy: false, create: (flags) => tickwork(flags, true) },
  "busy setInterval": { isBusy: true, create: builtIn },
  "busy Tickwork": { isBusy: true, create: tickwork },
  "busy output": { isBusy: true, create: onOutput },
};
