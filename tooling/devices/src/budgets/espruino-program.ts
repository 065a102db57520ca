import { join } from "node:path";
import { buildEspruinoModule, findEspruino, neededBy, readModules, runOnEspruino } from "../espruino";
import { root } from "../paths";
import { parseReport } from "./budget";

const PRELUDE =
  "function used(){return process.memory().usage}function report(v){print(JSON.stringify(v));quit()}";

/** Runs a program on the real interpreter, and gives what it passes to `report`. It may require "workload". */
export async function measure<T>(program: string): Promise<T> {
  const binary = await findEspruino();
  if (!binary) throw new Error("no real interpreter in ESPRUINO_BIN or on PATH");
  const workload = await buildEspruinoModule(
    "workload",
    join(root, "tooling/devices/src/budgets/workload.ts"),
  );
  return parseReport(await runOnEspruino(binary, PRELUDE + program, [...readModules(), workload]));
}

/** Statements that load the modules that `program` requires as the Web IDE sends them, with their code in RAM. */
export function cacheModules(program: string): string {
  return neededBy(program, readModules())
    .map(({ name }) => `Modules.addCached("${name}", ";" + require("Storage").read("${name}"));`)
    .join("");
}
