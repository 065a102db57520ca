import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
import { root } from "../paths";
import {
  bundleForXs,
  ESP32_SLOTS,
  manifestModules,
  measureOnXs,
  runOnXs,
  runSourceOnSdk,
  type Sdk,
} from "../xs";
import { type Budget, costRatios, FEW, MANY, parseReport, RUNS, WARM_UP_RUNS } from "./budget";

const IMPORTS = `
  import { Scheduler, timers } from "@tickwork/moddable";
  import { churn, nothing, operations } from "workload";`;
const WORKLOAD = join(root, "tooling/devices/src/budgets/workload.ts");
const ROUNDS = 7;
/** What an app with no timers is allowed on the SDK. XS from npm cannot count that, so its budget leaves it out. */
const IDLE_APP_SLOTS = 400;

const startSeries = (count: number, callback = "nothing"): string => `
  for (let made = 0; made < ${count}; made++) timers.every(60000 + made, ${callback});`;

function bundle(program: string): Promise<string> {
  const stdin = { contents: IMPORTS + program, resolveDir: root };
  return bundleForXs(undefined, { stdin, alias: { ...manifestModules(), workload: WORKLOAD } });
}

/** On XS from npm, where costs are counts of bytecodes and so the same on every run. */
export async function xsBudgets(): Promise<Budget[]> {
  // A snapshot is taken after the script has ended, so a global must keep the scheduler.
  const heapAfter = async (program: string): ReturnType<typeof measureOnXs> =>
    measureOnXs(await bundle(`globalThis.kept = timers; ${program}`));
  const idle = await heapAfter(`${startSeries(0)} quit();`);
  const busy = await heapAfter(`${startSeries(100)} quit();`);
  const warm = await heapAfter(`churn(timers, ${WARM_UP_RUNS}, Infinity, quit);`);
  const worn = await heapAfter(`churn(timers, ${WARM_UP_RUNS + RUNS}, Infinity, quit);`);
  const metering = await bundle(`
    const costs = {};
    for (const pending of [${FEW}, ${MANY}]) {
      const load = operations(Scheduler, pending);
      for (let round = 0; round < ${ROUNDS}; round++) {
        for (const name in load) {
          resetMeter(0, 0);
          load[name]();
          const cost = resetMeter(0, 0);
          (costs[name] ??= [0, 0])[pending === ${FEW} ? 0 : 1] += cost;
        }
      }
    }
    print(JSON.stringify(costs));`);
  return [
    {
      what: "slots for 100 series",
      measured: busy.slots - idle.slots,
      limit: ESP32_SLOTS / 2 - IDLE_APP_SLOTS,
    },
    ...costRatios(parseReport(await runOnXs(metering)), "bytecodes"),
    { what: `slots gained over ${RUNS} runs`, measured: worn.slots - warm.slots, limit: 0 },
    { what: `chunk bytes gained over ${RUNS} runs`, measured: worn.chunkBytes - warm.chunkBytes, limit: 0 },
  ];
}

/** On the SDK's own host, with the core in ROM and an ESP32's heap. */
export async function sdkBudgets(sdk: Sdk): Promise<Budget[]> {
  const main = `${IMPORTS}
    const slots = new Int32Array(5);
    slots[0] = liveSlots();
    ${startSeries(100)}
    slots[1] = liveSlots();
    timers.cancelAll();
    ${startSeries(100, "() => nothing(made)")}
    slots[2] = liveSlots();
    timers.cancelAll();
    churn(timers, 1000, ${1000 + RUNS}, (isLast) => {
      slots[isLast ? 4 : 3] = liveSlots();
      if (!isLast) return;
      trace(JSON.stringify([...slots]) + "\\n");
      quit();
    });`;
  const workload = (await transform(readFileSync(WORKLOAD), { loader: "ts", target: "es2022" })).code;
  const lines = await runSourceOnSdk(sdk, "budgets", { main, workload });
  const [idle, busy, withClosures, warm, worn] = parseReport<[number, number, number, number, number]>(lines);
  return [
    { what: "slots in an app with no timers", measured: idle, limit: IDLE_APP_SLOTS },
    { what: "slots in an app with 100 series", measured: busy, limit: ESP32_SLOTS / 2 },
    { what: "slots when each has a closure of its own too", measured: withClosures, limit: undefined },
    { what: `slots gained over ${RUNS} runs`, measured: worn - warm, limit: 0 },
  ];
}
