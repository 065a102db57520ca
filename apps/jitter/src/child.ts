// Measures one contender in a process of its own, so that no other, nor the progress bar, shares its event loop.
import { keepBusy } from "./busy";
import { readFlags } from "./flags";
import { measure } from "./measure";
import { ROWS, type Row } from "./rows";
import { setUpThread } from "./thread";

const WARM_UP_MS = 100;

const [name, ...args] = process.argv.slice(2);
const flags = readFlags(args);
setUpThread(flags);
const row = ROWS[name as string] as Row;
const contender = await row.create(flags);
process.on("disconnect", () => process.exit());

await measure(contender, Math.min(flags.periodMs, 1), WARM_UP_MS);
if (row.isBusy) keepBusy();
const measurement = await measure(contender, flags.periodMs, flags.durationMs);
process.send?.(measurement, () => process.disconnect());
