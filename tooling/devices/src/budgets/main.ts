// Measures the device budgets on the engines that are here, and fails if one is exceeded. Build first.
import { findEspruino } from "../espruino";
import { findSdk, xsVersion } from "../xs";
import { type Budget, isOver } from "./budget";
import { espruinoCosts, espruinoGrowth, espruinoMemory, espruinoSizes } from "./espruino";
import { espruinoSpeed } from "./espruino-speed";
import { sdkBudgets, xsBudgets } from "./xs";

function print(budgets: Budget[]): void {
  for (const budget of budgets) {
    const limit = budget.limit === undefined ? "" : `, at most ${budget.limit}`;
    const verdict = isOver(budget) ? "  OVER BUDGET" : "";
    console.log(
      `${String(Number(budget.measured.toFixed(2))).padStart(8)}  ${budget.what}${limit}${verdict}`,
    );
    if (verdict) process.exitCode = 1;
  }
}

const [only] = process.argv.slice(2);
if (only !== undefined && only !== "espruino" && only !== "xs") {
  throw new RangeError(`the engine must be espruino or xs, got "${only}"`);
}

if (only !== "xs") {
  console.log("Espruino");
  print(espruinoSizes());
  if (await findEspruino()) {
    for (const measure of [espruinoMemory, espruinoSpeed, espruinoCosts, espruinoGrowth])
      print(await measure());
  } else console.log("  the rest was not measured: no real interpreter in ESPRUINO_BIN or on PATH");
}

if (only !== "espruino") {
  console.log(`XS ${await xsVersion()}, on a model of Timer`);
  print(await xsBudgets());
  const sdk = findSdk();
  console.log(
    sdk ? `Moddable SDK ${sdk.version}` : "Moddable SDK\n  not measured: MODDABLE names no SDK for Linux",
  );
  if (sdk) print(await sdkBudgets(sdk));
}
